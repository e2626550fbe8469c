package dev.nerode.server.lti.grades;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.LmsMember;
import dev.nerode.server.lti.roster.LmsPeople;
import dev.nerode.server.marks.Ledger;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Undoes a link that an instructor made by mistake. Its deliveries stay, so that once it is linked anew, Nerode knows
 * which grades the mistake left in the LMS.
 */
@ApplicationScoped
public class Unlinking {
    private final Ledger ledger;

    Unlinking(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The LMS course's next launch by a teacher asks again which course it is. */
    void unlinkCourse(CurrentMember current, long lmsCourseId) {
        ledger.whileLocked(current.course().id, () -> {
            LmsCourse course = linked(current, lmsCourseId);
            course.unlinked = true;
            LmsLink.update("state = RETIRED where lmsCourseId = ?1 and state = ACTIVE", course.id);
            current.log("Unlinked the course from " + course.title + " in the LMS.");
            return course;
        });
    }

    void unlinkAssignment(CurrentMember current, long linkId) {
        ledger.whileLocked(current.course().id, () -> {
            LmsLink link = LmsLink.<LmsLink>findByIdOptional(linkId).orElseThrow(Refusal::notFound);
            LmsCourse course = linked(current, link.lmsCourseId);
            link.state = LmsLink.State.UNLINKED;
            current.log("Unlinked " + Assignment.in(course.courseId, link.assignmentId).title + " from " + course.title
                    + " in the LMS.");
            return link;
        });
    }

    /**
     * Links an unlinked LMS course to a course, and brings its students along. Marks flow at once through the links to
     * that course's assignments, and through any other once it is opened. Needs a transaction.
     */
    public void relink(LmsCourse course, long courseId) {
        Course.locked(courseId);
        course.unlinked = false;
        if (course.courseId != courseId) {
            course.courseId = courseId;
            moveDeliveries(course);
        }
        LmsLink.update(
                "state = ACTIVE where lmsCourseId = ?1 and state = RETIRED"
                        + " and assignmentId in (select a.id from Assignment a where a.courseId = ?2)",
                course.id,
                courseId);
        LmsMember.update("behind = true where lmsCourseId = ?1", course.id);
    }

    /** The new revision keeps a try that is under way from settling the row as one of the earlier course's. */
    private static void moveDeliveries(LmsCourse course) {
        String ofItsLinks = "linkId in (select l.id from LmsLink l where l.lmsCourseId = ?1) and ";
        LmsPeople.moveStudents(course)
                .forEach((before, after) -> Delivery.update(
                        "memberId = ?3, inherited = true, resend = false, revision = revision + 1 where " + ofItsLinks
                                + "memberId = ?2",
                        course.id,
                        before,
                        after));
        Delivery.delete(
                ofItsLinks + "memberId not in (select m.id from Member m where m.courseId = ?2)",
                course.id,
                course.courseId);
    }

    private static LmsCourse linked(CurrentMember current, long id) {
        return LmsCourse.find("id = ?1 and courseId = ?2 and not unlinked", id, current.course().id)
                .<LmsCourse>firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }
}
