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
 * An assignment's deadlines and limits for one student. The late window moves with the due time.
 *
 * @param extended whether an extension changes them. An accommodation does not set it, since a student's page shows it
 *
 * @param addedMinutes how much of their time comes from an extension's minutes and an accommodation's factor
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
        int addedMinutes,
        OptionalInt minutes,
        boolean needsStart,
        Optional<Instant> startedAt) {
    /**
     * The terms of a student who has not started. Their section's dates replace the class's, and an accommodation's days
     * come on top. An extension's due time holds if it is later still. Added minutes of both kinds come last.
     */
    public static Terms of(Assignment assignment, Allowances allowances, CourseTime time) {
        Optional<SectionDates> section = Optional.ofNullable(allowances.sectionDates());
        Instant sectionDue = section.map(dates -> dates.dueAt).orElse(assignment.dueAt);
        Instant sectionClose = closesAt(assignment, sectionDue, time);
        Optional<Accommodation> accommodation = Optional.ofNullable(allowances.accommodation())
                .filter(granted -> granted.since == null || !sectionClose.isBefore(granted.since));
        Instant standing = time.plusDays(
                sectionDue,
                accommodation.map(granted -> granted.daysOn(assignment)).orElse(0));
        Optional<Extension> extension = Optional.ofNullable(allowances.extension());
        Instant dueAt = extension
                .map(granted -> granted.dueAt)
                .filter(standing::isBefore)
                .orElse(standing);
        int extra = extension.map(granted -> granted.extraAttempts).orElse(0);
        int extended = extension.map(granted -> granted.extraMinutes).orElse(0);
        int added = extended
                + accommodation.map(granted -> granted.minutesOn(assignment)).orElse(0);
        return new Terms(
                section.map(dates -> dates.opensAt).orElse(assignment.opensAt),
                dueAt.plus(added, ChronoUnit.MINUTES),
                Collections.max(List.of(closesAt(assignment, dueAt, time), sectionClose))
                        .plus(added, ChronoUnit.MINUTES),
                assignment.latePenalty,
                assignment.attemptLimit == null ? OptionalInt.empty() : OptionalInt.of(assignment.attemptLimit + extra),
                assignment.counted,
                !dueAt.equals(standing) || extra > 0 || extended > 0,
                added,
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
                addedMinutes,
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

    public boolean hasOpened() {
        return !Instant.now().isBefore(opensAt);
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
        return Collections.max(List.of(time.plusDays(dueAt, days).plus(rest), dueAt));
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
        return !hasOpened() ? "upcoming" : isOver() ? "closed" : isLate(now) ? "late" : "open";
    }
}
