package dev.nerode.server.submission;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.Sittings;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** A course as its students see it: what is due, and each assignment with its marks. */
@Path("/courses/{course}")
@Access(Access.Who.MEMBER)
public class CourseworkPages {
    public record News(String title, String path, String message) {}

    private record StartForm(String accessCode) {}

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance course(List<AssignmentProgress> assignments, List<News> news);

        static native TemplateInstance assignment(AssignmentProgress progress, boolean offersStart);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final Sittings sittings;

    CourseworkPages(CurrentMember current, Form form, ExerciseVersions versions, Sittings sittings) {
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.sittings = sittings;
    }

    /** Students are not shown an assignment that has no exercise yet. */
    @GET
    public Response course() {
        List<AssignmentProgress> assignments = Assignment.listedFor(current).stream()
                .map(assignment -> AssignmentProgress.own(current, assignment, versions))
                .filter(progress -> current.staff() || progress.exercises() > 0)
                .toList();
        Map<Long, Item> withResults = assignments.stream()
                .filter(progress -> progress.visible().results())
                .flatMap(progress -> progress.lines().stream())
                .collect(Collectors.toMap(line -> line.item().id, AssignmentProgress.Line::item));
        List<News> news =
                Notice.<Notice>list("memberId = ?1 and not seen order by id desc", current.member().id).stream()
                        .flatMap(notice -> Stream.ofNullable(withResults.get(notice.itemId))
                                .map(item ->
                                        new News(versions.title(item.versionId), notice.pathIn(item), notice.message)))
                        .toList();
        return Pages.show(Templates.course(assignments, news));
    }

    @GET
    @Path("assignments/{id}")
    public Response assignment(@RestPath long id) {
        AssignmentProgress progress = AssignmentProgress.own(current, Assignment.seenFrom(current, id), versions);
        boolean offersStart = !current.staff()
                && !current.course().archived
                && progress.terms().mayStart(current.member().courseRole);
        return Pages.unstored(Pages.show(Templates.assignment(progress, offersStart)));
    }

    @POST
    @Path("assignments/{id}/start")
    public Response start(@RestPath long id) {
        Assignment assignment = Assignment.seenFrom(current, id);
        return form.handle(
                () -> {
                    try {
                        sittings.start(current, id, form.as(StartForm.class).accessCode());
                    } catch (Refusal e) {
                        throw e.status() == 403 ? Refusal.invalid(e.detail()) : e;
                    }
                    return Pages.redirect(assignment.path());
                },
                () -> assignment(id));
    }
}
