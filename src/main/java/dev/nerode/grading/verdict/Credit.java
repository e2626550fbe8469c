package dev.nerode.grading.verdict;

import java.math.BigDecimal;

/**
 * The share of an exercise's points that an answer earns, and one line on why. The line gives no word or place away.
 */
public record Credit(int percent, String reason) {
    public static final Credit FULL = new Credit(100, "");
    public static final Credit NONE = new Credit(0, "");

    /** No wrong answer earns more. */
    public static final int MOST_IF_WRONG = 90;

    /** For an answer of several parts, of which not all are right. */
    public static Credit forParts(int right, int all, String part) {
        int percent = 100 * right / all;
        return new Credit(
                Math.min(MOST_IF_WRONG, percent),
                right + " of " + Sentences.counted(all, part) + (right == 1 || all == 1 ? " is" : " are") + " right"
                        + (percent > MOST_IF_WRONG ? ", and no wrong answer earns more than this." : "."));
    }

    /** From 0 to 1. */
    public BigDecimal share() {
        return BigDecimal.valueOf(percent, 2);
    }

    public String line() {
        if (reason.isEmpty()) {
            return percent == 0 || percent == 100 ? "" : percent + "% credit.";
        }
        return (percent == 0 ? "No credit: " : percent + "% credit: ") + reason;
    }
}
