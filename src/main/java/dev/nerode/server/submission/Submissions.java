package dev.nerode.server.submission;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.Overload;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Takes in answers. One is graded first, with no lock held, and then committed with its mark, so none is stored
 * ungraded.
 */
@ApplicationScoped
public class Submissions {
    /** Well above the time that hints take for an answer of ordinary size. */
    private static final Duration REPLY_STEP = Duration.ofMillis(250);

    private final ExerciseVersions versions;
    private final Attempts attempts;

    Submissions(ExerciseVersions versions, Attempts attempts) {
        this.versions = versions;
        this.attempts = attempts;
    }

    /**
     * Returns once the submission is committed. Refuses with 409 if it is too late, or no attempt is left.
     *
     * @param seen the request's item as the caller read it; a version published since then grades the answer instead
     * @param inTurn runs the grader, or throws {@link Overload}
     */
    public Attempts.Accepted submit(Attempts.Request request, Item seen, Function<Supplier<Grade>, Grade> inTurn) {
        Item item = seen;
        while (true) {
            Exercise exercise = exercise(request.memberId(), item);
            Optional<Attempts.Accepted> accepted =
                    attempts.enter(request, item.versionId, exercise.variant().key(), grade(request, exercise, inTurn));
            if (accepted.isPresent()) {
                return accepted.get();
            }
            item = QuarkusTransaction.requiringNew()
                    .call(() -> Item.<Item>findByIdOptional(seen.id).orElseThrow(Refusal::notFound));
        }
    }

    /**
     * Holds a reply back to the next whole step since {@code arrival} if results come after the close. Only a wrong
     * answer needs hints, so a quicker reply would tell that an answer is right. Call it outside any transaction.
     */
    public static void hideGradingTime(Assignment assignment, Instant arrival) {
        if (assignment.results == Results.AFTER_CLOSE) {
            long step = REPLY_STEP.toMillis();
            try {
                Thread.sleep(step
                        - Math.floorMod(Duration.between(arrival, Instant.now()).toMillis(), step));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Grade grade(Attempts.Request request, Exercise exercise, Function<Supplier<Grade>, Grade> inTurn) {
        try {
            return inTurn.apply(() -> exercise.grade(request.answer().source()));
        } catch (Overload e) {
            attempts.keepReceipt(request);
            throw e;
        }
    }

    /** The variant of the item that this member works on. */
    public Exercise exercise(long memberId, Item item) {
        Family family = versions.family(item.versionId);
        return family.varies() ? Mark.of(memberId, item.id).exercise(item, versions) : family.first();
    }
}
