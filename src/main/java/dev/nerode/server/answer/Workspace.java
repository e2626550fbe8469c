package dev.nerode.server.answer;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The part of an exercise page below the prompt. {@code shown} is the id of the attempt whose feedback this is, or 0.
 * {@code drafts} is the JSON of the account's drafts for the page, and empty if drafts stay in the browser.
 */
public record Workspace(
        AnswerFields fields,
        Optional<Feedback> feedback,
        List<Attempt> attempts,
        long count,
        long shown,
        String drafts) {
    public record Attempt(long id, String verdict, String heading, String summary, Instant receivedAt, Worth worth) {}

    /**
     * What an attempt has earned.
     *
     * @param amount its points or its credit, in words; empty if it has neither
     * @param counts whether the mark is this attempt's
     * @param commented whether staff have said something about it
     */
    public record Worth(String amount, boolean counts, boolean late, boolean commented) {
        public static final Worth NONE = new Worth("", false, false, false);
    }

    public Workspace(AnswerFields fields, Optional<Feedback> feedback, List<Attempt> attempts, long count, long shown) {
        this(fields, feedback, attempts, count, shown, "");
    }

    Workspace withDrafts(String json) {
        return new Workspace(fields, feedback, attempts, count, shown, json);
    }

    /** The same feedback and attempts, with something else in the form. */
    public Workspace holding(AnswerFields other) {
        return new Workspace(other, feedback, attempts, count, shown, drafts);
    }

    public long number(int index) {
        return count - index;
    }

    /** Whether the feedback says why an answer was not taken, and so belongs to no attempt. */
    public boolean refused() {
        return feedback.isPresent() && shown == 0;
    }

    /** Whether the feedback says that an answer is right or wrong. */
    public boolean isJudged() {
        return feedback.filter(
                        given -> List.of("equal", "different", "breaks-rule").contains(given.verdict()))
                .isPresent();
    }

    public boolean solved() {
        return feedback.filter(given -> given.verdict().equals("equal")).isPresent();
    }
}
