package dev.nerode.server.print;

import dev.nerode.server.load.Memo;
import dev.nerode.server.load.Overload;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Runs one request's jobs in the grading pool until its time is used up, and then throws {@link Overload}. The first job
 * always runs, and every result is kept, so each further request gets further.
 */
final class LimitedTurn implements Memo.Turn {
    private final Memo.Turn pool;
    private final long endsAt;
    private boolean worked;
    private String place = "";

    LimitedTurn(Memo.Turn pool, Duration time) {
        this.pool = pool;
        this.endsAt = System.nanoTime() + time.toNanos();
    }

    @Override
    public <T> T take(Supplier<T> job) {
        if (worked && System.nanoTime() - endsAt >= 0) {
            throw new Overload(503, 1);
        }
        T result = pool.take(job);
        worked = true;
        return result;
    }

    /** Notes how far the work has got, as in "exercise 2 of 5", for someone who has to wait. */
    void reach(String place) {
        this.place = place;
    }

    String place() {
        return place;
    }

    boolean hasWorked() {
        return worked;
    }
}
