package dev.nerode.server.lti.grades;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;

/** A row of the outbox: one student's mark for one link, and how far its delivery to the LMS has got. */
@Entity
public class Delivery extends PanacheEntityBase {
    public enum Status {
        REFUSED,
        WAITING,
        DELIVERED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long linkId;
    public long memberId;
    public long platformId;

    /** Rises with each change of the mark, so that a reply about an older one settles nothing. */
    public int revision;

    @Enumerated(EnumType.STRING)
    public Status status = Status.WAITING;

    public int failures;
    public int conflicts;
    public Instant dueAt = Instant.now();
    public Instant sentAt = Instant.EPOCH;
    public String remark = "";

    /** Queues the matching deliveries again, as if new. The condition's parameters are numbered from 3. */
    static int requeue(String condition, Object... values) {
        return update(
                "revision = revision + 1, status = ?1, dueAt = ?2, failures = 0, conflicts = 0, remark = '' where "
                        + condition,
                Stream.concat(Stream.of(Status.WAITING, Instant.now()), Arrays.stream(values))
                        .toArray());
    }
}
