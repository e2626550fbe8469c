package dev.nerode.server.marks;

import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes students' regrade requests, and the staff's replies. */
@ApplicationScoped
public class RegradeRequests {
    private static final int LONGEST_TEXT = 2000;

    private final Ledger ledger;
    private final ExerciseVersions versions;

    private record Replied(Submission submission, Mark mark, String before) {}

    RegradeRequests(Ledger ledger, ExerciseVersions versions) {
        this.ledger = ledger;
        this.versions = versions;
    }

    /** It locks only the student, as an answer does. Sending the same request twice counts once. */
    public void ask(CurrentMember current, long submissionId, String message) {
        String text = paragraphs("Your reason", message);
        ledger.forMember(current.member().id, member -> {
            Submission submission = Submission.find("id = ?1 and memberId = ?2", submissionId, member.id)
                    .<Submission>firstResultOptional()
                    .orElseThrow(Refusal::notFound);
            Optional<RegradeRequest> same =
                    RegradeRequest.about(submissionId).filter(earlier -> earlier.message.equals(text));
            if (same.isPresent()) {
                return same.get();
            }
            RegradeWindow.of(submission, Item.<Item>findById(submission.itemId).assignment(), current.time())
                    .barrier()
                    .ifPresent(reason -> {
                        throw Refusal.invalid("Your request was not sent. " + reason);
                    });
            RegradeRequest request = new RegradeRequest();
            request.submissionId = submissionId;
            request.message = text;
            request.persist();
            return request;
        });
    }

    /** With {@code points}, the reply also overrides the student's mark for the exercise, and is the reason for that. */
    public void reply(CurrentMember current, long submissionId, String reply, @Nullable BigDecimal points) {
        String text = paragraphs("A reply", reply);
        Ledger.Scope scope = Ledger.Scope.ofSubmission(current, submissionId);
        ledger.change(
                scope,
                assignment -> {
                    Submission submission = scope.submission(current, submissionId);
                    RegradeRequest request = RegradeRequest.about(submissionId).orElseThrow(Refusal::notFound);
                    if (!request.waits()) {
                        throw Refusal.invalid(
                                "Your reply was not sent, because this request has had one meanwhile. It is shown below.");
                    }
                    request.reply = text;
                    request.repliedAt = Instant.now();
                    Item item = Item.in(assignment, submission.itemId);
                    Mark mark = Mark.of(submission.memberId, item.id);
                    Replied replied = new Replied(submission, mark, Markup.orDash(mark.points()));
                    if (points != null) {
                        mark.override(Fields.points("The new mark", points, item.points), item.points, text);
                    }
                    return replied;
                },
                replied -> tell(current, replied, text));
    }

    private void tell(CurrentMember current, Replied replied, String reply) {
        Submission submission = replied.submission();
        Item item = Item.findById(submission.itemId);
        Member student = Member.findById(submission.memberId);
        String after = Markup.orDash(replied.mark().points());
        String outcome = after.equals(replied.before())
                ? "is unchanged."
                : "went from " + replied.before() + " to " + after + ".";
        Notice.send(student.id, item.id, submission.id, "Staff replied to your regrade request. Your mark " + outcome);
        current.log(
                student,
                "Replied to the regrade request of " + student.label() + " for " + versions.title(item.versionId)
                        + " in " + item.assignment().title + ". The mark " + outcome + " Reply: " + reply);
    }

    private static String paragraphs(String label, String typed) {
        String text = StorableText.of(typed).strip();
        if (text.isEmpty()) {
            throw Refusal.invalid(label + " is needed.");
        }
        if (text.length() > LONGEST_TEXT) {
            throw Refusal.invalid(
                    label + " may have at most " + LONGEST_TEXT + " characters, and has " + text.length() + ".");
        }
        return text;
    }
}
