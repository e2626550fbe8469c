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
 * Bounds the practice attempts, so that nobody can fill the disk. Guests share one allowance, and their attempts also
 * go when they are old. The largest go first, which spares ordinary students' attempts when someone floods the server.
 * Each account has an allowance of its own, and no age limit.
 */
@ApplicationScoped
public class PracticeExpiry {
    static final Duration LIFETIME = Duration.ofDays(120);

    static final long MOST_FOR_AN_ACCOUNT = 5000;

    private static final long MOST_WEIGHT = 200_000;
    private static final int BATCH = 1000;

    void start(@Observes StartupEvent event, BackgroundJobs background) {
        background.repeat("Trimming practice attempts", Duration.ofMinutes(1), () -> trimTo(MOST_WEIGHT));
    }

    void trimTo(long mostWeight) {
        QuarkusTransaction.requiringNew()
                .run(() -> PracticeAttempt.delete(
                        "accountId is null and receivedAt < ?1", Instant.now().minus(LIFETIME)));
        boolean more = true;
        while (more) {
            more = QuarkusTransaction.requiringNew().call(() -> dropSome(PracticeOwner.ALL_GUESTS, "", mostWeight));
        }
    }

    /** Right answers go last, since they are the account's progress. Needs a transaction. */
    static void trimAccount(long accountId, long mostWeight) {
        dropSome(PracticeOwner.account(accountId), "case when verdict = 'equal' then 1 else 0 end, ", mostWeight);
    }

    /** Returns whether more must go. {@code sparing} begins the order in which they go. */
    private static boolean dropSome(PracticeOwner whose, String sparing, long mostWeight) {
        EntityManager entities = PracticeAttempt.getEntityManager();
        String from = " from PracticeAttempt where " + whose.condition();
        long excess = entities.createQuery("select coalesce(sum(weight), 0)" + from, Long.class)
                        .setParameter(1, whose.key())
                        .getSingleResult()
                - mostWeight;
        if (excess <= 0) {
            return false;
        }
        List<Long> dropped = new ArrayList<>();
        for (Object[] row : entities.createQuery(
                        "select id, weight" + from + " order by " + sparing + "weight desc, id", Object[].class)
                .setParameter(1, whose.key())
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
