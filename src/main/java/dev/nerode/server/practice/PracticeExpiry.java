package dev.nerode.server.practice;

import dev.nerode.server.background.BackgroundJobs;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Deletes practice attempts that are old or over the total allowance, so that visitors cannot fill the disk. The
 * largest go first, which spares ordinary students' attempts when someone floods the server.
 */
@ApplicationScoped
public class PracticeExpiry {
    static final Duration LIFETIME = Duration.ofDays(120);

    private static final long MOST_WEIGHT = 200_000;
    private static final int BATCH = 1000;

    void start(@Observes StartupEvent event, BackgroundJobs background) {
        background.repeat("Trimming practice attempts", Duration.ofMinutes(1), () -> trimTo(MOST_WEIGHT));
    }

    void trimTo(long mostWeight) {
        QuarkusTransaction.requiringNew()
                .run(() ->
                        PracticeAttempt.delete("receivedAt < ?1", Instant.now().minus(LIFETIME)));
        boolean more = true;
        while (more) {
            more = QuarkusTransaction.requiringNew().call(() -> dropSome(mostWeight));
        }
    }

    private static boolean dropSome(long mostWeight) {
        EntityManager entities = PracticeAttempt.getEntityManager();
        long excess = entities.createQuery("select coalesce(sum(weight), 0) from PracticeAttempt", Long.class)
                        .getSingleResult()
                - mostWeight;
        if (excess <= 0) {
            return false;
        }
        List<Long> dropped = new ArrayList<>();
        for (Object[] row : entities.createQuery(
                        "select id, weight from PracticeAttempt order by weight desc, id", Object[].class)
                .setMaxResults(BATCH)
                .getResultList()) {
            if (excess > 0) {
                dropped.add((Long) row[0]);
                excess -= (Integer) row[1];
            }
        }
        PracticeAttempt.delete("id in ?1", dropped);
        return excess > 0;
    }
}
