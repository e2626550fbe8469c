package dev.nerode.server.marks;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Enters students' graded answers in the ledger, within their deadlines and limits. */
@ApplicationScoped
public class Attempts {
    /** Where an answer comes from, which decides whether sending it again unchanged uses an attempt. */
    public enum Origin {
        /** Each request with a key of its own is an attempt. */
        API,
        /** It uses none, unless the last attempt counts and the student is going back to an older answer. */
        PAGE,
        /** The page lacked the student's latest answer, as after the Back button, so a repeat never uses one. */
        OUTDATED_PAGE,
        /** Work that was saved in time. It is taken only if the student has sent no answer of their own. */
        SAVED_WORK
    }

    /**
     * An answer on its way in.
     *
     * @param key the same for a request and its repeats
     * @param unrestricted for staff trying an assignment, who have no deadline or limit, and for saved work, whose time was checked when it was saved
     */
    public record Request(
            long memberId,
            long itemId,
            Answer answer,
            String key,
            Instant receivedAt,
            boolean unrestricted,
            Origin origin) {
        Request by(Member author) {
            return new Request(author.id, itemId, answer, key, receivedAt, unrestricted, origin);
        }
    }

    /** {@code unchanged} says that the student had sent this answer before, so the submission is that earlier one. */
    public record Accepted(Submission submission, boolean unchanged) {}

    private final Ledger ledger;

    Attempts(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Returns once the answer is committed with its mark. Refuses with 409 if it is too late, or no attempt is left.
     *
     * @return empty if the item has another version by now, so that the answer must be graded again
     */
    public Optional<Accepted> enter(Request request, long versionId, String variant, Grade grade) {
        Source source = request.answer().source();
        Submission submission = new Submission();
        submission.itemId = request.itemId();
        submission.versionId = versionId;
        submission.variant = variant;
        submission.automatic = request.origin() == Origin.SAVED_WORK;
        // The answer is part of the key, since going back and changing it sends the old form's key with a new attempt.
        submission.onceKey = Secrets.digest(request.key() + "\n" + source.kind() + "\n" + source.text());
        submission.mistake = Submission.mistakeIn(grade);
        submission.keep(request.answer(), request.receivedAt());
        submission.keep(grade);
        return ledger.forMember(request.memberId(), member -> {
            submission.memberId = member.id;
            submission.trial = member.courseRole != CourseRole.STUDENT;
            return commit(request.by(member), member.id != request.memberId(), submission, grade);
        });
    }

    /** {@code inherited} says that the answer's author was merged into this member while it was graded. */
    private Optional<Accepted> commit(Request request, boolean inherited, Submission submission, Grade grade) {
        SubmissionContext context =
                SubmissionContext.of(submission.memberId, submission.itemId, submission.onceKey, submission.mistake);
        if (context.earlier().isPresent() || context.item().versionId != submission.versionId) {
            return context.earlier().map(earlier -> new Accepted(earlier, false));
        }
        Terms terms = context.terms();
        List<Attempt> earlier =
                context.mark().isPersistent() ? Attempt.of(submission.memberId, submission.itemId) : List.of();
        if (submission.automatic && earlier.stream().anyMatch(Attempt::deliberate)) {
            throw new Refusal(409, "The answer was not taken", "The exercise has an answer already.");
        }
        if (terms.isLate(submission.receivedAt) || submission.receivedAt.isAfter(terms.endsAt())) {
            submission.keep(request.answer(), KeptReceipt.earliest(request).receivedAt());
        }
        submission.settle(grade, context.note());
        Optional<RepeatedAnswer> repeated =
                request.origin() == Origin.API || submission.automatic || grade.verdict() instanceof Verdict.Unreadable
                        ? Optional.empty()
                        : RepeatedAnswer.of(submission, earlier);
        boolean mayGoBack = terms.counted() == Counted.LAST && request.origin() == Origin.PAGE;
        if (repeated.isPresent() && (repeated.get().latest() || !mayGoBack)) {
            Submission same = repeated.get().submission();
            if (terms.isLate(same.receivedAt) && submission.receivedAt.isBefore(same.receivedAt)) {
                // The answer first reached us during an outage, and the page that proves it was sent last.
                same.receivedAt = submission.receivedAt;
                ledger.enter(same, context, earlier);
            }
            return Optional.of(new Accepted(same, true));
        }
        repeated.ifPresent(older -> older.passOnCredit(submission));
        Optional<String> barrier = terms.barrier(submission.receivedAt, context.mark().attemptsUsed, context.time());
        if (barrier.isPresent() && !request.unrestricted()) {
            throw new Refusal(409, "The answer was not taken", barrier.get());
        }
        if (!inherited || earlier.isEmpty()) {
            context.mark().variant = submission.variant;
        }
        ledger.enter(submission, context, earlier);
        return Optional.of(new Accepted(submission, false));
    }

    /** Keeps the receipt of an answer that was turned away ungraded, so that it counts when that answer comes again. */
    public void keepReceipt(Request request) {
        ledger.forMember(request.memberId(), member -> KeptReceipt.keep(request.by(member)));
    }
}
