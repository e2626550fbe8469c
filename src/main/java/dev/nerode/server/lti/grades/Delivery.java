package dev.nerode.server.lti.grades;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of the outbox: one student's mark for one link, and how far its delivery to the LMS has got. */
@Entity
public class Delivery extends PanacheEntityBase {
    /** Moodle compares whole seconds, against its own clock. */
    static final Duration BETWEEN_POSTS = Duration.ofSeconds(2);

    public enum Status {
        REFUSED,
        WAITING,
        /** The LMS's result was read, and it is the mark. */
        DELIVERED,
        /** The LMS took the score, and its result is another grade or none. */
        DIFFERENT,
        /** The LMS took the score, and its result has not been read. */
        UNCONFIRMED,
        /** The student or the link has left. The row keeps what was taken, for when they come back. */
        WITHHELD,
        /** Students may not see the assignment's results yet, and the LMS would show them. */
        EMBARGOED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long linkId;
    public long memberId;
    public long platformId;

    /** Rises each time that the row is queued, so that a reply about an older mark settles nothing. */
    public int revision;

    @Enumerated(EnumType.STRING)
    public Status status = Status.WAITING;

    public int failures;
    public int conflicts;
    public Instant dueAt = Instant.now();
    public Instant sentAt = Instant.EPOCH;
    public String remark = "";

    /** The points that the LMS last took; null if it has taken none, or was told to clear the grade. */
    public @Nullable BigDecimal takenPoints;

    /** What those points were out of; null until the LMS has taken a post. */
    public @Nullable BigDecimal takenMaximum;

    /** Whether a later post may have taken effect without our hearing so. */
    public boolean uncertain;

    /** Whether to post even an unchanged mark, because staff asked for it or the LMS has lost the grade. */
    public boolean resend;

    /** Whether the LMS has been told of a submission. Canvas counts each one as an attempt. */
    public boolean submitted;

    /** Whether the score that was taken is from a course that was linked before. Only a resend clears such a grade. */
    public boolean inherited;

    /** The platform's delivery that has been due longest. */
    static Optional<Delivery> next(long platformId) {
        Instant now = Instant.now();
        return find(
                        "platformId = ?1 and status = ?2 and dueAt <= ?3 and sentAt < ?4 order by dueAt",
                        platformId,
                        Status.WAITING,
                        now,
                        now.minus(BETWEEN_POSTS))
                .firstResultOptional();
    }

    /**
     * Queues the matching deliveries again. One whose score the LMS has taken already is only read back. The
     * condition's parameters are numbered from 3.
     */
    static int requeue(String condition, Object... values) {
        return requeue(false, condition, values);
    }

    /** The same, except that the score is posted whatever the LMS has. */
    static int resend(String condition, Object... values) {
        return requeue(true, condition, values);
    }

    private static int requeue(boolean resend, String condition, Object... values) {
        return update(
                (resend ? "resend = true, " : "")
                        + "revision = revision + 1, status = ?1, dueAt = ?2, failures = 0, conflicts = 0, remark = '' where "
                        + condition,
                Stream.concat(Stream.of(Status.WAITING, Instant.now()), Arrays.stream(values))
                        .toArray());
    }
}
