package dev.nerode.server.assignment;

import dev.nerode.server.course.Section;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One section's own dates for an assignment. They may be earlier than the class's, or later. */
@Entity
public class SectionDates extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long assignmentId;
    public long sectionId;
    /** Null for the class's. */
    public @Nullable Instant opensAt;
    /** Null for the class's. The late window moves with it. */
    public @Nullable Instant dueAt;

    public static List<SectionDates> of(long assignmentId) {
        return list("assignmentId = ?1 order by id", assignmentId);
    }

    public static Optional<SectionDates> of(long assignmentId, long sectionId) {
        return find("assignmentId = ?1 and sectionId = ?2", assignmentId, sectionId)
                .firstResultOptional();
    }

    static Optional<SectionDates> forMember(long assignmentId, long memberId) {
        return find(
                        "select d from SectionStudent p join SectionDates d on d.sectionId = p.sectionId"
                                + " where p.memberId = ?2 and d.assignmentId = ?1",
                        assignmentId,
                        memberId)
                .firstResultOptional();
    }

    public Section section() {
        return Section.findById(sectionId);
    }
}
