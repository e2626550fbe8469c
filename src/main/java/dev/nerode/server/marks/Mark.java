package dev.nerode.server.marks;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One member's standing on one item. {@link Marks} keeps it true to their submissions. */
@Entity
public class Mark extends PanacheEntityBase {
    /** What a mark needs of a submission, without the answer's text. */
    public record Attempt(String verdict, @Nullable BigDecimal credit, Instant receivedAt) {}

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

    public @Nullable BigDecimal overridePoints;
    public String overrideReason = "";

    /** The stored mark, or an empty one that is not yet stored. */
    public static Mark of(long memberId, long itemId) {
        return Mark.find("memberId = ?1 and itemId = ?2", memberId, itemId)
                .<Mark>firstResultOptional()
                .orElseGet(() -> blank(memberId, itemId));
    }

    public static Mark blank(long memberId, long itemId) {
        Mark mark = new Mark();
        mark.memberId = memberId;
        mark.itemId = itemId;
        return mark;
    }

    public Exercise exercise(Item item, ExerciseVersions versions) {
        return versions.exercise(item.versionId, variant, student());
    }

    /** What their variant is drawn by. */
    public String student() {
        return memberId + " " + itemId;
    }

    /** Sets all that follows from the attempts, which come oldest first. */
    public void tally(List<Attempt> attempts, Item item, Terms terms) {
        attemptsUsed = 0;
        awaitingReview = 0;
        solved = false;
        solvedAtAttempt = null;
        late = false;
        earned = null;
        for (Attempt attempt : attempts) {
            boolean undecided = attempt.verdict().equals("undecided");
            if (attempt.credit() == null) {
                awaitingReview += undecided ? 1 : 0;
                continue;
            }
            attemptsUsed += undecided ? 0 : 1;
            BigDecimal score = terms.score(item.points, attempt.credit(), attempt.receivedAt());
            boolean right = attempt.verdict().equals("equal")
                    || (undecided && attempt.credit().compareTo(BigDecimal.ONE) == 0);
            solved = right || (solved && terms.counted() == Counted.BEST);
            if (right && solvedAtAttempt == null) {
                solvedAtAttempt = Math.max(1, attemptsUsed);
            }
            if (earned == null || terms.counted() == Counted.LAST || score.compareTo(earned) > 0) {
                earned = score;
                late = terms.isLate(attempt.receivedAt());
            }
        }
    }

    public Optional<BigDecimal> points() {
        return Optional.ofNullable(overridePoints != null ? overridePoints : earned);
    }

    public boolean overridden() {
        return overridePoints != null;
    }

    /** Staff see everything, and so does everyone once the solutions are out. */
    public FeedbackVisibility visibility(CurrentMember current, Assignment assignment, Exercise exercise) {
        return current.staff() || assignment.solutionsReleased
                ? FeedbackVisibility.FULL
                : FeedbackVisibility.of(exercise, attemptsUsed, true);
    }
}
