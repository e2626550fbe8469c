package dev.nerode.server.marks;

import dev.nerode.server.course.StudentScope;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A student's question about one of their answers, and the staff's reply. */
@Entity
public class RegradeRequest extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long submissionId;
    public String message = "";
    public Instant askedAt = Instant.now();
    public String reply = "";
    /** Null while it waits. */
    public @Nullable Instant repliedAt;

    public static Optional<RegradeRequest> about(long submissionId) {
        return find("submissionId", submissionId).firstResultOptional();
    }

    /** A member's requests about an item, oldest first. */
    public static List<RegradeRequest> of(long memberId, long itemId) {
        return list(
                "select r from Submission s join RegradeRequest r on r.submissionId = s.id"
                        + " where s.memberId = ?1 and s.itemId = ?2 order by r.id",
                memberId,
                itemId);
    }

    /** The present students' requests that have no reply, oldest first. */
    public static PanacheQuery<RegradeRequest> waiting(long courseId, StudentScope scope) {
        return find(
                "select r from RegradeRequest r join Submission s on s.id = r.submissionId join Member m on m.id = s.memberId"
                        + " where r.repliedAt is null and m.courseId = ?1 and not m.removed and " + scope.covers("m.id")
                        + " order by r.id",
                courseId);
    }

    public boolean waits() {
        return repliedAt == null;
    }
}
