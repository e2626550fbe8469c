package dev.nerode.server.lti.grades;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.MemberChanged;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.LmsMember;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.MarkChanged;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.TypedQuery;
import java.util.List;

/**
 * Notes each change of a mark in the transaction that makes it, so that neither a crash nor an outage can lose one.
 * Queuing a mark twice is harmless, since the {@link ScoreSender} posts only what the LMS has not taken yet.
 */
@ApplicationScoped
public class ScoreOutbox {
    /** The condition on a link {@code l} and a member {@code m} under which their marks go to the LMS. */
    static final String RECEIVING = "l.state = ACTIVE and m.courseRole = STUDENT and not m.removed";

    private final Ledger ledger;

    ScoreOutbox(Ledger ledger) {
        this.ledger = ledger;
    }

    void follow(@Observes MarkChanged change) {
        queue("l.assignmentId = ?1 and m.id = ?2", change.assignmentId(), change.memberId());
    }

    void follow(@Observes MemberChanged change) {
        LmsMember.fallBehind(change.memberId());
    }

    /**
     * Queues every mark for a link that is new or has changed. In a column that it had before, this also clears the
     * grades that an earlier assignment left. Needs {@link Ledger#whileLocked}.
     */
    public void backfill(LmsLink link, boolean anotherColumn) {
        if (anotherColumn) {
            Delivery.delete("linkId", link.id);
        }
        queue("l.id = ?1", link.id);
    }

    /** Queues every mark of an assignment, also one that was never queued. Needs {@link Ledger#whileLocked}. */
    void queueAll(long assignmentId) {
        queue("l.assignmentId = ?1", assignmentId);
    }

    /**
     * A launch shows that the student is enrolled and the link is published, so marks that did not arrive get another
     * try. The link's own grade is read back too, since Moodle drops the grades of a student who is unenrolled for a
     * while. Needs the course's lock.
     */
    public void followLaunch(LmsCourse course, String resourceLink, long memberId) {
        // An answer locks the member's row before a delivery's, so any change to that row must go first here too.
        Member.flush();
        if (Delivery.count(
                        "memberId = ?1 and (status in ?2 or (status = ?3 and failures > 0))"
                                + " and linkId in (select l.id from LmsLink l where l.lmsCourseId = ?4 and l.state = ?5)",
                        memberId,
                        List.of(Delivery.Status.REFUSED, Delivery.Status.WITHHELD),
                        Delivery.Status.WAITING,
                        course.id,
                        LmsLink.State.ACTIVE)
                > 0) {
            LmsMember.update("behind = true where lmsCourseId = ?1 and memberId = ?2", course.id, memberId);
        }
        Delivery.requeue(
                "memberId = ?3 and status in (DELIVERED, DIFFERENT, UNCONFIRMED)"
                        + " and linkId in (select l.id from LmsLink l where l.lmsCourseId = ?4 and l.resourceLink = ?5)",
                memberId,
                course.id,
                resourceLink);
    }

    /** Queues the marks of all who are {@link LmsMember#behind}. It locks a course once, however many they are. */
    void catchUp() {
        List<Long> courses = QuarkusTransaction.requiringNew()
                .call(() -> LmsMember.getEntityManager()
                        .createQuery(
                                "select distinct c.courseId from LmsMember x, LmsCourse c where x.behind = true and c.id = x.lmsCourseId",
                                Long.class)
                        .getResultList());
        for (long courseId : courses) {
            ledger.whileLocked(courseId, () -> {
                queue("c.courseId = ?1 and x.behind = true", courseId);
                return LmsMember.update(
                        "behind = false where behind = true and lmsCourseId in (select c.id from LmsCourse c where c.courseId = ?1)",
                        courseId);
            });
        }
    }

    /** Queues the marks that waited for their assignment's results. No event says when a deadline passes. */
    void liftEmbargoes() {
        List<Assignment> shown = QuarkusTransaction.requiringNew()
                .call(() -> Assignment.<Assignment>list(
                                "id in (select l.assignmentId from Platform p, Delivery d, LmsLink l"
                                        + " where d.platformId = p.id and d.status = EMBARGOED and l.id = d.linkId)")
                        .stream()
                        .filter(assignment -> !assignment.withholdsResults())
                        .toList());
        for (Assignment assignment : shown) {
            ledger.whileLocked(
                    assignment.courseId,
                    () -> Delivery.requeue(
                            "status = EMBARGOED and linkId in (select l.id from LmsLink l where l.assignmentId = ?3)",
                            assignment.id));
        }
    }

    /** The condition chooses among links {@code l} of LMS courses {@code c}, and students {@code m} who are in them. */
    private static void queue(String condition, Object... values) {
        TypedQuery<Object[]> query = LmsLink.getEntityManager()
                .createQuery(
                        "select l.id, l.assignmentId, c.platformId, m.id from LmsLink l, LmsCourse c, LmsMember x, Member m, Account a"
                                + " where c.id = l.lmsCourseId and x.lmsCourseId = c.id and m.id = x.memberId and a.id = m.accountId"
                                + " and a.platformId = c.platformId and " + RECEIVING + " and "
                                + condition,
                        Object[].class);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        for (Object[] row : query.getResultList()) {
            Delivery delivery = new Delivery();
            delivery.linkId = (Long) row[0];
            delivery.platformId = (Long) row[2];
            delivery.memberId = (Long) row[3];
            if (Delivery.requeue("linkId = ?3 and memberId = ?4", delivery.linkId, delivery.memberId) == 0
                    && hasMark(delivery.memberId, (Long) row[1])) {
                delivery.persist();
                Delivery.getEntityManager().detach(delivery);
            }
        }
    }

    /** Nothing goes out for someone who has never had a mark, since 0 is a grade. */
    private static boolean hasMark(long memberId, long assignmentId) {
        Mark.flush();
        return Mark.count(
                        "from Mark k where k.memberId = ?1 and " + Mark.HAS_POINTS
                                + " and k.itemId in (select i.id from Item i where i.assignmentId = ?2)",
                        memberId,
                        assignmentId)
                > 0;
    }
}
