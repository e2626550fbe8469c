package dev.nerode.server.answer;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The part of an exercise page below the prompt. {@code shown} is the id of the attempt whose feedback this is, or 0.
 */
public record Workspace(
        AnswerFields fields, Optional<Feedback> feedback, List<Attempt> attempts, long count, long shown) {
    public record Attempt(long id, String verdict, String heading, String summary, Instant receivedAt) {}

    /** The same feedback and attempts, with something else in the form. */
    public Workspace holding(AnswerFields other) {
        return new Workspace(other, feedback, attempts, count, shown);
    }

    public long number(int index) {
        return count - index;
    }

    /** Whether the feedback says why an answer was not taken, and so belongs to no attempt. */
    public boolean refused() {
        return feedback.isPresent() && shown == 0;
    }

    public boolean solved() {
        return feedback.filter(given -> given.verdict().equals("equal")).isPresent();
    }
}
