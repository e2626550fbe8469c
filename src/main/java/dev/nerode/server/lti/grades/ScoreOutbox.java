package dev.nerode.server.lti.grades;

import dev.nerode.server.course.CourseRole;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.MarkChanged;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** Notes each change of a mark in the transaction that makes it, so that neither a crash nor an outage can lose one. */
@ApplicationScoped
public class ScoreOutbox {
    void follow(@Observes MarkChanged change) {
        List<Object[]> links = LmsLink.getEntityManager()
                .createQuery(
                        "select l.id, c.platformId from LmsLink l, LmsCourse c, Member m, Account a where l.assignmentId = ?1 and c.id = l.lmsCourseId"
                                + " and m.id = ?2 and m.courseRole = ?3 and a.id = m.accountId and a.platformId = c.platformId"
                                + " and exists (select 1 from LmsMember x where x.lmsCourseId = c.id and x.memberId = m.id)",
                        Object[].class)
                .setParameter(1, change.assignmentId())
                .setParameter(2, change.memberId())
                .setParameter(3, CourseRole.STUDENT)
                .getResultList();
        for (Object[] link : links) {
            if (Delivery.requeue("linkId = ?3 and memberId = ?4", link[0], change.memberId()) == 0 && hasMark(change)) {
                Delivery delivery = new Delivery();
                delivery.linkId = (Long) link[0];
                delivery.platformId = (Long) link[1];
                delivery.memberId = change.memberId();
                delivery.persist();
            }
        }
    }

    /** Nothing goes out for someone who has never had a mark, since 0 is a grade. */
    private static boolean hasMark(MarkChanged change) {
        Mark.flush();
        return Mark.count(
                        "memberId = ?1 and (earned is not null or overridePoints is not null) and itemId in (select i.id from Item i where i.assignmentId = ?2)",
                        change.memberId(),
                        change.assignmentId())
                > 0;
    }

    /**
     * Queues every mark for a link that is new, or has another column or assignment. Needs {@link Ledger#whileLocked}.
     */
    public void backfill(LmsLink link) {
        Delivery.delete("linkId", link.id);
        queueAll(link.assignmentId);
    }

    /** Queues every mark of an assignment, also one that was never queued. Needs {@link Ledger#whileLocked}. */
    void queueAll(long assignmentId) {
        Mark.getEntityManager()
                .createQuery(
                        "select distinct k.memberId from Mark k, Item i where k.itemId = i.id and i.assignmentId = ?1",
                        Long.class)
                .setParameter(1, assignmentId)
                .getResultList()
                .forEach(member -> follow(new MarkChanged(member, assignmentId)));
    }
}
