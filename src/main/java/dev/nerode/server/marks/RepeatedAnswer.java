package dev.nerode.server.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * An earlier submission with the very answer that a student has just sent.
 *
 * @param latest whether the student has sent no other readable answer since
 */
record RepeatedAnswer(Submission submission, boolean latest) {
    /** Bounds the search among the answers that have the same mistake. */
    private static final int MOST_COMPARED = 50;

    /** Hibernate keeps no plan for a query with a list of ids, so this one describes the answers instead. */
    private static final String CANDIDATES =
            "memberId = ?1 and itemId = ?2 and not automatic and (credit is not null or verdict = 'undecided')"
                    + " and ((verdict = ?3 and mistake = ?4) or versionId <> ?5) order by receivedAt desc, id desc";

    /** The newest one. {@code earlier} comes oldest first, and {@code next} has its credit. */
    static Optional<RepeatedAnswer> of(Submission next, List<Attempt> earlier) {
        List<Attempt> newestFirst = new ArrayList<>(earlier);
        newestFirst.removeIf(attempt -> !attempt.deliberate());
        Collections.reverse(newestFirst);
        if (newestFirst.stream().noneMatch(attempt -> canStandFor(attempt, next))) {
            return Optional.empty();
        }
        String text = next.answer().comparableText();
        return Submission.<Submission>find(
                        CANDIDATES, next.memberId, next.itemId, next.verdict, next.mistake, next.versionId)
                .range(0, MOST_COMPARED - 1)
                .list()
                .stream()
                .filter(other -> other.trial == next.trial
                        && answersTheSameQuestion(other, next)
                        && canStandFor(other.attempt(), next)
                        && other.answer().comparableText().equals(text))
                .findFirst()
                .map(same -> new RepeatedAnswer(same, newestFirst.get(0).id() == same.id));
    }

    /** A merge can leave a member with answers to two variants. A new version may have changed their variant too. */
    private static boolean answersTheSameQuestion(Submission earlier, Submission next) {
        return earlier.variant.equals(next.variant)
                || (earlier.versionId != next.versionId && earlier.attempt().usedUp());
    }

    /** A grade from an older version will not do if the answer is worth more now, since its regrade may have failed. */
    private static boolean canStandFor(Attempt earlier, Submission next) {
        if (earlier.versionId() == next.versionId || !earlier.usedUp()) {
            return earlier.verdict().equals(next.verdict) && earlier.mistake().equals(next.mistake);
        }
        return next.credit == null || next.credit.compareTo(earlier.credit()) <= 0;
    }

    /** Gives a new attempt with this answer the credit that a regrade kept for it, or that a review gave it. */
    void passOnCredit(Submission next) {
        next.keptCredit = submission.keptCredit;
        if (next.keptCredit != null) {
            next.credit = next.credit == null ? next.keptCredit : next.credit.max(next.keptCredit);
        }
        if (next.undecided() && !submission.reviewNote.isEmpty()) {
            next.credit = submission.credit;
            next.reviewNote = submission.reviewNote;
        }
    }
}
