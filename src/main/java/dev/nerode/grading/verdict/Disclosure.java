package dev.nerode.grading.verdict;

/**
 * How much of a grade an exercise shows its students: at most {@code most}, and each part only after so many attempts.
 */
public record Disclosure(Level most, int counterexampleAfter, int hintsAfter) {
    public static final Disclosure ALL = new Disclosure(Level.HINTS, 0, 0);

    public enum Level {
        VERDICT,
        COUNTEREXAMPLE,
        HINTS
    }

    public Disclosure atMost(Level limit) {
        return limit.compareTo(most) < 0 ? new Disclosure(limit, counterexampleAfter, hintsAfter) : this;
    }

    /** {@code attempts} includes the one that is being shown. */
    public Level after(long attempts) {
        if (most == Level.VERDICT || attempts < counterexampleAfter) {
            return Level.VERDICT;
        }
        return most == Level.COUNTEREXAMPLE || attempts < hintsAfter ? Level.COUNTEREXAMPLE : Level.HINTS;
    }

    /** What a student who keeps trying will get to see; empty if there is no more. */
    public String toCome(long attempts) {
        if (after(attempts) == most) {
            return "";
        }
        return after(attempts) == Level.VERDICT
                ? "You will see what is wrong after " + counterexampleAfter + " attempts."
                : "You will get hints after " + hintsAfter + " attempts.";
    }
}
