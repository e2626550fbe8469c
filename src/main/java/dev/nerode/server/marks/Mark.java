package dev.nerode.server.marks;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.store.RowLock;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One member's result on one item. The variant, and the override as staff entered it with its reason, are facts. The
 * {@link Ledger} works out the rest.
 */
@Entity
public class Mark extends PanacheEntityBase {
    /** The condition on a mark {@code k} under which {@link #points} is present. */
    public static final String HAS_POINTS = "(k.earned is not null or k.overridePoints is not null)";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;
    public int attemptsUsed;
    public int awaitingReview;
    public boolean solved;

    /** Which attempt was the first right one. */
    public @Nullable Integer solvedAtAttempt;

    /** The variant that their first answer was for. They keep it, whatever happens to the exercise's other variants. */
    public String variant = "";
    /** Whether the attempt that counts was late. */
    public boolean late;
    /** The points of the attempt that counts; null until there is one. */
    public @Nullable BigDecimal earned;

    /** What the override is worth at the item's present points; null if there is none. */
    public @Nullable BigDecimal overridePoints;

    /** The override as staff entered it. */
    public @Nullable BigDecimal overrideGiven;

    /** The item's points when the override was entered. */
    public @Nullable BigDecimal overrideOutOf;

    public String overrideReason = "";
    /** Whether the answers have come to earn more than the override since staff last decided on it. */
    public boolean overrideOutdated;

    /** The stored mark, or an empty one that is not yet stored. */
    public static Mark of(long memberId, long itemId) {
        return Mark.find("memberId = ?1 and itemId = ?2", memberId, itemId)
                .<Mark>firstResultOptional()
                .orElseGet(() -> blank(memberId, itemId));
    }

    static Mark blank(long memberId, long itemId) {
        Mark mark = new Mark();
        mark.memberId = memberId;
        mark.itemId = itemId;
        return mark;
    }

    public Exercise exercise(Item item, ExerciseVersions versions) {
        return versions.exercise(item.versionId, variant, variantSeed(memberId, itemId));
    }

    /** The seed from which a member's variant is drawn. */
    public static String variantSeed(long memberId, long itemId) {
        return memberId + " " + itemId;
    }

    /**
     * Sets all that follows from the facts. The attempts come oldest first.
     *
     * @return whether the points changed, or whether they count as late
     */
    boolean recompute(List<Attempt> attempts, BigDecimal outOf, Terms terms) {
        Optional<BigDecimal> before = points().map(BigDecimal::stripTrailingZeros);
        boolean wasLate = late;
        attemptsUsed = 0;
        awaitingReview = 0;
        solved = false;
        solvedAtAttempt = null;
        attempts.forEach(attempt -> count(attempt, terms));
        Optional<Attempt> counting = Attempt.counting(attempts, outOf, terms);
        earned = counting.map(attempt -> attempt.score(outOf, terms)).orElse(null);
        late = counting.filter(attempt -> terms.isLate(attempt.receivedAt())).isPresent();
        scaleOverride(outOf);
        return late != wasLate || !points().map(BigDecimal::stripTrailingZeros).equals(before);
    }

    private void count(Attempt attempt, Terms terms) {
        if (attempt.credit() == null) {
            awaitingReview += attempt.undecided() ? 1 : 0;
            return;
        }
        attemptsUsed += attempt.usedUp() && !attempt.automatic() ? 1 : 0;
        solved = attempt.right() || (solved && terms.counted() == Counted.BEST);
        if (attempt.right() && solvedAtAttempt == null) {
            solvedAtAttempt = Math.max(1, attemptsUsed);
        }
    }

    /** The id of the submission whose points are this mark. Empty if there is none, or if staff have set the mark. */
    public Optional<Long> countingSubmission(BigDecimal outOf, Terms terms) {
        return earned == null || overridden()
                ? Optional.empty()
                : Attempt.counting(Attempt.of(memberId, itemId), outOf, terms).map(Attempt::id);
    }

    /**
     * The override keeps its share of the points. It is always scaled from what was entered, so no rounding adds up.
     */
    private void scaleOverride(BigDecimal outOf) {
        if (overrideGiven == null || overrideOutOf == null || overrideOutOf.compareTo(outOf) == 0) {
            overridePoints = overrideGiven;
            return;
        }
        // 0 of 0 has no share. Nor has 3 of 2, which the first release left when points were lowered. Such an override
        // keeps its points as far as they fit, and has a share from then on.
        if (overrideOutOf.signum() == 0 || overrideGiven.compareTo(overrideOutOf) > 0) {
            overrideOutOf = outOf.signum() > 0 ? outOf : overrideOutOf;
            overrideGiven = overrideGiven.min(overrideOutOf);
        }
        overridePoints = overrideGiven.multiply(outOf).divide(overrideOutOf, 2, RoundingMode.HALF_UP);
    }

    /** Null ends the override. */
    void override(@Nullable BigDecimal given, BigDecimal outOf, String reason) {
        overrideGiven = given;
        overrideOutOf = given == null ? null : outOf;
        overrideReason = given == null ? "" : reason;
        overrideOutdated = false;
    }

    /** An override that was below the earned mark all along was meant to be, so only a rise puts it in question. */
    void checkOverrideAfter(@Nullable BigDecimal earnedBefore) {
        boolean rose = earned != null && (earnedBefore == null || earned.compareTo(earnedBefore) > 0);
        overrideOutdated = earned != null
                && overridePoints != null
                && earned.compareTo(overridePoints) > 0
                && (overrideOutdated || rose);
    }

    /** The present students' marks whose override staff should look at again. */
    public static PanacheQuery<Mark> withOutdatedOverride(long courseId, StudentScope scope) {
        return find(
                "select k from Member m join Mark k on k.memberId = m.id where m.courseId = ?1 and m.courseRole = STUDENT"
                        + " and not m.removed and k.overrideOutdated and k.earned > k.overridePoints and "
                        + scope.covers("m.id") + " order by k.itemId, k.id",
                courseId);
    }

    /** When the member's answer that counts was received, by the id of each item that has one. It takes one query. */
    public static Map<Long, Instant> countingTimes(long memberId, List<Item> items, Function<Item, Terms> terms) {
        Map<Long, List<Attempt>> attempts = Attempt.byItem(memberId);
        Map<Long, Instant> times = new HashMap<>();
        items.forEach(
                item -> Attempt.counting(attempts.getOrDefault(item.id, List.of()), item.points, terms.apply(item))
                        .ifPresent(counting -> times.put(item.id, counting.receivedAt())));
        return times;
    }

    /** Takes over another mark's override as it was entered, so that it keeps its share. */
    void overrideLike(Mark other) {
        overrideGiven = other.overrideGiven;
        overrideOutOf = other.overrideOutOf;
        overrideReason = other.overrideReason;
        overrideOutdated = other.overrideOutdated;
    }

    @PrePersist
    @PreUpdate
    void requireTheLedger() {
        RowLock.MEMBERS.require();
    }

    public Optional<BigDecimal> points() {
        return Optional.ofNullable(overridePoints != null ? overridePoints : earned);
    }

    public boolean overridden() {
        return overridePoints != null;
    }

    /** An unstored mark with only what its student may know while results are withheld. */
    public Mark withoutResult() {
        Mark shown = blank(memberId, itemId);
        shown.variant = variant;
        shown.attemptsUsed = attemptsUsed;
        return shown;
    }
}
