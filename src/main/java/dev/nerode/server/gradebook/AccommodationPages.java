package dev.nerode.server.gradebook;

import static java.util.Objects.requireNonNull;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.marks.Accommodations;
import dev.nerode.server.store.Names;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

/** The one page that lists every standing accommodation and every extension, and sets the former. */
@Path("/courses/{course}/accommodations")
@Access(Access.Who.STAFF)
public class AccommodationPages {
    public record Standing(Member student, Accommodation accommodation) {}

    public record Granted(Member student, Assignment assignment, Extension extension) {
        /** Time that a whole section was given in an exam makes many of these, so the page folds them away. */
        public boolean onlyMinutes() {
            return extension.dueAt == null && extension.extraAttempts == 0;
        }

        public String summary(CourseTime time) {
            return Stream.of(
                            extension.dueAt == null ? "" : "due " + time.show(extension.dueAt),
                            extension.extraAttempts == 0
                                    ? ""
                                    : Sentences.counted(extension.extraAttempts, "extra attempt"),
                            extension.extraMinutes == 0
                                    ? ""
                                    : Sentences.counted(extension.extraMinutes, "extra minute"))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    private record AccommodationForm(
            @FormField(label = "The student") Optional<Integer> student,
            @FormField(label = "The time factor") Optional<BigDecimal> factor,
            @FormField(label = "The extra days") Optional<Integer> days,
            @FormField(label = "The choice") Optional<Accommodations.Closed> closed) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance accommodations(
                List<Standing> standing,
                List<Granted> extensions,
                List<Granted> addedTime,
                List<Member> students,
                long editedId,
                Accommodation edited,
                boolean asks);
    }

    private final CurrentMember current;
    private final Form form;
    private final SectionFilter sections;
    private final Accommodations accommodations;

    AccommodationPages(CurrentMember current, Form form, SectionFilter sections, Accommodations accommodations) {
        this.current = current;
        this.form = form;
        this.sections = sections;
        this.accommodations = accommodations;
    }

    /** The form starts with the accommodation of {@code student}, if that is a member's id. */
    @GET
    public Response page(@RestQuery long student) {
        return show(student, false);
    }

    private Response show(long editedId, boolean asks) {
        long courseId = current.course().id;
        List<Member> students = sections.students();
        Map<Long, Accommodation> granted = Accommodation.in(courseId);
        long shownId = students.stream().anyMatch(student -> student.id == editedId) ? editedId : 0;
        List<Granted> extensions = Extension.getEntityManager()
                .createQuery(
                        "select m, a, e from Assignment a join Extension e on e.assignmentId = a.id join Member m on m.id = e.memberId"
                                + " where a.courseId = ?1 and not m.removed and "
                                + sections.scope().covers("m.id")
                                + " order by a.dueAt desc, a.id, " + Names.plainIn("m.name"),
                        Granted.class)
                .setParameter(1, courseId)
                .getResultList();
        return Pages.show(Templates.accommodations(
                students.stream()
                        .filter(student -> granted.containsKey(student.id))
                        .map(student -> new Standing(student, requireNonNull(granted.get(student.id))))
                        .toList(),
                extensions.stream().filter(one -> !one.onlyMinutes()).toList(),
                extensions.stream().filter(Granted::onlyMinutes).toList(),
                students,
                shownId,
                granted.getOrDefault(shownId, new Accommodation()),
                asks));
    }

    @POST
    public Response grant() {
        AtomicBoolean asks = new AtomicBoolean();
        return form.handle(
                () -> {
                    AccommodationForm posted = form.as(AccommodationForm.class);
                    try {
                        accommodations.grant(
                                current,
                                posted.student().orElseThrow(() -> Refusal.invalid("Choose a student.")),
                                posted.factor().orElse(BigDecimal.ONE),
                                posted.days().orElse(0),
                                posted.closed().orElse(Accommodations.Closed.ASK));
                    } catch (Accommodations.WouldReopen e) {
                        asks.set(true);
                        throw e;
                    }
                    return Pages.redirect(sections.link("/accommodations?saved"));
                },
                () -> show(0, asks.get()));
    }
}
