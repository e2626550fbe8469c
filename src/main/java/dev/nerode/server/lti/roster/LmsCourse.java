package dev.nerode.server.lti.roster;

import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;

/** A course in an LMS, and the course here that it is linked to. Several LMS courses may be linked to the same one. */
@Entity
public class LmsCourse extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long platformId;
    public String deployment = "";
    public String context = "";
    public String title = "";
    public long courseId;

    /** An unlinked course keeps its people and links, so that linking it again knows what its columns hold. */
    public boolean unlinked;

    /** The platform's product family, such as {@code moodle} or {@code canvas}; empty if no launch has named it. */
    public String product = "";

    public String rosterUrl = "";
    public String columnsUrl = "";

    /** The scopes that the grade service grants, with spaces between them. */
    public String scopes = "";

    public static Optional<LmsCourse> of(long platformId, String deployment, String context) {
        return find("platformId = ?1 and deployment = ?2 and context = ?3", platformId, deployment, context)
                .firstResultOptional();
    }

    public static List<LmsCourse> linkedTo(long courseId) {
        return list("courseId = ?1 and not unlinked order by id", courseId);
    }

    /** Refuses if an instructor has unlinked this course since it was read. Needs the course's lock. */
    public LmsCourse stillLinked() {
        if (count("id = ?1 and not unlinked", id) == 0) {
            throw new Refusal(409, "This course has just been unlinked", "Open the link in the LMS again.");
        }
        return this;
    }

    /** The value that the LMS has just given, unless it is empty or too long to store; then the one already known. */
    public static String fresh(String given, String known) {
        return given.isEmpty() || given.length() > 2000 ? known : given;
    }

    public boolean isMoodle() {
        return product.equals("moodle");
    }

    public boolean isCanvas() {
        return product.equals("canvas");
    }

    public boolean offers(String scope) {
        return List.of(scopes.split(" ", -1)).contains(scope);
    }
}
