package dev.nerode.server.api;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Courses;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The caller's courses. */
@Path("/api/v1/courses")
@Produces(MediaType.APPLICATION_JSON)
@Access(Access.Who.SIGNED_IN)
public class CoursesApi {

    public record NewCourse(
            @Nullable String title,
            @Nullable String term,
            @Nullable String timeZone) {}

    /** {@code role} and {@code memberId} are the caller's. Only instructors get the join code. */
    public record CourseJson(
            long id,
            String title,
            String term,
            String timeZone,
            boolean archived,
            String role,
            long memberId,
            @Nullable String joinCode) {
        static CourseJson of(Course course, Member member) {
            String code = member.instructs() ? course.joinCode : null;
            return new CourseJson(
                    course.id,
                    course.title,
                    course.term,
                    course.timeZone,
                    course.archived,
                    Markup.lower(member.courseRole),
                    member.id,
                    code);
        }
    }

    private final CurrentUser user;
    private final Courses courses;

    CoursesApi(CurrentUser user, Courses courses) {
        this.user = user;
        this.courses = courses;
    }

    @GET
    @Operation(summary = "List your courses")
    public List<CourseJson> list() {
        return courses.of(user.account()).stream()
                .map(listing -> CourseJson.of(listing.course(), listing.member()))
                .toList();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Access(Access.Who.COURSE_CREATOR)
    @Operation(summary = "Create a course, as its instructor")
    public CourseJson create(@Nullable NewCourse body) {
        NewCourse request = Fields.body(body);
        Course course = courses.create(user.account(), request.title(), request.term(), request.timeZone());
        return CourseJson.of(course, Member.of(course.id, user.account().id).orElseThrow());
    }
}
