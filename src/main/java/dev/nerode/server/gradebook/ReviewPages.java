package dev.nerode.server.gradebook;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.SectionFilter;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.EarlierGrade;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.MarkAdjustments;
import dev.nerode.server.marks.RegradeRequest;
import dev.nerode.server.marks.RegradeRequests;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** One answer as staff see it, and the queue of those that wait for a person. */
@Path("/courses/{course}")
@Access(Access.Who.STAFF)
public class ReviewPages {

    /** A submission with what it belongs to. */
    public record Located(Submission submission, Member student, Assignment assignment, Item item, Exercise exercise) {}

    private record ReviewForm(
            @FormField(label = "The credit") int percent, String note) {}

    private record ReplyForm(
            String reply, @FormField(label = "The new mark") Optional<BigDecimal> points) {}

    /** {@code from} is {@code student} if the form was on the student's page, and not in the queue. */
    private record OutdatedForm(
            @FormField(tidy = true) String drop,
            @FormField(tidy = true) String from) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance submission(
                Located located,
                Terms terms,
                Feedback feedback,
                List<EarlierGrade> earlier,
                Mark mark,
                boolean counts,
                Optional<RegradeRequest> request);

        static native TemplateInstance review(ReviewQueue queue);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final MarkAdjustments adjustments;
    private final SectionFilter sections;
    private final RegradeRequests requests;

    ReviewPages(
            CurrentMember current,
            Form form,
            ExerciseVersions versions,
            MarkAdjustments adjustments,
            SectionFilter sections,
            RegradeRequests requests) {
        this.requests = requests;
        this.sections = sections;
        this.current = current;
        this.form = form;
        this.versions = versions;
        this.adjustments = adjustments;
    }

    @GET
    @Path("submissions/{submission}")
    public Response submission(@RestPath long submission) {
        Located located = locate(Submission.seenFrom(current, submission));
        Feedback feedback = Feedback.aboutAnother(
                located.exercise(),
                located.submission().answer(),
                located.submission().grade());
        Terms terms = located.assignment().termsFor(located.student().id);
        Mark mark = Mark.of(located.student().id, located.item().id);
        return Pages.show(Templates.submission(
                located,
                terms,
                feedback,
                EarlierGrade.list("submissionId = ?1 order by id desc", submission),
                mark,
                mark.countingSubmission(located.item().points, terms).equals(Optional.of(submission)),
                RegradeRequest.about(submission)));
    }

    @POST
    @Path("submissions/{submission}/review")
    public Response review(@RestPath long submission) {
        return form.handle(
                () -> {
                    ReviewForm posted = form.as(ReviewForm.class);
                    adjustments.review(current, submission, posted.percent(), posted.note());
                    return backToTheQueue();
                },
                () -> submission(submission));
    }

    @POST
    @Path("submissions/{submission}/reply")
    public Response reply(@RestPath long submission) {
        return form.handle(
                () -> {
                    ReplyForm posted = form.as(ReplyForm.class);
                    requests.reply(
                            current, submission, posted.reply(), posted.points().orElse(null));
                    return backToTheQueue();
                },
                () -> submission(submission));
    }

    @POST
    @Path("assignments/{id}/students/{member}/items/{item}/outdated-override")
    public Response settleOverride(@RestPath long id, @RestPath long member, @RestPath long item) {
        return form.handle(
                () -> {
                    OutdatedForm posted = form.as(OutdatedForm.class);
                    adjustments.settleOverride(
                            current, id, item, member, posted.drop().equals("true"));
                    return posted.from().equals("student")
                            ? Pages.saved(current.path() + "/assignments/" + id + "/students/" + member)
                            : backToTheQueue();
                },
                this::queue);
    }

    @GET
    @Path("review")
    public Response queue() {
        return Pages.show(Templates.review(ReviewQueue.of(current.course().id, sections.scope(), versions)));
    }

    private Response backToTheQueue() {
        return Pages.redirect(sections.link("/review?saved"));
    }

    private Located locate(Submission submission) {
        Item item = Item.findById(submission.itemId);
        return new Located(
                submission,
                Member.findById(submission.memberId),
                item.assignment(),
                item,
                submission.exercise(versions));
    }
}
