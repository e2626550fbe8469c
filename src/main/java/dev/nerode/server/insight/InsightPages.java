package dev.nerode.server.insight;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.answer.Picture;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.MarkAdjustments;
import dev.nerode.server.marks.MistakeNote;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What a class got wrong, and how far it is. */
@Path("/courses/{course}/assignments/{id}")
@Access(Access.Who.STAFF)
public class InsightPages {
    private static final int GROUPS_A_PAGE = 10;
    private static final int NAMES = 8;

    /** The wrong answers that denote one language, shown by the earliest of them. */
    public record Group(
            String mistake,
            long students,
            long answers,
            Submission sample,
            String variant,
            Feedback feedback,
            Optional<RawString> diagram,
            List<Member> some,
            MistakeNote note) {
        /** What follows a name in the sentence that lists some of the group's students. */
        public String afterName(int index) {
            return index + 1 < some.size() ? "," : students > some.size() ? " and others." : ".";
        }
    }

    /** Says which group on which page was sent. That group's own fields have names that end in its mistake. */
    private record GroupForm(
            @FormField(tidy = true) String mistake,
            @FormField(tidy = true) String page) {
        int pageNumber() {
            return page.matches("\\d{1,6}") ? Integer.parseInt(page) : 0;
        }
    }

    private record NoteForm(
            String remark, @FormField(label = "The credit") Optional<Integer> percent) {}

    @CheckedTemplate(basePath = "insight")
    static class Templates {
        static native TemplateInstance progress(Assignment assignment, ClassProgress progress);

        static native TemplateInstance mistakes(
                Assignment assignment,
                Item item,
                String title,
                List<Group> groups,
                int page,
                boolean more,
                long ungrouped);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final MarkAdjustments adjustments;
    private final SectionFilter sections;

    InsightPages(
            CurrentMember current,
            Form form,
            ExerciseVersions versions,
            MarkAdjustments adjustments,
            SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.adjustments = adjustments;
    }

    @GET
    @Path("insight")
    public Response progress(@RestPath long id) {
        Assignment assignment = Assignment.in(current.course().id, id);
        return Pages.show(Templates.progress(
                assignment,
                ClassProgress.of(
                        assignment, sections.scope(), versions, current.time().zone())));
    }

    @GET
    @Path("items/{item}/mistakes")
    public Response mistakes(@RestPath long id, @RestPath long item, @RestQuery int page) {
        Assignment assignment = Assignment.in(current.course().id, id);
        Item found = Item.in(assignment, item);
        List<Object[]> rows = Submission.getEntityManager()
                .createQuery(
                        "select mistake, count(distinct memberId), count(*), min(id) from Submission s where itemId = ?1 and mistake <> '' and "
                                + inScope() + " group by mistake order by 2 desc, 3 desc, 4",
                        Object[].class)
                .setParameter(1, item)
                .setFirstResult(Fields.within("The page", page, 0, 1_000_000) * GROUPS_A_PAGE)
                .setMaxResults(GROUPS_A_PAGE + 1)
                .getResultList();
        return Pages.show(Templates.mistakes(
                assignment,
                found,
                versions.title(found.versionId),
                rows.stream().limit(GROUPS_A_PAGE).map(this::group).toList(),
                page,
                rows.size() > GROUPS_A_PAGE,
                Submission.count(
                        "from Submission s where itemId = ?1 and mistake = '' and verdict <> 'equal' and " + inScope(),
                        item)));
    }

    /** The condition on a submission {@code s}. */
    private String inScope() {
        return "not s.trial and " + sections.scope().covers("s.memberId");
    }

    private Group group(Object[] row) {
        Submission sample = Submission.findById(row[3]);
        Exercise exercise = sample.exercise(versions);
        Feedback feedback = Feedback.aboutAnother(exercise, sample.answer(), sample.grade());
        List<Long> members = Submission.getEntityManager()
                .createQuery(
                        "select distinct memberId from Submission s where itemId = ?1 and mistake = ?2 and " + inScope()
                                + " order by memberId",
                        Long.class)
                .setParameter(1, sample.itemId)
                .setParameter(2, sample.mistake)
                .setMaxResults(NAMES)
                .getResultList();
        return new Group(
                sample.mistake,
                (Long) row[1],
                (Long) row[2],
                sample,
                exercise.variant().label(),
                feedback,
                feedback.picture().flatMap(Picture::svg).or(() -> minimalDfa(exercise, sample)),
                Member.list("id in ?1 order by " + Names.plainIn("name"), members),
                sample.note().orElseGet(MistakeNote::new));
    }

    private static Optional<RawString> minimalDfa(Exercise exercise, Submission sample) {
        return Optional.of(exercise)
                .filter(asked -> asked.task().isDescription(sample.answer().source()))
                .flatMap(asked -> Budget.standard()
                        .attempt(
                                200_000,
                                budget -> asked.read(sample.answer().source(), new Notes())
                                        .asAutomaton(budget)))
                .flatMap(automaton -> SvgWriter.write(automaton, Optional.empty()))
                .map(RawString::new);
    }

    @POST
    @Path("items/{item}/mistakes")
    public Response note(@RestPath long id, @RestPath long item) {
        GroupForm group = form.as(GroupForm.class);
        return form.handle(
                () -> {
                    String mistake = Fields.required("A mistake", group.mistake(), 43);
                    NoteForm note = form.as(NoteForm.class, "-" + mistake);
                    adjustments.note(
                            current,
                            id,
                            item,
                            mistake,
                            note.remark(),
                            note.percent().orElse(null));
                    return Pages.redirect(sections.link("/assignments/" + id + "/items/" + item + "/mistakes?saved"));
                },
                () -> mistakes(id, item, group.pageNumber()));
    }
}
