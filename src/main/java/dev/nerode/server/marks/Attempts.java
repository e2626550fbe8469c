package dev.nerode.server.marks;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Enters students' graded answers in the ledger, within their deadlines and limits. */
@ApplicationScoped
public class Attempts {
    /** Bounds the search for an unchanged answer, among those with the same mistake. */
    private static final int MOST_COMPARED = 50;

    /**
     * An answer on its way in.
     *
     * @param key the same for a request and its repeats
     * @param unrestricted for staff trying an assignment, who have no deadline or limit
     * @param fromAPage whether an unchanged answer leads to the earlier attempt, whatever the key
     */
    public record Request(
            long memberId,
            long itemId,
            Answer answer,
            String key,
            Instant receivedAt,
            boolean unrestricted,
            boolean fromAPage) {}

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
        submission.memberId = request.memberId();
        submission.itemId = request.itemId();
        submission.versionId = versionId;
        submission.variant = variant;
        // The answer is part of the key, since going back and changing it sends the old form's key with a new attempt.
        submission.onceKey = Secrets.digest(request.key() + "\n" + source.kind() + "\n" + source.text());
        submission.mistake = Submission.mistakeIn(grade);
        submission.keep(request.answer(), request.receivedAt());
        submission.keep(grade);
        return ledger.forMember(request.memberId(), member -> {
            submission.trial = member.courseRole.isStaff();
            return commit(request, submission, grade);
        });
    }

    private Optional<Accepted> commit(Request request, Submission submission, Grade grade) {
        SubmissionContext context =
                SubmissionContext.of(submission.memberId, submission.itemId, submission.onceKey, submission.mistake);
        if (context.earlier().isPresent() || context.item().versionId != submission.versionId) {
            return context.earlier().map(earlier -> new Accepted(earlier, false));
        }
        Terms terms = context.terms();
        List<Attempt> earlier =
                context.mark().isPersistent() ? Attempt.of(submission.memberId, submission.itemId) : List.of();
        if (terms.isLate(submission.receivedAt)) {
            submission.keep(request.answer(), KeptReceipt.earliest(request).receivedAt());
        }
        submission.settle(grade, context.note());
        Optional<Submission> same = request.fromAPage() && !(grade.verdict() instanceof Verdict.Unreadable)
                ? sameAnswer(submission, earlier, terms.counted())
                : Optional.empty();
        if (same.isPresent()) {
            if (terms.isLate(same.get().receivedAt) && submission.receivedAt.isBefore(same.get().receivedAt)) {
                // The answer first reached us during an outage, and the page that proves it was sent last.
                same.get().receivedAt = submission.receivedAt;
                ledger.enter(same.get(), context, earlier);
            }
            return Optional.of(new Accepted(same.get(), true));
        }
        Optional<String> barrier = terms.barrier(submission.receivedAt, context.mark().attemptsUsed, context.time());
        if (barrier.isPresent() && !request.unrestricted()) {
            throw new Refusal(409, "The answer was not taken", barrier.get());
        }
        context.mark().variant = submission.variant;
        ledger.enter(submission, context, earlier);
        return Optional.of(new Accepted(submission, false));
    }

    /**
     * Finds an earlier submission with the same text. Where the last attempt counts, only that one can match, because
     * going back to an older answer changes the mark.
     */
    private static Optional<Submission> sameAnswer(Submission next, List<Attempt> earlier, Counted counted) {
        List<Attempt> newestFirst = new ArrayList<>(earlier);
        Collections.reverse(newestFirst);
        List<Long> candidates = newestFirst.stream()
                .filter(attempt -> attempt.usedUp() || attempt.undecided())
                .limit(counted == Counted.LAST ? 1 : Long.MAX_VALUE)
                .filter(attempt -> canStandFor(attempt, next))
                .limit(MOST_COMPARED)
                .map(Attempt::id)
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        String text = next.answer().comparableText();
        return Submission.<Submission>list("id in ?1 order by id desc", candidates).stream()
                .filter(other -> other.trial == next.trial
                        && other.answer().comparableText().equals(text))
                .findFirst();
    }

    /** A grade from an older version will not do if the answer is worth more now, since its regrade may have failed. */
    private static boolean canStandFor(Attempt earlier, Submission next) {
        if (earlier.versionId() == next.versionId || !earlier.usedUp()) {
            return earlier.verdict().equals(next.verdict) && earlier.mistake().equals(next.mistake);
        }
        return next.credit == null || next.credit.compareTo(earlier.credit()) <= 0;
    }

    /** Keeps the receipt of an answer that was turned away ungraded, so that it counts when that answer comes again. */
    public void keepReceipt(Request request) {
        ledger.forMember(request.memberId(), member -> KeptReceipt.keep(request));
    }
}
