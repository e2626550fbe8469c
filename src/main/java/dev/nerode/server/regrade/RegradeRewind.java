package dev.nerode.server.regrade;

import dev.nerode.server.marks.MembersMerged;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** A merge can move answers to a member whom a running regrade has passed, so the regrade goes back to that member. */
@ApplicationScoped
public class RegradeRewind {
    void rewind(@Observes MembersMerged merge) {
        Regrade.update(
                "afterMember = ?1 where not finished and afterMember > ?1 and itemId in"
                        + " (select i.id from Item i, Assignment a where i.assignmentId = a.id and a.courseId = ?2)",
                merge.stayingId() - 1,
                merge.courseId());
    }
}
