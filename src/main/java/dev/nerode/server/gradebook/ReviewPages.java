package dev.nerode.server.gradebook;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.EarlierGrade;
import dev.nerode.server.marks.MarkAdjustments;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** One answer as staff see it, and the queue of those that wait for a person. */
@Path("/courses/{course}")
@Access(Access.Who.STAFF)
public class ReviewPages {
    private static final int LISTED = 200;

    /** A submission with what it belongs to. */
    public record Located(Submission submission, Member student, Assignment assignment, Exercise exercise) {}

    private record ReviewForm(
            @FormField(label = "The credit") int percent, String note) {}

    @CheckedTemplate(basePath = "gradebook")
    static class Templates {
        static native TemplateInstance submission(
                Located located, Terms terms, Feedback feedback, List<EarlierGrade> earlier);

        static native TemplateInstance review(List<Located> waiting);
    }

    private final CurrentMember current;
    private final Form form;
    private final ExerciseVersions versions;
    private final MarkAdjustments adjustments;

    ReviewPages(CurrentMember current, Form form, ExerciseVersions versions, MarkAdjustments adjustments) {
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
        return Pages.show(Templates.submission(
                located,
                located.assignment().termsFor(located.student().id),
                feedback,
                EarlierGrade.list("submissionId = ?1 order by id desc", submission)));
    }

    @POST
    @Path("submissions/{submission}/review")
    public Response review(@RestPath long submission) {
        return form.handle(
                () -> {
                    ReviewForm posted = form.as(ReviewForm.class);
                    adjustments.review(current, submission, posted.percent(), posted.note());
                    return Pages.saved(current.path() + "/review");
                },
                () -> submission(submission));
    }

    @GET
    @Path("review")
    public Response queue() {
        return Pages.show(
                Templates.review(Submission.awaitingReview(current.course().id).range(0, LISTED - 1).list().stream()
                        .map(this::locate)
                        .toList()));
    }

    private Located locate(Submission submission) {
        Item item = Item.findById(submission.itemId);
        return new Located(
                submission,
                Member.findById(submission.memberId),
                Assignment.findById(item.assignmentId),
                submission.exercise(versions));
    }
}
