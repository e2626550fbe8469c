package dev.nerode.server.regrade;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.background.FailureLog;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.GradeCorrections;
import dev.nerode.server.store.DatabaseFailures;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jboss.logging.Logger;

/** Carries out the queued regrades in the background. Any node may carry on any of them. */
@ApplicationScoped
public class RegradeJob {
    private static final Logger LOG = Logger.getLogger(RegradeJob.class);

    /** A failure may be temporary, so one alone does not end a regrade. */
    private static final int MOST_TRIES = 3;

    private final ExerciseVersions versions;
    private final GradeCorrections corrections;
    private final BackgroundJobs background;
    private final DatabaseFailures database;

    RegradeJob(
            ExerciseVersions versions,
            GradeCorrections corrections,
            BackgroundJobs background,
            DatabaseFailures database) {
        this.database = database;
        this.versions = versions;
        this.corrections = corrections;
        this.background = background;
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Regrading", Duration.ofSeconds(1), this::work);
    }

    /** Takes each unfinished regrade as far as it goes. One that fails does not hold up those after it. */
    public void work() {
        for (Regrade regrade : read(() -> Regrade.<Regrade>list("not finished order by id"))) {
            try {
                carryOn(regrade);
            } catch (RuntimeException | Error failure) {
                if (!background.stopping()) {
                    countFailure(regrade, failure);
                }
            }
        }
    }

    /**
     * An outage or a wait for a lock is not the regrade's fault, and does not count. Nodes that fail at the same try
     * count it once.
     */
    void countFailure(Regrade seen, Throwable failure) {
        if (database.diagnose(failure)
                .filter(kind -> kind != DatabaseFailures.Kind.STATEMENT_TIMEOUT)
                .isPresent()) {
            return;
        }
        LOG.error("Regrade " + seen.id + " failed. " + FailureLog.stackTrace(failure));
        QuarkusTransaction.requiringNew().run(() -> {
            Regrade.update("tries = tries + 1 where id = ?1 and not finished and tries = ?2", seen.id, seen.tries);
            Regrade.update(
                    "finished = true, failure = ?1 where id = ?2 and not finished and tries >= ?3",
                    Regrade.reason(failure),
                    seen.id,
                    MOST_TRIES);
        });
    }

    private void carryOn(Regrade queued) {
        Assignment assignment = read(() -> queued.item().assignment());
        Reassessment reassessment = new Reassessment(queued.itemId, read(() -> versions.family(queued.versionId)));
        for (Optional<Regrade> next = unfinished(queued.id);
                next.isPresent() && !background.stopping();
                next = unfinished(queued.id)) {
            Regrade regrade = next.get();
            List<Long> members = Reassessment.members(assignment.courseId, regrade.afterMember);
            Reassessment.Graded graded =
                    reassessment.grade(members, submission -> submission.versionId != regrade.versionId);
            corrections.enter(
                    new GradeCorrections.Batch(
                            assignment.courseId,
                            assignment.id,
                            regrade.itemId,
                            regrade.versionId,
                            regrade.neverLower,
                            graded.withoutFailures(members),
                            graded.grades()),
                    () -> advance(regrade, members, graded));
        }
    }

    /** Runs under the ledger's locks, so of two nodes with the same batch only one finds the regrade where it was. */
    private static boolean advance(Regrade seen, List<Long> members, Reassessment.Graded graded) {
        Regrade regrade = Regrade.findById(seen.id);
        if (regrade == null || regrade.finished || regrade.afterMember != seen.afterMember) {
            return false;
        }
        regrade.finished = members.isEmpty();
        regrade.afterMember = members.isEmpty() ? regrade.afterMember : members.get(members.size() - 1);
        regrade.done = Math.min(regrade.total, regrade.done + graded.submissions());
        regrade.tries = 0;
        if (regrade.failure.isEmpty()) {
            regrade.failure = graded.failures().values().stream().findFirst().orElse("");
        }
        return true;
    }

    private static Optional<Regrade> unfinished(long id) {
        return read(() -> Regrade.<Regrade>findByIdOptional(id).filter(regrade -> !regrade.finished));
    }

    /** Each read has a transaction of its own, so it is fresh, and no connection is held while answers are graded. */
    private static <T> T read(Callable<T> query) {
        return QuarkusTransaction.requiringNew().call(query);
    }
}
