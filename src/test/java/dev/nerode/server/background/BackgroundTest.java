package dev.nerode.server.background;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    private final BackgroundJobs background = new BackgroundJobs();

    @Test
    void stoppingWaitsForTheJobUnderWayAndBeginsNoOther() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        AtomicInteger ended = new AtomicInteger();
        background.repeat("A job", Duration.ofMillis(1), () -> {
            begun.countDown();
            while (!background.stopping()) {
                LockSupport.parkNanos(1_000_000);
            }
            LockSupport.parkNanos(50_000_000);
            ended.incrementAndGet();
        });
        begun.await();
        background.stop(new ShutdownEvent());
        assertThat(ended).hasValue(1);
    }

    @Test
    void aJobOutlivesItsFailuresAndASlowNeighbour() throws Exception {
        CountDownLatch runs = new CountDownLatch(3);
        background.repeat("A slow job", Duration.ofMillis(1), () -> {
            while (!background.stopping()) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        background.repeat("A job that is meant to fail", Duration.ofMillis(5), () -> {
            runs.countDown();
            throw new StackOverflowError();
        });
        assertThat(runs.await(1, TimeUnit.MINUTES)).isTrue();
        background.stop(new ShutdownEvent());
    }
}
