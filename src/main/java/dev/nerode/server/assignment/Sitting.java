package dev.nerode.server.assignment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One member's start of an assignment that has a time limit or an access code. */
@Entity
public class Sitting extends PanacheEntityBase {
    /** A page reports every few seconds, and a write for each report would hold up the class's answers. */
    private static final Duration NOTED_EVERY = Duration.ofSeconds(15);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long assignmentId;
    public long memberId;
    public Instant startedAt = Instant.EPOCH;

    /** When one of their pages last reached the server. No mark depends on it. */
    public Instant seenAt = Instant.EPOCH;

    public static Optional<Sitting> of(long assignmentId, long memberId) {
        return find("assignmentId = ?1 and memberId = ?2", assignmentId, memberId)
                .firstResultOptional();
    }

    public void noteSeen() {
        Instant now = Instant.now();
        if (seenAt.plus(NOTED_EVERY).isBefore(now)) {
            QuarkusTransaction.requiringNew().run(() -> update("seenAt = ?1 where id = ?2", now, id));
        }
    }
}
