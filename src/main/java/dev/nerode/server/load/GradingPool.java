package dev.nerode.server.load;

import dev.nerode.theory.automata.Budget;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Bounds the engine's work on this node. Each client runs one job at a time and then queues behind the others. A job
 * that proves long moves to a slow lane, where it rests while others want the pool. A client that has used up its share
 * of processor time waits for a lull, and is refused if another comes first.
 */
@ApplicationScoped
public class GradingPool {
    /** From this many jobs on, the remaining room is kept for clients who have few. */
    static final int FILLING = 64;

    private static final int FEW = 4;
    /** Each job holds a worker thread. This is half of them, which leaves the rest for pages. */
    static final int MOST_OF_ALL = 100;

    private static final long SECOND = 1_000_000_000L;
    /** The processor time that a rested client may use at once. */
    private static final long BURST = 3 * SECOND;
    /** After this long without another client's job, nobody else wants the pool. */
    private static final long LULL = SECOND;

    /** A job that takes more processor time than this moves to the slow lane. Homework takes far less. */
    private static final long LONG_JOB = SECOND / 50;
    /** A slow job rests only while others come more often than this. */
    private static final long CROWDED = SECOND / 20;

    private static final int RESTS_PER_WORK = 9;
    /**
     * A client that sends one long job after another rests longer, because collecting its garbage slows the others too.
     */
    private static final int RESTS_IN_DEBT = 39;

    private static final long BYTES_A_SLOW_JOB = 200L << 20;
    private static final int BUSY_SECONDS = 5;
    private static final int CLIENTS_BEFORE_A_SWEEP = 1000;

    private final Semaphore slots;
    private final Semaphore slowSlots;
    private final LongSupplier processorTime;
    private final LongConsumer rest;
    private final MeterRegistry meters;
    private final Map<String, ClientQueue> queues = new HashMap<>();
    private int present;
    private String lastClient = "";
    private long lastAt = System.nanoTime() - LULL;
    /** When a client other than {@link #lastClient} last came. */
    private long otherAt = lastAt;

    /** One client's jobs and its account of processor time. */
    private static final class ClientQueue {
        final Semaphore turn = new Semaphore(1, true);
        int present;
        /** When the client's share will have covered the work done so far. Until then the client is in debt. */
        long paidAt = System.nanoTime();
    }

    /** One job's place, in either lane. */
    private final class Slot {
        final String client;
        final boolean inDebt;
        final long start = processorTime.getAsLong();
        long rested = start + LONG_JOB;
        Semaphore lane = slots;

        Slot(String client, boolean inDebt) {
            this.client = client;
            this.inDebt = inDebt;
            slots.acquireUninterruptibly();
        }

        void pause() {
            long worked = processorTime.getAsLong() - rested;
            if (worked <= 0) {
                return;
            }
            rested += worked;
            if (lane.equals(slots)) {
                slots.release();
                lane = slowSlots;
                slowSlots.acquireUninterruptibly();
            }
            if (System.nanoTime() - anotherAt(client) < CROWDED) {
                // The longer rest must not hold up the next slow job, which may be someone's first.
                int rests = inDebt && !slowSlots.hasQueuedThreads() ? RESTS_IN_DEBT : RESTS_PER_WORK;
                rest.accept(rests * Math.min(worked, LONG_JOB));
            }
        }
    }

    @Inject
    GradingPool(MeterRegistry meters) {
        this(
                2 * Runtime.getRuntime().availableProcessors(),
                (int) Math.max(
                        1,
                        Math.min(
                                Runtime.getRuntime().availableProcessors() / 2,
                                Runtime.getRuntime().maxMemory() / BYTES_A_SLOW_JOB)),
                ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime,
                LockSupport::parkNanos,
                meters);
    }

    GradingPool(int size, int slowSize, LongSupplier processorTime, LongConsumer rest, MeterRegistry meters) {
        this.rest = rest;
        this.slowSlots = new Semaphore(slowSize, true);
        this.slots = new Semaphore(size, true);
        this.processorTime = processorTime;
        this.meters = meters;
        meters.gauge("nerode.grading.jobs", this, GradingPool::jobs);
    }

    /**
     * Runs {@code job} on this thread in its turn, or throws {@link Overload}. The client's share is one in
     * {@code parts} of a core.
     */
    <T> T run(String client, int parts, Supplier<T> job) {
        ClientQueue queue = enter(client);
        queue.turn.acquireUninterruptibly();
        try {
            checkShare(client, queue, parts);
            Slot slot = new Slot(client, debt(queue) > SECOND);
            try {
                return Budget.pausing(slot::pause, job);
            } finally {
                slot.lane.release();
                charge(queue, processorTime.getAsLong() - slot.start, parts);
            }
        } finally {
            queue.turn.release();
            leave(queue);
        }
    }

    /** The number of jobs that are running or waiting. */
    synchronized int jobs() {
        return present;
    }

    private synchronized ClientQueue enter(String client) {
        long now = System.nanoTime();
        if (queues.size() > CLIENTS_BEFORE_A_SWEEP + present) {
            queues.values().removeIf(queue -> queue.present == 0 && queue.paidAt - now < SECOND);
        }
        ClientQueue queue = queues.computeIfAbsent(client, key -> new ClientQueue());
        if ((present >= FILLING && queue.present >= FEW) || present >= MOST_OF_ALL) {
            throw refuse(queue.present >= FEW ? 429 : 503, BUSY_SECONDS);
        }
        otherAt = client.equals(lastClient) ? otherAt : lastAt;
        lastClient = client;
        lastAt = now;
        queue.present++;
        present++;
        notifyAll();
        return queue;
    }

    private synchronized long debt(ClientQueue queue) {
        return queue.paidAt - System.nanoTime();
    }

    private synchronized void checkShare(String client, ClientQueue queue, int parts) {
        long owed = debt(queue) - BURST * parts;
        if (owed > 0 && !awaitLull(client)) {
            throw refuse(429, owed / SECOND + 1);
        }
    }

    /** Waits until no other client has come for a {@link #LULL}. Returns false as soon as one comes. */
    private synchronized boolean awaitLull(String client) {
        long last = anotherAt(client);
        try {
            while (anotherAt(client) == last) {
                long left = last + LULL - System.nanoTime();
                if (left <= 0) {
                    return true;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private synchronized long anotherAt(String client) {
        return client.equals(lastClient) ? otherAt : lastAt;
    }

    private synchronized void charge(ClientQueue queue, long nanos, int parts) {
        long now = System.nanoTime();
        // Work done while nobody else wanted the pool must not pile up without end.
        queue.paidAt = now + Math.min(Math.max(0, queue.paidAt - now), BURST * parts) + nanos * parts;
        meters.timer("nerode.grading").record(nanos, TimeUnit.NANOSECONDS);
    }

    private synchronized void leave(ClientQueue queue) {
        queue.present--;
        present--;
    }

    private Overload refuse(int status, long seconds) {
        meters.counter("nerode.grading.refusals", "status", String.valueOf(status))
                .increment();
        return new Overload(status, seconds);
    }
}
