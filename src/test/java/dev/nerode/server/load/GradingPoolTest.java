package dev.nerode.server.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.theory.automata.Budget;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GradingPoolTest {
    private final AtomicLong processorTime = new AtomicLong();
    private final List<Long> rests = new CopyOnWriteArrayList<>();
    private final GradingPool pool = new GradingPool(1, 1, processorTime::get, rests::add, new SimpleMeterRegistry());
    private final CompletableFuture<Object> gate = new CompletableFuture<>();
    private final List<String> order = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    private void queue(String client) {
        Thread thread = new Thread(() -> pool.run(client, 10, () -> order.add(client) && gate.join() != null));
        threads.add(thread);
        thread.start();
        while (pool.jobs() < threads.size() || thread.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
    }

    private void drain() throws InterruptedException {
        gate.complete(true);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private void assertRefused(String client, int status) {
        assertThatThrownBy(() -> pool.run(client, 10, () -> 0)).isInstanceOfSatisfying(Overload.class, refusal -> {
            assertThat(refusal.status()).isEqualTo(status);
            assertThat(refusal.seconds()).isPositive();
        });
    }

    @Test
    void aClientsBacklogWaitsBehindEveryoneElse() throws InterruptedException {
        List.of("flood", "flood", "flood", "ada", "bo").forEach(this::queue);
        drain();
        assertThat(order).containsExactly("flood", "ada", "bo", "flood", "flood");
    }

    @Test
    void aLongJobGivesUpItsSlot() {
        CompletableFuture<Object> slow = new CompletableFuture<>();
        CompletableFuture<Object> job = CompletableFuture.supplyAsync(() -> pool.run("flood", 10, () -> {
            processorTime.addAndGet(1_000_000_000L);
            Budget.standard().spend(1_000_000);
            slow.complete(true);
            return gate.join();
        }));
        slow.join();
        assertThat(pool.run("ada", 10, () -> "graded")).isEqualTo("graded");
        gate.complete("too");
        assertThat(job.join()).isEqualTo("too");
    }

    /**
     * In a job: a second's work, and then steps of one millisecond, each after another student, until one is followed
     * by a rest.
     */
    private long restAfterAMillisecond() {
        processorTime.addAndGet(1_000_000_000L);
        Budget.standard().spend(1_000_000);
        rests.clear();
        while (rests.isEmpty()) {
            CompletableFuture.runAsync(() -> pool.run("ada", 10, () -> 0)).join();
            processorTime.addAndGet(1_000_000);
            Budget.standard().spend(1_000_000);
        }
        return rests.get(0) / 1_000_000;
    }

    @Test
    void aSecondLongJobRestsLongerUnlessAnotherWaitsForTheLane() throws InterruptedException {
        assertThat(pool.run("flood", 1000, this::restAfterAMillisecond)).isEqualTo(9);
        Thread other = new Thread(() -> pool.run("bo", 10, () -> {
            processorTime.addAndGet(1_000_000_000L);
            Budget.standard().spend(1_000_000);
            return 0;
        }));
        pool.run("flood", 1000, () -> {
            assertThat(restAfterAMillisecond()).isEqualTo(39);
            other.start();
            while (other.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
            return assertThat(restAfterAMillisecond()).isEqualTo(9);
        });
        other.join();
    }

    @Test
    void aFullLineAndAFullPoolRefuse() throws InterruptedException {
        IntStream.range(0, GradingPool.FILLING).forEach(i -> queue("flood"));
        assertRefused("flood", 429);
        IntStream.range(GradingPool.FILLING, GradingPool.MOST_OF_ALL).forEach(i -> queue("student " + i));
        assertRefused("ada", 503);
        drain();
        assertThat(pool.jobs()).isZero();
    }

    private long costly() {
        return pool.run("flood", 10, () -> processorTime.addAndGet(100_000_000_000L));
    }

    @Test
    void aCostlyClientIsServedWhenTheOthersHaveGone() {
        costly();
        costly();
        assertThat(pool.run("ada", 10, () -> "graded")).isEqualTo("graded");
        assertThat(pool.run("flood", 10, () -> "graded")).isEqualTo("graded");
    }

    @Test
    void aCostlyClientIsRefusedWhileOthersKeepComing() {
        pool.run("ada", 10, () -> 0);
        CompletableFuture<Void> flood =
                CompletableFuture.runAsync(() -> IntStream.range(0, 50).forEach(i -> costly()));
        for (int student = 0; !flood.isDone(); student++) {
            assertThat(pool.run("student " + student, 10, () -> "graded")).isEqualTo("graded");
            LockSupport.parkNanos(1_000_000);
        }
        assertThatThrownBy(flood::join).cause().isInstanceOfSatisfying(Overload.class, refusal -> {
            assertThat(refusal.status()).isEqualTo(429);
            assertThat(refusal.seconds()).isGreaterThan(60);
        });
    }
}
