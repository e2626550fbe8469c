package dev.nerode.server.background;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Repeats each of the server's own jobs on a thread of its own. Unlike Quarkus's scheduler, it lets a job end before
 * the database is closed, so a stopping node gives up its leases and logs no failure.
 */
@ApplicationScoped
public class BackgroundJobs {
    private static final Logger LOG = Logger.getLogger(BackgroundJobs.class);

    /** How long a stopping server waits for its jobs. One that takes longer has its transaction rolled back. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(0, job -> {
        Thread thread = new Thread(job, "background");
        thread.setDaemon(true);
        return thread;
    });

    private final List<Future<?>> jobs = new CopyOnWriteArrayList<>();
    private final FailureLog failures = new FailureLog(LOG::error);

    /** Runs {@code job} after each {@code pause}. A long job asks {@link #stopping} between its steps. */
    public void repeat(String name, Duration pause, Runnable job) {
        threads.setCorePoolSize(jobs.size() + 1);
        jobs.add(threads.scheduleWithFixedDelay(
                () -> attempt(name, job), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS));
    }

    public boolean stopping() {
        return threads.isShutdown();
    }

    /** Nothing may escape, since that would end the repeats. */
    @ActivateRequestContext
    void attempt(String name, Runnable job) {
        try {
            job.run();
        } catch (RuntimeException | Error failure) {
            if (stopping()) {
                LOG.warn(name + " failed as the server stopped. " + FailureLog.stackTrace(failure));
            } else {
                failures.write(name + " failed, and will be tried again.", failure);
            }
        }
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        threads.shutdown();
        threads.awaitTermination(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }
}
