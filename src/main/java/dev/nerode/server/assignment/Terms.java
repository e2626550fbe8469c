package dev.nerode.server.assignment;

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

/** An assignment's deadlines and limit for one student. An extension moves the late window with the due time. */
public record Terms(
        Instant opensAt,
        Instant dueAt,
        Instant closesAt,
        int latePenalty,
        OptionalInt attemptLimit,
        Counted counted,
        boolean extended) {

    public static Terms of(Assignment assignment, Optional<Extension> extension, CourseTime time) {
        // If the class's due time moves past an extension, the student has at least what the class has.
        Instant dueAt = extension
                .map(granted -> granted.dueAt)
                .filter(assignment.dueAt::isBefore)
                .orElse(assignment.dueAt);
        int extra = extension.map(granted -> granted.extraAttempts).orElse(0);
        return new Terms(
                assignment.opensAt,
                dueAt,
                closesAt(assignment, dueAt, time),
                assignment.latePenalty,
                assignment.attemptLimit == null ? OptionalInt.empty() : OptionalInt.of(assignment.attemptLimit + extra),
                assignment.counted,
                !dueAt.equals(assignment.dueAt) || extra > 0);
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
        if (received.isBefore(opensAt)) {
            return Optional.of("This assignment opens on " + time.show(opensAt) + ".");
        }
        if (received.isAfter(closesAt)) {
            return Optional.of("This assignment closed on " + time.show(closesAt) + ".");
        }
        return attemptsUsed >= attemptLimit.orElse(Integer.MAX_VALUE)
                ? Optional.of("You have no attempts left for this exercise.")
                : Optional.empty();
    }

    /** Now: {@code upcoming}, {@code open}, {@code late} or {@code closed}. */
    public String phase() {
        Instant now = Instant.now();
        return now.isBefore(opensAt) ? "upcoming" : !isLate(now) ? "open" : now.isAfter(closesAt) ? "closed" : "late";
    }
}
