package dev.nerode.server.gradebook;

import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.MemberPage;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Extensions;
import dev.nerode.server.marks.MarkAdjustments;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.regrade.Regrade;
import dev.nerode.server.submission.AssignmentProgress;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** From the table of marks down to each attempt, with what staff can change on the way. */
@Path("/courses/{course}")
@Access(Access.Who.STAFF)
public class GradebookPages {
    private static final int LISTED = 200;

    public record Work(AssignmentProgress.Line line, List<Submission> submissions) {}

    private record ExtensionForm(
            @FormField(tidy = true) String due,
            @FormField(label = "The extra attempts") Optional<Integer> extra,
            @FormField(label = "The extra minutes") Optional<Integer> extraMinutes) {}

    private record OverrideForm(
            @FormField(label = "The mark") Optional<BigDecimal> points, String reason) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance table(
                Gradebook gradebook,
                GradebookOrder order,
                Map<Long, Accommodation> accommodations,
                long awaitingReview,
                List<Regrade> failedRegrades,
                MemberPage page);

        static native TemplateInstance student(
                Member student,
                AssignmentProgress progress,
                List<Work> work,
                Extension extension,
                Optional<Accommodation> accommodation);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final MarkAdjustments adjustments;
    private final Extensions extensions;
    private final SectionFilter sections;

    GradebookPages(
            CurrentMember current,
            Form form,
            ExerciseVersions versions,
            MarkAdjustments adjustments,
            Extensions extensions,
            SectionFilter sections) {
        this.sections = sections;
        this.extensions = extensions;
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.adjustments = adjustments;
    }

    @GET
    @Path("gradebook")
    public Response table(
            @RestQuery @Nullable String search, @RestQuery @DefaultValue("") String sort, @RestQuery int page) {
        long courseId = current.course().id;
        GradebookOrder order = GradebookOrder.of(sort);
        MemberPage students =
                MemberPage.ofStudents(courseId, sections.scope(), order.ofMembers(sections.all()), search, page);
        return Pages.show(Templates.table(
                Gradebook.of(Assignment.of(courseId), students.members()),
                order,
                Accommodation.in(courseId),
                ReviewQueue.size(courseId, sections.scope()),
                Regrade.failedIn(courseId),
                students));
    }

    @GET
    @Path("assignments/{id}/students/{member}")
    public Response student(@RestPath long id, @RestPath long member) {
        Member student = current.student(member);
        AssignmentProgress progress =
                AssignmentProgress.forStaff(Assignment.in(current.course().id, id), member, versions);
        List<Work> work = progress.lines().stream()
                .map(line -> new Work(line, Submission.of(member, line.item().id, LISTED)))
                .toList();
        return Pages.show(Templates.student(
                student, progress, work, Extension.of(id, member).orElseGet(Extension::new), Accommodation.of(member)));
    }

    @POST
    @Path("assignments/{id}/students/{member}/extension")
    public Response extend(@RestPath long id, @RestPath long member) {
        return change(id, member, () -> {
            ExtensionForm posted = form.as(ExtensionForm.class);
            Instant due = posted.due().isEmpty() ? null : current.time().end("The new due time", posted.due());
            extensions.grant(
                    current,
                    id,
                    member,
                    due,
                    posted.extra().orElse(0),
                    form.hasComponent("extraMinutes") ? posted.extraMinutes().orElse(0) : null);
        });
    }

    @POST
    @Path("assignments/{id}/students/{member}/items/{item}/override")
    public Response override(@RestPath long id, @RestPath long member, @RestPath long item) {
        return change(id, member, () -> {
            OverrideForm posted = form.as(OverrideForm.class, "-" + item);
            adjustments.override(current, id, item, member, posted.points().orElse(null), posted.reason());
        });
    }

    private Response change(long id, long member, Runnable action) {
        return form.handle(
                () -> {
                    action.run();
                    return Pages.saved(current.path() + "/assignments/" + id + "/students/" + member);
                },
                () -> student(id, member));
    }
}
