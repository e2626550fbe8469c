package dev.nerode.server.assignment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** More time or more attempts for one student on one assignment. */
@Entity
public class Extension extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long assignmentId;
    public long memberId;
    public @Nullable Instant dueAt;
    public int extraAttempts;

    /** Added to the student's time limit, and to their due time and close, so that the close does not cut it off. */
    public int extraMinutes;

    public static Optional<Extension> of(long assignmentId, long memberId) {
        return find("assignmentId = ?1 and memberId = ?2", assignmentId, memberId)
                .firstResultOptional();
    }
}
