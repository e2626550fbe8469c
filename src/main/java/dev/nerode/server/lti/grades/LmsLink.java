package dev.nerode.server.lti.grades;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** A link in an LMS course that opens an assignment, with the grade column that its marks go to. */
@Entity
public class LmsLink extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long lmsCourseId;
    public String resourceLink = "";
    public long assignmentId;

    /** The address of the line item. It is empty until a launch names it, or we have found or created it. */
    public String columnUrl = "";

    /** The id by which we find the line item of an assignment. */
    public static String resourceId(long assignmentId) {
        return "nerode-" + assignmentId;
    }
}
