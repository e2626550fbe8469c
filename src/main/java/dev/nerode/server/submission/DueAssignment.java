package dev.nerode.server.submission;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.Course;
import java.time.Duration;
import java.time.Instant;

/**
 * An assignment that someone can still work on, or soon will.
 *
 * @param terms their own
 * @param progress as much of it as they may see, in words
 * @param done whether they are known to have solved all of it
 */
public record DueAssignment(
        Course course, Assignment assignment, Terms terms, boolean opens, String progress, boolean done) {
    /** The next time that matters: the due time, or the last moment for an answer if that is all that is left. */
    public Instant deadline() {
        return isLate() || terms.endsAt().isBefore(terms.dueAt()) ? terms.endsAt() : terms.dueAt();
    }

    public boolean isLate() {
        return terms.phase().equals("late");
    }

    public boolean isUpcoming() {
        return terms.phase().equals("upcoming");
    }

    /** What happens at the deadline, as the start of a sentence. */
    public String event() {
        return terms.isRunning() && deadline().equals(terms.endsAt())
                ? "Your time ends"
                : isLate() ? "Late answers until" : "Due";
    }

    public boolean isUrgent() {
        return !done && left().toHours() < 24;
    }

    /** Rounded down, so that it never promises too much. */
    public String timeLeft() {
        Duration left = left();
        return (left.toHours() >= 48
                        ? left.toDays() + " days"
                        : left.toHours() >= 2 ? left.toHours() + " hours" : Math.max(0, left.toMinutes()) + " min")
                + " left";
    }

    private Duration left() {
        return Duration.between(Instant.now(), deadline());
    }
}
