package dev.nerode.server.course;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The one section that a student is in. Their dates follow from it, so only {@link Placements} writes it. */
@Entity
public class SectionStudent extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long sectionId;
    /** Whether an instructor chose it, by hand or by a roster. The LMS then does not move them. */
    public boolean byInstructor;

    private record Row(Long memberId, Section section) {}

    public static Optional<SectionStudent> of(long memberId) {
        return find("memberId", memberId).firstResultOptional();
    }

    public static Optional<Section> sectionOf(long memberId) {
        return of(memberId).map(placed -> Section.<Section>findById(placed.sectionId));
    }

    /** The section of each member who has one, by the member's id. */
    public static Map<Long, Section> byMember(long courseId) {
        return getEntityManager()
                .createQuery(
                        "select p.memberId, s from SectionStudent p join Section s on s.id = p.sectionId where s.courseId = ?1",
                        Row.class)
                .setParameter(1, courseId)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Row::memberId, Row::section));
    }
}
