package dev.nerode.server.course;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A section that an assistant is limited to. An assistant who has none sees the whole course. */
@Entity
public class SectionAssistant extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long sectionId;

    static List<Long> sectionsOf(long memberId) {
        return SectionAssistant.<SectionAssistant>list("memberId = ?1 order by sectionId", memberId).stream()
                .map(limit -> limit.sectionId)
                .toList();
    }

    /** Needs the course's lock. */
    public static void limit(long memberId, Collection<Long> sectionIds) {
        delete("memberId", memberId);
        for (long sectionId : Set.copyOf(sectionIds)) {
            SectionAssistant limit = new SectionAssistant();
            limit.memberId = memberId;
            limit.sectionId = sectionId;
            limit.persist();
        }
    }
}
