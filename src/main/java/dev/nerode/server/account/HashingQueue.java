package dev.nerode.server.account;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Runs the work that hashes a password on a few threads of its own, so a job that waits holds no thread. Addresses take
 * turns, and each one's jobs run in the order of their arrival: a flood from one address barely delays the others.
 */
@ApplicationScoped
public class HashingQueue {
    /** A flood of sign-ins leaves half the processors to grading and pages. */
    static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

    /** Enough for a lecture hall behind one address, with room left for everyone else. */
    static final int MOST_OF_AN_ADDRESS = 600;

    static final int MOST_OF_ALL = 1000;

    /** A proxy must wait longer than this for a reply. Browsers give up after about five minutes. */
    public static final Duration LONGEST_WAIT = Duration.ofMinutes(4);

    private record Job(Runnable work, Runnable refusal, long arrivedAt) {}

    private final ExecutorService threads;
    private final LongSupplier nanoTime;
    private final MeterRegistry meters;

    /** No queue is empty, and the first is that of the address whose turn is next. */
    private final Map<String, Queue<Job>> byAddress = new LinkedHashMap<>();

    private int waiting;

    @Inject
    HashingQueue(MeterRegistry meters) {
        this(THREADS, System::nanoTime, meters);
    }

    HashingQueue(int size, LongSupplier nanoTime, MeterRegistry meters) {
        this.threads = Executors.newFixedThreadPool(size, job -> {
            Thread thread = new Thread(job, "hashing");
            thread.setDaemon(true);
            return thread;
        });
        this.nanoTime = nanoTime;
        this.meters = meters;
        meters.gauge("nerode.hashing.waiting", this, HashingQueue::waiting);
    }

    /**
     * Returns false, and runs nothing, if there is no room. Otherwise one of the queue's threads later runs either
     * {@code work} or, if that has waited too long or the server is stopping, {@code refusal}.
     */
    synchronized boolean offer(String address, Runnable work, Runnable refusal) {
        Queue<Job> jobs = byAddress.getOrDefault(address, new ArrayDeque<>());
        if (threads.isShutdown() || waiting >= MOST_OF_ALL || jobs.size() >= MOST_OF_AN_ADDRESS) {
            countRefusal();
            return false;
        }
        jobs.add(new Job(work, refusal, nanoTime.getAsLong()));
        byAddress.putIfAbsent(address, jobs);
        waiting++;
        // There is one task for each job, but a task chooses its job only when a thread is free.
        threads.execute(() -> next().run());
        return true;
    }

    synchronized int waiting() {
        return waiting;
    }

    /** Overdue jobs go first, since refusing them takes no time. Finding one costs a step for each address. */
    private synchronized Runnable next() {
        long now = nanoTime.getAsLong();
        Optional<Map.Entry<String, Queue<Job>>> overdue = byAddress.entrySet().stream()
                .filter(entry ->
                        threads.isShutdown() || now - entry.getValue().element().arrivedAt() > LONGEST_WAIT.toNanos())
                .findFirst();
        Map.Entry<String, Queue<Job>> chosen =
                overdue.orElseGet(() -> byAddress.entrySet().iterator().next());
        String address = chosen.getKey();
        Queue<Job> jobs = chosen.getValue();
        Job job = jobs.remove();
        waiting--;
        if (jobs.isEmpty()) {
            byAddress.remove(address);
        }
        if (overdue.isPresent()) {
            countRefusal();
            return job.refusal();
        }
        if (byAddress.remove(address) != null) {
            byAddress.put(address, jobs);
        }
        return job.work();
    }

    private void countRefusal() {
        meters.counter("nerode.hashing.refusals").increment();
    }

    /** Lets the running jobs end, and refuses those that still wait, while their replies can still be sent. */
    void stop(@Observes ShutdownDelayInitiatedEvent event) throws InterruptedException {
        synchronized (this) {
            threads.shutdown();
        }
        threads.awaitTermination(5, TimeUnit.SECONDS);
    }
}
