package dev.nerode.server.lti.grades;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.RosterSync;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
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
import java.util.Optional;

/** The page on which staff see which marks have reached the LMS, send them again, fetch its roster and undo links. */
@Path("/courses/{course}/lms")
@Access(Access.Who.STAFF)
public class LmsPages {
    private static final String OF_THE_COURSE =
            "linkId in (select l.id from LmsLink l, LmsCourse c where l.lmsCourseId = c.id and c.courseId = ?";

    @CheckedTemplate(basePath = "lti")
    static class Templates {
        static native TemplateInstance deliveries(LmsReport report, String code, String news);
    }

    /** The id of what to send again. At most one is given, or else {@code check}. */
    record Resend(
            @FormField(tidy = true) Optional<String> delivery,
            @FormField(tidy = true) Optional<String> assignment,
            boolean check) {}

    /** The id of the link to undo, or else of the LMS course. */
    record Unlink(
            @FormField(label = "The link") Optional<Integer> link,
            @FormField(label = "The LMS course") Optional<Integer> lmsCourse) {}

    private final CurrentMember current;
    private final Form form;
    private final RosterSync rosters;
    private final Ledger ledger;
    private final ScoreOutbox outbox;
    private final Unlinking unlinking;
    private final SectionFilter sections;

    LmsPages(
            CurrentMember current,
            Form form,
            RosterSync rosters,
            Ledger ledger,
            ScoreOutbox outbox,
            Unlinking unlinking,
            SectionFilter sections) {
        this.sections = sections;
        this.unlinking = unlinking;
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
        return Pages.show(Templates.deliveries(LmsReport.of(current.course().id, sections.scope()), code, news));
    }

    /**
     * Posts one delivery again, or all of an assignment's, whatever the LMS has. A check reads every grade back, and
     * with no field those that failed get another try; neither posts a score that the LMS has taken.
     */
    @POST
    @Path("resend")
    @Access(value = Access.Who.STAFF, evenIfArchived = true)
    public Response resend() {
        long courseId = current.course().id;
        Resend chosen = form.as(Resend.class);
        // The ledger updates the same deliveries, in another order.
        return ledger.whileLocked(courseId, () -> {
            requeue(courseId, chosen);
            return Pages.redirect(sections.link("/lms"));
        });
    }

    private void requeue(long courseId, Resend chosen) {
        // Sending again can overwrite a grade that was entered in the LMS, so it keeps to the students on the page.
        String inScope = " and " + sections.scope().covers("memberId");
        if (chosen.delivery().isPresent()) {
            Delivery.resend(
                    "id = ?3 and " + OF_THE_COURSE + "4)" + inScope,
                    (long) Fields.whole("The delivery", chosen.delivery().get()),
                    courseId);
        } else if (chosen.assignment().isPresent()) {
            long id = Assignment.in(
                            courseId,
                            Fields.whole("The assignment", chosen.assignment().get()))
                    .id;
            outbox.queueAll(id);
            Delivery.resend(
                    "linkId in (select l.id from LmsLink l where l.assignmentId = ?3 and l.state = ACTIVE)" + inScope,
                    id);
        } else if (chosen.check()) {
            Assignment.of(courseId).forEach(assignment -> outbox.queueAll(assignment.id));
        } else {
            Delivery.requeue("status in (WAITING, REFUSED) and " + OF_THE_COURSE + "3)", courseId);
        }
    }

    @POST
    @Path("unlink")
    @Access(value = Access.Who.INSTRUCTOR, evenIfArchived = true)
    public Response unlink() {
        Unlink chosen = form.as(Unlink.class);
        if (chosen.link().isPresent()) {
            unlinking.unlinkAssignment(current, chosen.link().get());
        } else {
            unlinking.unlinkCourse(
                    current, chosen.lmsCourse().orElseThrow(() -> Refusal.invalid("Choose what to unlink.")));
        }
        return page("", "It is unlinked. To link it anew, open it in the LMS as a teacher.");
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
                    long listed = LmsCourse.linkedTo(current.course().id).stream()
                            .filter(linked -> !linked.rosterUrl.isEmpty())
                            .flatMap(linked -> rosters.fetch(current, linked).stream())
                            .distinct()
                            .count();
                    return page(
                            "",
                            "People that the LMS lists: " + listed + ". New here: "
                                    + (Member.count("courseId", current.course().id) - before) + ".");
                },
                this::page);
    }
}
