package dev.nerode.server.lti.grades;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A link in an LMS course that opens an assignment, with the grade column that its marks go to. */
@Entity
public class LmsLink extends PanacheEntityBase {
    public enum State {
        ACTIVE,
        /**
         * The LMS no longer has the column, or its course was unlinked. Any launch of the link makes it active again.
         */
        RETIRED,
        /** An instructor undid the link. It opens no assignment until one of them chooses again. */
        UNLINKED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long lmsCourseId;
    public String resourceLink = "";

    /** The link's name in the LMS when it was linked, if the LMS gave one. */
    public String title = "";

    public long assignmentId;

    @Enumerated(EnumType.STRING)
    public State state = State.ACTIVE;

    /** The content that was selected for the link in the LMS, if an instructor chose what it opens regardless. */
    public String overruled = "";

    /** The address of the line item. It is empty until a launch names it, or we have found or created it. */
    public String columnUrl = "";

    /** The due time that the LMS was last offered; null if it is yet to be offered one. */
    public @Nullable Instant sentDueAt;

    /** When to offer the due time again, after the LMS could not be reached. */
    public @Nullable Instant dueRetryAt;

    /** Why the LMS did not take the due time; empty if it did. */
    public String remark = "";

    /** Whether the assignment's marks go to an LMS's gradebook by themselves. */
    public static boolean feeds(long assignmentId) {
        return count("assignmentId = ?1 and state = ?2", assignmentId, State.ACTIVE) > 0;
    }

    /** The LMS's names for the links through which a course's marks go. */
    public static List<String> titlesIn(long courseId) {
        return getEntityManager()
                .createQuery(
                        "select l.title from LmsLink l, Assignment a where a.id = l.assignmentId and a.courseId = ?1"
                                + " and l.state = ACTIVE and l.title <> ''",
                        String.class)
                .setParameter(1, courseId)
                .getResultList();
    }

    /** The id by which we find the line item of an assignment. */
    public static String resourceId(long assignmentId) {
        return "nerode-" + assignmentId;
    }
}
