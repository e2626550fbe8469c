package dev.nerode.server.insight;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.diagram.SvgWriter;
import dev.nerode.format.model.Description;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.similarity.Evidence;
import dev.nerode.grading.similarity.SimilarGroup;
import dev.nerode.grading.similarity.Similarity;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Shows staff which students' answers are alike, and why. It writes nothing. */
@Path("/courses/{course}/assignments/{id}/similar")
@Access(Access.Who.STAFF)
public class SimilarPages {
    private static final int GROUPS_A_PAGE = 10;
    private static final int ANSWERS_SHOWN = 4;
    private static final int EXERCISES_SHOWN = 4;
    private static final int LONGEST_TEXT = 2000;

    /** Other assignments are compared, the latest first, while the attempts stay within this. */
    private static final int MOST_ATTEMPTS = 30_000;

    /** Pages are numbered from 1. {@code leftOut} counts the course's assignments that were not compared. */
    public record Listing(List<Group> groups, int total, int page, int pages, Map<String, String> notes, int leftOut) {}

    public record Group(List<Member> students, List<Alike> exercises) {
        public String titles() {
            return exercises.stream().map(Alike::title).collect(Collectors.joining(", "));
        }

        /** What follows a name in the list of the group's students. */
        public String afterName(int index) {
            return index + 2 < students.size() ? "," : index + 2 == students.size() ? " and" : "";
        }
    }

    /** One exercise on which a group is alike. {@code elsewhere} is its assignment, unless that is the page's own. */
    public record Alike(
            String title, Optional<Assignment> elsewhere, List<String> sentences, List<Shown> answers, int notShown) {}

    /** {@code earlier} says that the student sent another answer after it. */
    public record Shown(Member student, Submission submission, boolean earlier, Optional<RawString> diagram) {
        public String text() {
            return Text.abridged(submission.answer().text(), LONGEST_TEXT);
        }
    }

    private record Compared(Assignment assignment, Item item, Similarity similarity) {}

    @CheckedTemplate(basePath = "insight")
    static class Templates {
        static native TemplateInstance similar(Assignment assignment, Listing listing);
    }

    private final CurrentMember current;
    private final ExerciseVersions versions;
    private final ItemSimilarities similarities;
    private final GradingTurn turn;
    private final SectionFilter sections;

    SimilarPages(
            CurrentMember current,
            ExerciseVersions versions,
            ItemSimilarities similarities,
            GradingTurn turn,
            SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.versions = versions;
        this.similarities = similarities;
        this.turn = turn;
    }

    @GET
    public Response similar(@RestPath long id, @RestQuery int page) {
        Assignment assignment = Assignment.in(current.course().id, id);
        Map<Long, Member> students = Member.students(current.course().id).stream()
                .collect(Collectors.toMap(member -> member.id, member -> member));
        List<Compared> compared = new ArrayList<>();
        int leftOut = compare(id, students.keySet(), compared);
        // What is rare depends on the whole class, so all are compared. A section's list has every group with one of
        // its students, unless the group would show a limited assistant someone else's work.
        Set<Long> chosen = idsIn(sections.scope());
        Set<Long> allowed = idsIn(current.scope());
        // This assignment's items come first, so a group that is alike on one of them starts with it.
        List<SimilarGroup> groups =
                turn
                        .take(() -> SimilarGroup.ranked(
                                compared.stream().map(Compared::similarity).toList()))
                        .stream()
                        .filter(group -> compared.get(group.exercises().get(0).exercise())
                                        .assignment()
                                        .id
                                == id)
                        .filter(group -> group.authors().stream().anyMatch(chosen::contains)
                                && allowed.containsAll(group.authors()))
                        .toList();
        int pages = Math.max(1, (groups.size() + GROUPS_A_PAGE - 1) / GROUPS_A_PAGE);
        int shown = Math.max(1, Math.min(page, pages));
        List<Group> listed = groups.stream()
                .skip((shown - 1L) * GROUPS_A_PAGE)
                .limit(GROUPS_A_PAGE)
                .map(group -> group(group, id, compared, students))
                .toList();

        return Pages.show(Templates.similar(
                assignment, new Listing(listed, groups.size(), shown, pages, notes(compared, id), leftOut)));
    }

    private Set<Long> idsIn(StudentScope scope) {
        return scope.students(current.course().id).stream()
                .map(student -> student.id)
                .collect(Collectors.toSet());
    }

    /** What was passed over in assignment {@code id}, each with the titles of the exercises that it is about. */
    private Map<String, String> notes(List<Compared> compared, long id) {
        Map<String, String> notes = new LinkedHashMap<>();
        compared.stream()
                .filter(one -> one.assignment().id == id)
                .forEach(one -> one.similarity()
                        .notes()
                        .forEach(note -> notes.merge(
                                note, versions.title(one.item().versionId), (some, next) -> some + ", " + next)));
        return notes;
    }

    /** Fills {@code compared}, starting with assignment {@code id}. Returns how many others there was no room for. */
    private int compare(long id, Set<Long> students, List<Compared> compared) {
        List<Assignment> assignments = Assignment.of(current.course().id).stream()
                .sorted(Comparator.comparing((Assignment other) -> other.id == id)
                        .thenComparing(other -> other.dueAt)
                        .reversed())
                .toList();
        int total = 0;
        for (int i = 0; i < assignments.size(); i++) {
            if (total >= MOST_ATTEMPTS) {
                return assignments.size() - i;
            }
            for (Item item : assignments.get(i).items()) {
                List<ItemSimilarities.Sent> attempts = similarities.attempts(item, students);
                total += attempts.size();
                if (!attempts.isEmpty()) {
                    compared.add(new Compared(assignments.get(i), item, similarities.of(attempts)));
                }
            }
        }
        return 0;
    }

    private Group group(SimilarGroup group, long id, List<Compared> compared, Map<Long, Member> students) {
        List<Member> members = group.authors().stream()
                .map(author -> requireNonNull(students.get(author)))
                .sorted(Comparator.comparing(member -> Names.plain(member.name)))
                .toList();
        List<Alike> exercises = new ArrayList<>();
        for (Evidence evidence : group.exercises()) {
            Compared on = compared.get(evidence.exercise());
            List<Shown> answers = members.stream()
                    .filter(member -> evidence.samples().containsKey(member.id))
                    .limit(exercises.size() < EXERCISES_SHOWN ? ANSWERS_SHOWN : 0)
                    .map(member ->
                            shown(member, requireNonNull(evidence.samples().get(member.id))))
                    .toList();
            exercises.add(new Alike(
                    versions.title(on.item().versionId),
                    Optional.of(on.assignment()).filter(other -> other.id != id),
                    evidence.sentences(),
                    answers,
                    members.size() - answers.size()));
        }
        return new Group(members, exercises);
    }

    private Shown shown(Member student, long submissionId) {
        Submission submission = Submission.findById(submissionId);
        Exercise exercise = submission.exercise(versions);
        long later = Submission.count(
                "memberId = ?1 and itemId = ?2 and id > ?3", student.id, submission.itemId, submission.id);
        return new Shown(student, submission, later > 0, turn.take(() -> diagram(exercise, submission)));
    }

    private static Optional<RawString> diagram(Exercise exercise, Submission submission) {
        return exercise.read(submission.answer().source(), new Notes()) instanceof Description.OfAutomaton drawn
                ? SvgWriter.write(drawn.automaton(), Optional.empty()).map(RawString::new)
                : Optional.empty();
    }
}
