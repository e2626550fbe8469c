package dev.nerode.server.privacy;

import dev.nerode.grading.exercise.SetFolder;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Shows an instructor what goes with an archived course, and deletes it once they confirm. */
@Path("/courses/{course}/deletion")
@Access(Access.Who.INSTRUCTOR)
public class CourseDeletionPages {
    public record Contents(long students, long assignments, long answers, long exercises) {}

    private record Confirmation(String confirm) {}

    @CheckedTemplate(basePath = "privacy")
    static class Templates {
        static native TemplateInstance deletion(Course course, Contents contents);
    }

    private final CurrentMember current;
    private final Form form;
    private final Erasure erasure;

    CourseDeletionPages(CurrentMember current, Form form, Erasure erasure) {
        this.current = current;
        this.form = form;
        this.erasure = erasure;
    }

    @GET
    public Response confirmDeletion() {
        long id = current.course().id;
        return Pages.show(Templates.deletion(
                current.course(),
                new Contents(
                        Member.count("courseId = ?1 and courseRole = STUDENT and mergedInto is null", id),
                        Assignment.count("courseId", id),
                        Submission.count(
                                "not trial and memberId in (select m.id from Member m where m.courseId = ?1)", id),
                        LibraryFile.of(id).stream()
                                .filter(file -> SetFolder.isExercise(file.path))
                                .count())));
    }

    @POST
    @Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
    public Response delete() {
        return form.handle(
                () -> {
                    erasure.ofCourse(current, form.as(Confirmation.class).confirm());
                    return Pages.saved("/courses");
                },
                this::confirmDeletion);
    }
}
