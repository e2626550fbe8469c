package dev.nerode.server.assignment;

import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.List;

/** An exercise in an assignment, with its points. */
@Entity
public class Item extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long assignmentId;
    public long versionId;
    public int place;
    public BigDecimal points = BigDecimal.ZERO;

    public static Item in(Assignment assignment, long id) {
        return Item.find("assignmentId = ?1 and id = ?2", assignment.id, id)
                .<Item>firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    public static BigDecimal total(List<Item> items) {
        return items.stream().map(item -> item.points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Those of a course that use a version. */
    public static List<Item> using(long courseId, long versionId) {
        return list(
                "versionId = ?1 and assignmentId in (select a.id from Assignment a where a.courseId = ?2) order by id",
                versionId,
                courseId);
    }

    public Assignment assignment() {
        return Assignment.findById(assignmentId);
    }

    public String path() {
        return assignment().path() + "/items/" + id;
    }
}
