package dev.nerode.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.Arc;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** For tests that hold requests up, and look at the server meanwhile. */
public final class Waiting {
    /** Only ends a test that would otherwise hang. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Waiting() {}

    /** Starts each of {@code count} calls on a thread of its own. */
    public static <T> List<CompletableFuture<T>> atOnce(int count, IntFunction<T> call) {
        return IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> call.apply(i), job -> new Thread(job).start()))
                .toList();
    }

    public static <T> List<T> results(List<CompletableFuture<T>> calls) {
        return calls.stream().map(CompletableFuture::join).toList();
    }

    public static void until(String what, BooleanSupplier condition) {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(end);
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Background jobs borrow a connection now and then, so this looks for a moment at which none is in use. */
    public static void untilNoConnectionIsInUse() {
        AgroalDataSource pool = Arc.container().instance(AgroalDataSource.class).get();
        pool.getConfiguration().setMetricsEnabled(true);
        until("no connection is in use", () -> pool.getMetrics().activeCount() == 0);
    }
}
