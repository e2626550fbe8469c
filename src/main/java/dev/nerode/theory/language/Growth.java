package dev.nerode.theory.language;

/**
 * How far a counter without a bound of its own is followed, in case another part of the condition bounds it. Such a
 * bound is made of the constants in the condition's comparisons. Giving up only ever refuses a condition.
 */
final class Growth {
    private static final long LEAST_LIMIT = 32;

    private long largestConstant;

    void allowFor(long constant) {
        largestConstant = Math.max(largestConstant, Math.abs(constant));
    }

    boolean isBeyond(long value) {
        return Math.abs(value) > LEAST_LIMIT + 4 * largestConstant;
    }
}
