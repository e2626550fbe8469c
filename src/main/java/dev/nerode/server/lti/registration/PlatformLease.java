package dev.nerode.server.lti.registration;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;

/** Which node sends a platform's scores. One at a time keeps the calls in sequence, as Canvas wants. */
@Entity
public class PlatformLease extends PanacheEntityBase {
    @Id
    public long platformId;

    public String holder = "";
    public Instant expiresAt = Instant.EPOCH;

    /** Takes or renews the lease. Returns false if another node holds it. */
    public static boolean take(long platformId, String holder, Duration time) {
        return QuarkusTransaction.requiringNew()
                .call(() -> update(
                                "holder = ?1, expiresAt = ?2 where platformId = ?3 and (holder = ?1 or expiresAt < ?4)",
                                holder,
                                Instant.now().plus(time),
                                platformId,
                                Instant.now())
                        == 1);
    }

    /** Gives the lease up. No node can take it before {@code until}. */
    public static void release(long platformId, String holder, Instant until) {
        QuarkusTransaction.requiringNew()
                .run(() -> update(
                        "holder = '', expiresAt = ?1 where platformId = ?2 and holder = ?3",
                        until,
                        platformId,
                        holder));
    }
}
