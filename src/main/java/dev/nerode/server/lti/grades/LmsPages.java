package dev.nerode.server.lti.grades;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.RosterSync;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** The page on which staff see which marks have reached the LMS, send them again, and fetch its roster. */
@Path("/courses/{course}/lms")
@Access(Access.Who.STAFF)
public class LmsPages {
    private static final int LISTED = 200;
    private static final String OF_THE_COURSE =
            "linkId in (select l.id from LmsLink l, LmsCourse c where l.lmsCourseId = c.id and c.courseId = ?";

    /** {@code linked} is false until someone has opened the assignment from the LMS. */
    public record Column(Assignment assignment, boolean linked, long delivered, long waiting, long refused) {}

    /** A delivery that is waiting or was refused, or about which the LMS had something to say. */
    public record Trouble(Delivery delivery, Member student, Assignment assignment) {}

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance deliveries(
                List<LmsCourse> linked,
                List<Column> columns,
                List<Trouble> troubles,
                long outsiders,
                String code,
                String news);
    }

    /** The id of what to send again. At most one is given. */
    record Resend(
            @FormField(tidy = true) Optional<String> delivery,
            @FormField(tidy = true) Optional<String> assignment) {}

    private final CurrentMember current;
    private final Form form;
    private final RosterSync rosters;
    private final Ledger ledger;
    private final ScoreOutbox outbox;

    LmsPages(CurrentMember current, Form form, RosterSync rosters, Ledger ledger, ScoreOutbox outbox) {
        this.ledger = ledger;
        this.outbox = outbox;
        this.current = current;
        this.form = form;
        this.rosters = rosters;
    }

    @GET
    public Response page() {
        return page("", "");
    }

    private Response page(String code, String news) {
        long courseId = current.course().id;
        List<Column> columns = Assignment.of(courseId).stream()
                .map(assignment -> {
                    ToLongFunction<Delivery.Status> count = status -> Delivery.count(
                            "status = ?1 and linkId in (select l.id from LmsLink l where l.assignmentId = ?2)",
                            status,
                            assignment.id);
                    return new Column(
                            assignment,
                            LmsLink.count("assignmentId", assignment.id) > 0,
                            count.applyAsLong(Delivery.Status.DELIVERED),
                            count.applyAsLong(Delivery.Status.WAITING),
                            count.applyAsLong(Delivery.Status.REFUSED));
                })
                .toList();
        List<Trouble> troubles = Delivery.find(
                        "(status <> ?1 or remark <> '') and " + OF_THE_COURSE
                                + "2) order by case when status = ?3 then 0 else 1 end, failures desc, id",
                        Delivery.Status.DELIVERED,
                        courseId,
                        Delivery.Status.REFUSED)
                .range(0, LISTED - 1)
                .<Delivery>list()
                .stream()
                .map(delivery -> new Trouble(
                        delivery,
                        Member.findById(delivery.memberId),
                        Assignment.findById(LmsLink.<LmsLink>findById(delivery.linkId).assignmentId)))
                .toList();
        long outsiders = Member.count(
                "from Member m where m.courseId = ?1 and m.courseRole = ?2 and not m.removed and not exists (select 1 from LmsMember x where x.memberId = m.id)",
                courseId,
                CourseRole.STUDENT);
        return Pages.show(Templates.deliveries(
                LmsCourse.list("courseId = ?1 order by id", courseId), columns, troubles, outsiders, code, news));
    }

    /** Queues marks again: one delivery, all of an assignment's, or else all that have not been delivered. */
    @POST
    @Path("resend")
    @Access(value = Access.Who.STAFF, evenIfArchived = true)
    public Response resend() {
        long courseId = current.course().id;
        Resend chosen = form.as(Resend.class);
        // The ledger updates the same deliveries, in another order.
        return ledger.whileLocked(courseId, () -> {
            requeue(courseId, chosen);
            return Pages.redirect(current.path() + "/lms");
        });
    }

    private void requeue(long courseId, Resend chosen) {
        if (chosen.delivery().isPresent()) {
            Delivery.requeue(
                    "id = ?3 and " + OF_THE_COURSE + "4)",
                    (long) Fields.whole("The delivery", chosen.delivery().get()),
                    courseId);
        } else if (chosen.assignment().isPresent()) {
            outbox.queueAll(Assignment.in(
                            courseId,
                            Fields.whole("The assignment", chosen.assignment().get()))
                    .id);
        } else {
            Delivery.requeue("status <> ?3 and " + OF_THE_COURSE + "4)", Delivery.Status.DELIVERED, courseId);
        }
    }

    @POST
    @Path("code")
    @Access(Access.Who.INSTRUCTOR)
    public Response code() {
        return page(OneTimeToken.issue(OneTimeToken.Purpose.COURSE_CODE, String.valueOf(current.course().id)), "");
    }

    @POST
    @Path("roster")
    @Access(Access.Who.INSTRUCTOR)
    public Response roster() {
        return form.handle(
                () -> {
                    long before = Member.count("courseId", current.course().id);
                    int listed =
                            LmsCourse.<LmsCourse>list("courseId = ?1 and rosterUrl <> ''", current.course().id).stream()
                                    .mapToInt(linked -> rosters.fetch(current, linked))
                                    .sum();
                    return page(
                            "",
                            "The LMS lists " + listed + " people, of whom "
                                    + (Member.count("courseId", current.course().id) - before) + " are new here.");
                },
                this::page);
    }
}
