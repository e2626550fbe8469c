package dev.nerode.server.marks;

import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Terms;
import jakarta.persistence.TypedQuery;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the ledger needs of a submission, without the answer's text. */
record Attempt(
        Long id,
        Long memberId,
        Long versionId,
        String verdict,
        String mistake,
        @Nullable BigDecimal credit,
        Instant receivedAt,
        Boolean automatic) {
    private static final String COLUMNS = "id, memberId, versionId, verdict, mistake, credit, receivedAt, automatic";
    private static final String OLDEST_FIRST = " order by receivedAt, id";

    /** One member's attempts at an item, oldest first. */
    static List<Attempt> of(long memberId, long itemId) {
        return query("memberId = ?2 and itemId = ?1", itemId)
                .setParameter(2, memberId)
                .getResultList();
    }

    /** The attempts at an item by these members, or else by everyone. Each member's come oldest first. */
    static Map<Long, List<Attempt>> byMember(long itemId, Optional<List<Long>> memberIds) {
        return memberIds
                .map(ids -> query("memberId in ?2 and itemId = ?1", itemId).setParameter(2, ids))
                .orElseGet(() -> query("itemId = ?1", itemId))
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(Attempt::memberId));
    }

    /** All of one member's attempts, by the item's id. Each item's come oldest first. */
    static Map<Long, List<Attempt>> byItem(long memberId) {
        return Submission.getEntityManager()
                .createQuery(
                        "select itemId, new " + Attempt.class.getName() + "(" + COLUMNS
                                + ") from Submission where memberId = ?1" + OLDEST_FIRST,
                        Object[].class)
                .setParameter(1, memberId)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(
                        row -> (Long) row[0], Collectors.mapping(row -> (Attempt) row[1], Collectors.toList())));
    }

    private static TypedQuery<Attempt> query(String condition, long itemId) {
        return Submission.getEntityManager()
                .createQuery("select " + COLUMNS + " from Submission where " + condition + OLDEST_FIRST, Attempt.class)
                .setParameter(1, itemId);
    }

    /** Of attempts that come oldest first, the last that has credit, or the first with the best score. */
    static Optional<Attempt> counting(List<Attempt> attempts, BigDecimal outOf, Terms terms) {
        return attempts.stream()
                .filter(attempt -> attempt.credit != null)
                .reduce((earlier, later) -> terms.counted() == Counted.LAST
                                || later.score(outOf, terms).compareTo(earlier.score(outOf, terms)) > 0
                        ? later
                        : earlier);
    }

    /** Its points after any penalty. It must have credit. */
    BigDecimal score(BigDecimal outOf, Terms terms) {
        return terms.score(outOf, Objects.requireNonNull(credit), receivedAt);
    }

    boolean undecided() {
        return verdict.equals("undecided");
    }

    /**
     * An answer that could not be read when it was sent has no credit. An undecided one is free, even once reviewed.
     */
    boolean usedUp() {
        return credit != null && !undecided();
    }

    /** Whether the student sent it themselves, and it could be read. */
    boolean deliberate() {
        return !automatic && (usedUp() || undecided());
    }

    boolean right() {
        return verdict.equals("equal") || (undecided() && credit != null && credit.compareTo(BigDecimal.ONE) == 0);
    }
}
