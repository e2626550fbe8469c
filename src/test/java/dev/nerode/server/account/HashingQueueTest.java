package dev.nerode.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.Waiting;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HashingQueueTest {
    private final AtomicLong clock = new AtomicLong();
    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final HashingQueue queue = new HashingQueue(1, clock::get, meters);
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @BeforeEach
    void occupyTheThread() {
        queue.offer("first", released::join, released::join);
        Waiting.until("the thread is busy", () -> queue.waiting() == 0);
    }

    @AfterEach
    void stop() throws InterruptedException {
        released.complete(null);
        queue.stop(new ShutdownDelayInitiatedEvent());
    }

    private boolean offer(String address, String name) {
        return queue.offer(address, () -> ran.add(name), () -> ran.add("refused " + name));
    }

    private List<String> run(int jobs) {
        released.complete(null);
        Waiting.until("all have run", () -> ran.size() >= jobs);
        return ran;
    }

    @Test
    void addressesTakeTurnsAndEachKeepsItsOrder() {
        List.of("a1", "a2", "a3", "a4", "b1", "c1", "b2").forEach(name -> offer(name.substring(0, 1), name));
        assertThat(run(7)).containsExactly("a1", "b1", "c1", "a2", "b2", "a3", "a4");
    }

    @Test
    void oneAddressCannotFillTheQueue() {
        for (int i = 0; i < HashingQueue.MOST_OF_AN_ADDRESS; i++) {
            assertThat(offer("campus", "job")).isTrue();
        }
        assertThat(offer("campus", "too many")).isFalse();
        for (int i = HashingQueue.MOST_OF_AN_ADDRESS; i < HashingQueue.MOST_OF_ALL; i++) {
            assertThat(offer("home " + i, "job")).isTrue();
        }
        assertThat(offer("another home", "too many")).isFalse();
        assertThat(run(HashingQueue.MOST_OF_ALL)).containsOnly("job");
        assertThat(offer("campus", "job")).isTrue();
        assertThat(meters.counter("nerode.hashing.refusals").count()).isEqualTo(2);
    }

    @Test
    void stoppingRefusesTheJobsThatWait() {
        offer("a", "a1");
        Thread.currentThread().interrupt();
        // The interrupt only spares this thread the wait for the running job.
        assertThatThrownBy(() -> queue.stop(new ShutdownDelayInitiatedEvent()))
                .isInstanceOf(InterruptedException.class);
        assertThat(offer("a", "a2")).isFalse();
        assertThat(run(1)).containsExactly("refused a1");
    }

    @Test
    void aJobThatHasWaitedTooLongIsRefusedBeforeAnyOtherRuns() {
        offer("a", "a1");
        offer("b", "b1");
        offer("b", "b2");
        clock.addAndGet(1);
        offer("a", "a2");
        clock.addAndGet(HashingQueue.LONGEST_WAIT.toNanos());
        assertThat(run(4)).containsExactly("refused a1", "refused b1", "refused b2", "a2");
    }
}
