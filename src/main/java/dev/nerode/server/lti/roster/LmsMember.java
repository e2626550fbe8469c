package dev.nerode.server.lti.roster;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/**
 * Records that a member is in an LMS course. Of several that are linked to one course, each gets only its own students'
 * marks.
 */
@Entity
public class LmsMember extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long lmsCourseId;
    public long memberId;
}
