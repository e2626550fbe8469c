package dev.nerode.server.marks;

import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.web.Receipt;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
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
            Receipt receipt,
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
        submission.keep(request.answer(), request.receipt().receivedAt());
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
        Optional<Submission> same = request.fromAPage() && !(grade.verdict() instanceof Verdict.Unreadable)
                ? sameAnswer(submission, earlier, terms.counted())
                : Optional.empty();
        if (same.isPresent()) {
            return Optional.of(new Accepted(same.get(), true));
        }
        if (terms.isLate(submission.receivedAt)) {
            submission.keep(request.answer(), KeptReceipt.earliest(request).receivedAt());
        }
        Optional<String> barrier = terms.barrier(submission.receivedAt, context.mark().attemptsUsed, context.time());
        if (barrier.isPresent() && !request.unrestricted()) {
            throw new Refusal(409, "The answer was not taken", barrier.get());
        }
        context.mark().variant = submission.variant;
        submission.settle(grade, context.note());
        ledger.add(submission, context, earlier);
        return Optional.of(new Accepted(submission, false));
    }

    /**
     * The earlier submission with the same text and the same result, or whose regrade is still to come. Where the last
     * attempt counts, only that one can match, since going back to an older answer changes the mark.
     */
    private static Optional<Submission> sameAnswer(Submission next, List<Attempt> earlier, Counted counted) {
        List<Attempt> newestFirst = new ArrayList<>(earlier);
        Collections.reverse(newestFirst);
        List<Long> candidates = newestFirst.stream()
                .filter(attempt -> attempt.usedUp() || attempt.undecided())
                .limit(counted == Counted.LAST ? 1 : Long.MAX_VALUE)
                .filter(attempt -> (attempt.verdict().equals(next.verdict)
                                && attempt.mistake().equals(next.mistake))
                        || (attempt.usedUp() && attempt.versionId() != next.versionId))
                .limit(MOST_COMPARED)
                .map(Attempt::id)
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        String text = comparable(next);
        return Submission.<Submission>list("id in ?1 order by id desc", candidates).stream()
                .filter(other -> other.trial == next.trial && comparable(other).equals(text))
                .findFirst();
    }

    /** A form may change an answer's line ends, and moving a state in the diagram changes nothing that is graded. */
    private static String comparable(Submission submission) {
        return Decoder.unixLines(submission.answer().text()).strip();
    }

    /** Keeps the receipt of an answer that was turned away ungraded, so that it counts when that answer comes again. */
    public void keepReceipt(Request request) {
        ledger.forMember(request.memberId(), member -> KeptReceipt.keep(request));
    }
}
