package dev.nerode.theory.automata;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The work that one job may do, counted in steps and never in seconds, so that a verdict does not depend on the
 * machine. Memory is paid for in the same steps, which bounds it too. For one thread.
 */
public final class Budget {
    /** At most about a second of work and 50 MB of live data. */
    public static final long STANDARD_STEPS = 100_000_000;

    private static final int STEPS_PER_STORED_INT = 8;
    private static final long STEPS_BETWEEN_PAUSES = 1 << 18;
    private static final ThreadLocal<Runnable> PAUSE = new ThreadLocal<>();

    private long remaining;

    private Budget(long steps) {
        this.remaining = steps;
    }

    public static Budget standard() {
        return new Budget(STANDARD_STEPS);
    }

    public static Budget of(long steps) {
        return new Budget(steps);
    }

    public long remaining() {
        return Math.max(0, remaining);
    }

    public void spend(long steps) {
        long before = remaining;
        remaining -= steps;
        if (remaining < 0) {
            throw new OverBudgetException();
        }
        if ((before ^ remaining) >= STEPS_BETWEEN_PAUSES) {
            Optional.ofNullable(PAUSE.get()).ifPresent(Runnable::run);
        }
    }

    /**
     * Runs {@code job}, whose budgets call {@code pause} every few milliseconds of work. That may delay a result, never
     * change it.
     */
    public static <T> T pausing(Runnable pause, Supplier<T> job) {
        PAUSE.set(pause);
        try {
            return job.get();
        } finally {
            PAUSE.remove();
        }
    }

    /** Pays for {@code ints} 32-bit words of memory, before they are allocated. */
    public void store(long ints) {
        spend(Math.min(ints, Integer.MAX_VALUE) * STEPS_PER_STORED_INT);
    }

    /** Runs {@code job} on at most {@code steps} of this budget; empty if those did not suffice. */
    public <T> Optional<T> attempt(long steps, Function<Budget, T> job) {
        long granted = Math.min(steps, remaining());
        Budget share = new Budget(granted);
        try {
            return Optional.of(job.apply(share));
        } catch (OverBudgetException e) {
            return Optional.empty();
        } finally {
            remaining -= granted - share.remaining();
        }
    }
}
