package dev.nerode.server.course;

import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.LogEntry;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

/** A course's settings and log, and the switch to the student's view. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class CourseSettingsPages {

    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance settings(Course course, List<String> zones);

        static native TemplateInstance log(List<LogEntry> entries, boolean more);
    }

    record Archiving(@FormField(tidy = true) String archived) {}

    record Copy(String newTerm, @FormField(tidy = true) String firstDay, boolean keepStaff) {}

    private final CurrentUser user;
    private final CurrentMember current;
    private final Form form;
    private final Courses courses;
    private final SwitchedRole switchedRole;
    private final SectionFilter sections;

    CourseSettingsPages(
            CurrentUser user,
            CurrentMember current,
            Form form,
            Courses courses,
            SwitchedRole switchedRole,
            SectionFilter sections) {
        this.sections = sections;
        this.switchedRole = switchedRole;
        this.user = user;
        this.current = current;
        this.form = form;
        this.courses = courses;
    }

    @GET
    @Path("settings")
    public Response settings() {
        List<String> zones = Stream.concat(CourseTime.zones().stream(), Stream.of(current.course().timeZone))
                .distinct()
                .toList();
        return Pages.show(Templates.settings(current.course(), zones));
    }

    @POST
    @Path("settings")
    public Response save() {
        return form.handle(
                () -> {
                    CourseForm posted = form.as(CourseForm.class);
                    QuarkusTransaction.requiringNew()
                            .run(() -> Course.locked(current.course().id)
                                    .describe(posted.title(), posted.term(), posted.zone()));
                    return Pages.saved(current.path() + "/settings");
                },
                this::settings);
    }

    @POST
    @Path("archive")
    @Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
    @Transactional
    public Response archive() {
        Course course = Course.locked(current.course().id);
        course.archived = form.as(Archiving.class).archived().equals("true");
        current.log(course.archived ? "Archived the course." : "Reopened the course.");
        return Pages.saved(current.path() + "/settings");
    }

    @POST
    @Path("copy")
    @Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
    public Response copy() {
        if (!user.account().createsCourses()) {
            throw new Refusal(403, "Not allowed", "Your account may not create courses. Ask an administrator.");
        }
        return form.handle(
                () -> {
                    Copy copy = form.as(Copy.class);
                    Course original = current.course();
                    return Pages.redirect(courses.copy(
                                    user.account(),
                                    original,
                                    original.title,
                                    copy.newTerm(),
                                    copy.firstDay(),
                                    copy.keepStaff())
                            .path());
                },
                this::settings);
    }

    @GET
    @Path("log")
    @Access(Access.Who.STAFF)
    public Response log(@RestQuery long before) {
        // A limited assistant also sees their own entries, though those may be about no one student.
        String shown = sections.scope().covers("coalesce(e.memberId, 0)")
                + (sections.chosen().isEmpty()
                        ? " or e.actorId = " + user.account().id
                        : " and e.memberId is not null");
        List<LogEntry> entries = LogEntry.ofCourse(current.course().id, shown, before > 0 ? before : Long.MAX_VALUE);
        return Pages.show(Templates.log(entries, LogEntry.isFullPage(entries)));
    }

    /** Open to any member, since staff in the student's view must get out of it. For a student it changes nothing. */
    @POST
    @Path("view")
    @Access(value = Access.Who.MEMBER, evenIfArchived = true)
    @Transactional
    public Response view() {
        Member.update("viewingAsStudent = ?1 where id = ?2", current.staff(), current.member().id);
        switchedRole.endStudentView();
        return Pages.redirect(current.path());
    }
}
