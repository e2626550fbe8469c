package dev.nerode.server.assignment;

import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.CourseTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An assignment's deadlines and limits for one student. An extension moves the late window with the due time.
 *
 * @param minutes their time from their start, with any that was added
 * @param startedAt empty until they start. What an answer is worth never depends on it
 */
public record Terms(
        Instant opensAt,
        Instant dueAt,
        Instant closesAt,
        int latePenalty,
        OptionalInt attemptLimit,
        Counted counted,
        boolean extended,
        OptionalInt minutes,
        boolean needsStart,
        Optional<Instant> startedAt) {
    /** The terms of a student who has not started. */
    public static Terms of(Assignment assignment, Optional<Extension> extension, CourseTime time) {
        // If the class's due time moves past an extension, the student has at least what the class has.
        Instant dueAt = extension
                .map(granted -> granted.dueAt)
                .filter(assignment.dueAt::isBefore)
                .orElse(assignment.dueAt);
        int extra = extension.map(granted -> granted.extraAttempts).orElse(0);
        int added = extension.map(granted -> granted.extraMinutes).orElse(0);
        return new Terms(
                assignment.opensAt,
                dueAt.plus(added, ChronoUnit.MINUTES),
                closesAt(assignment, dueAt, time).plus(added, ChronoUnit.MINUTES),
                assignment.latePenalty,
                assignment.attemptLimit == null ? OptionalInt.empty() : OptionalInt.of(assignment.attemptLimit + extra),
                assignment.counted,
                !dueAt.equals(assignment.dueAt) || extra > 0 || added > 0,
                assignment.durationMinutes == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(assignment.durationMinutes + added),
                assignment.needsStart(),
                Optional.empty());
    }

    public Terms with(Optional<Sitting> sitting) {
        return new Terms(
                opensAt,
                dueAt,
                closesAt,
                latePenalty,
                attemptLimit,
                counted,
                extended,
                minutes,
                needsStart,
                sitting.filter(any -> needsStart).map(started -> started.startedAt));
    }

    /** The last instant at which an answer is taken: the close, or the end of their clock if that comes first. */
    public Instant endsAt() {
        return startedAt.map(this::endIfStartedAt).orElse(closesAt);
    }

    private Instant endIfStartedAt(Instant start) {
        return minutes.isEmpty()
                ? closesAt
                : Collections.min(List.of(start.plus(minutes.getAsInt(), ChronoUnit.MINUTES), closesAt));
    }

    public boolean awaitsStart() {
        return needsStart && startedAt.isEmpty();
    }

    /** Someone whose answers are trials may start anew when their time is over. */
    public boolean mayStart(CourseRole role) {
        boolean anotherTrial = needsStart && role != CourseRole.STUDENT && isOver();
        return (awaitsStart() || anotherTrial) && !Instant.now().isAfter(closesAt);
    }

    /** Whether they have started, and have time left. */
    public boolean isRunning() {
        return startedAt.isPresent() && !isOver();
    }

    public boolean isOver() {
        return Instant.now().isAfter(endsAt());
    }

    /** The time that they have now, or would have if they started now. */
    public Duration left() {
        Instant now = Instant.now();
        return Collections.max(List.of(Duration.between(now, endIfStartedAt(startedAt.orElse(now))), Duration.ZERO));
    }

    /** Whether the close would cut their time short if they started now. */
    public boolean isCutShort() {
        return left().toMinutes() < minutes.orElse(0);
    }

    /** The late window's whole days are days on the course's clock, and the rest of it is elapsed time. */
    private static Instant closesAt(Assignment assignment, Instant dueAt, CourseTime time) {
        Instant lateUntil = assignment.lateUntil;
        if (lateUntil == null || dueAt.equals(assignment.dueAt)) {
            return lateUntil == null ? dueAt : lateUntil;
        }
        long days = ChronoUnit.DAYS.between(assignment.dueAt.atZone(time.zone()), lateUntil.atZone(time.zone()));
        Duration rest = Duration.between(time.plusDays(assignment.dueAt, days), lateUntil);
        return Collections.max(List.of(time.plusDays(dueAt, days).plus(rest), dueAt, lateUntil));
    }

    public boolean isLate(Instant received) {
        return received.isAfter(dueAt);
    }

    public boolean takesLateAnswers() {
        return closesAt.isAfter(dueAt);
    }

    /** The points for an answer that earned {@code credit}, from 0 to 1, after any penalty. */
    public BigDecimal score(BigDecimal points, BigDecimal credit, Instant received) {
        BigDecimal kept = BigDecimal.valueOf(isLate(received) ? 100 - latePenalty : 100, 2);
        return points.multiply(credit).multiply(kept).setScale(2, RoundingMode.HALF_UP);
    }

    /** Why an answer received then cannot be taken. */
    public Optional<String> barrier(Instant received, int attemptsUsed, CourseTime time) {
        return outOfTime(received, time)
                .or(() -> Optional.of("Start this assignment first.").filter(reason -> awaitsStart()))
                .or(() -> Optional.of("You have no attempts left for this exercise.")
                        .filter(reason -> attemptsUsed >= attemptLimit.orElse(Integer.MAX_VALUE)));
    }

    /** Why that instant is outside the student's time. */
    public Optional<String> outOfTime(Instant instant, CourseTime time) {
        if (instant.isBefore(opensAt)) {
            return Optional.of("This assignment opens on " + time.show(opensAt) + ".");
        }
        if (!instant.isAfter(endsAt())) {
            return Optional.empty();
        }
        return Optional.of(
                startedAt.isPresent()
                        ? "Your time ended on " + time.exact(endsAt()) + "."
                        : "This assignment closed on " + time.show(closesAt) + ".");
    }

    /** Now: {@code upcoming}, {@code open}, {@code late} or {@code closed}. */
    public String phase() {
        Instant now = Instant.now();
        return now.isBefore(opensAt) ? "upcoming" : isOver() ? "closed" : isLate(now) ? "late" : "open";
    }
}
