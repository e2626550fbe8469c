package dev.nerode.server.lti.grades;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.server.lti.roster.LmsMember;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One try at a delivery: it posts the score unless the LMS has taken it already, and reads the result back. Its
 * entities are detached, and {@link #settle} stores what it learnt.
 */
record DeliveryAttempt(Delivery delivery, LmsLink link, LmsCourse course, Assignment assignment, Score score) {
    /**
     * Prepares the try, or puts the delivery aside if it needs no call. Its revision was read before the mark is, so
     * the mark is at least that new. Needs a transaction.
     */
    static Optional<DeliveryAttempt> claim(Delivery delivery) {
        List<Object[]> rows = Delivery.getEntityManager()
                .createQuery(
                        "select l, c, a, m from LmsLink l, LmsCourse c, Assignment a, Member m where l.id = ?1 and m.id = ?2"
                                + " and c.id = l.lmsCourseId and a.id = l.assignmentId and " + ScoreOutbox.RECEIVING,
                        Object[].class)
                .setParameter(1, delivery.linkId)
                .setParameter(2, delivery.memberId)
                .getResultList();
        if (rows.isEmpty() || ((Assignment) rows.get(0)[2]).withholdsResults()) {
            Delivery.update(
                    "status = ?1 where id = ?2 and revision = ?3",
                    rows.isEmpty() ? Delivery.Status.WITHHELD : Delivery.Status.EMBARGOED,
                    delivery.id,
                    delivery.revision);
            return Optional.empty();
        }
        Object[] row = rows.get(0);
        Score score = Score.of((Member) row[3], (Assignment) row[2]);
        if (score.points().isEmpty() && delivery.takenMaximum == null && !delivery.uncertain) {
            // The mark went before any of it reached the LMS, so a grade there is not ours to clear.
            forget(delivery);
            return Optional.empty();
        }
        // Should this node die during the post, the next try must know that it may have taken effect.
        Delivery.update(
                "sentAt = ?1, uncertain = ?2 where id = ?3", Instant.now(), !score.wasTaken(delivery), delivery.id);
        return Optional.of(
                new DeliveryAttempt(delivery, (LmsLink) row[0], (LmsCourse) row[1], (Assignment) row[2], score));
    }

    private static void forget(Delivery delivery) {
        Delivery.delete("id = ?1 and revision = ?2", delivery.id, delivery.revision);
    }

    /** {@code renewLease} runs between calls, and throws {@link LmsClient.Failure} if another node has taken over. */
    Outcome run(GradeService grades, Runnable renewLease) {
        if (!course.offers(LtiServices.SCORE)
                || (link.columnUrl.isEmpty()
                        && !(course.offers(LtiServices.COLUMNS) && !course.columnsUrl.isEmpty()))) {
            return new Outcome(
                    Delivery.Status.REFUSED,
                    "The LMS offers no grade column for this link. Allow the tool to send grades there, and open the link again.");
        }
        if (score.maximum().signum() == 0 && score.points().isPresent()) {
            return new Outcome(Delivery.Status.REFUSED, "The assignment is worth no points.");
        }
        try {
            if (link.columnUrl.isEmpty()) {
                link.columnUrl = grades.findOrMakeColumn(course, assignment, score.maximum());
                QuarkusTransaction.requiringNew()
                        .run(() -> LmsLink.update(
                                "columnUrl = ?1 where id = ?2 and columnUrl = ''", link.columnUrl, link.id));
                renewLease.run();
            }
            boolean resent = delivery.resend;
            if (delivery.inherited && score.points().isEmpty() && !resent) {
                return readBack(grades).ofInheritedGrade();
            }
            Optional<Outcome> failure =
                    resent || !score.wasTaken(delivery) ? submit(grades, renewLease) : Optional.empty();
            Outcome outcome = failure.orElseGet(() -> readBack(grades));
            return resent && outcome.cause() == Outcome.Cause.NO_RESULT && course.isMoodle()
                    ? clearAndPost(grades, renewLease)
                    : outcome;
        } catch (LmsClient.Failure e) {
            return new Outcome(Delivery.Status.WAITING, String.valueOf(e.getMessage()));
        }
    }

    /**
     * Only the first score after an answer is a submission. Canvas needs one to unlock a module, and counts each
     * against the assignment's attempts. Returns the failure, if there is one.
     */
    private Optional<Outcome> submit(GradeService grades, Runnable renewLease) {
        boolean first = !delivery.submitted && score.submittedAt().isPresent();
        if (first && delivery.uncertain && delivery.takenPoints == null && course.offers(LtiServices.RESULTS)) {
            // If the post whose reply was lost left a result, it has recorded the submission too.
            LmsClient.Reply reply = grades.results(link.columnUrl, score.subject());
            if (!reply.succeeded() && Outcome.of(reply, 0).status() == Delivery.Status.WAITING) {
                return Optional.of(Outcome.of(reply, 0));
            }
            delivery.submitted = reply.succeeded()
                    && Result.of(score.subject(), reply.json()).isPresent();
            first = !delivery.submitted;
            renewLease.run();
        }
        Optional<Outcome> failure = post(grades, score, first);
        if (first
                && failure.filter(found -> found.cause() == Outcome.Cause.NO_ATTEMPTS_LEFT)
                        .isPresent()) {
            delivery.submitted = true;
            renewLease.run();
            return post(grades, score, false);
        }
        return failure;
    }

    /**
     * Moodle lists a result only once a post has changed the grade. In a column that was text only, it shows the
     * earlier score as soon as the type is mended, so posting that score again changes nothing.
     */
    private Outcome clearAndPost(GradeService grades, Runnable renewLease) {
        renewLease.run();
        return post(grades, score.cleared(), false)
                .or(() -> post(grades, score, false))
                .orElseGet(() -> readBack(grades));
    }

    private Optional<Outcome> post(GradeService grades, Score posted, boolean newSubmission) {
        boolean wasUncertain = delivery.uncertain;
        delivery.uncertain = true;
        LmsClient.Reply reply = grades.postScore(link.columnUrl, posted, newSubmission);
        if (!reply.succeeded()) {
            Outcome failure = Outcome.of(reply, delivery.conflicts);
            delivery.uncertain = wasUncertain || failure.cause() == Outcome.Cause.OUTAGE;
            return Optional.of(failure);
        }
        delivery.takenPoints = posted.points().orElse(null);
        delivery.takenMaximum = posted.maximum();
        delivery.submitted |= newSubmission;
        delivery.uncertain = false;
        delivery.resend = false;
        return Optional.empty();
    }

    /** Moodle answers 200 to a score that it does not show, so only the result proves a delivery. */
    private Outcome readBack(GradeService grades) {
        Outcome unconfirmed = new Outcome(Delivery.Status.UNCONFIRMED, "");
        if (!course.offers(LtiServices.RESULTS)) {
            return unconfirmed;
        }
        LmsClient.Reply reply = grades.results(link.columnUrl, score.subject());
        if (reply.succeeded()) {
            return Outcome.of(score, Result.of(score.subject(), reply.json()), course);
        }
        Outcome failure = Outcome.of(reply, 0);
        // An LMS that has no results at all answers 404 as well, so the column itself must be missing too.
        boolean gone = failure.cause() == Outcome.Cause.COLUMN_GONE
                && course.offers(LtiServices.COLUMNS)
                && grades.lineItem(link.columnUrl).status() == reply.status();
        return gone || failure.status() == Delivery.Status.WAITING ? failure : unconfirmed;
    }

    /**
     * The student's other delivered marks that this outcome shows to be lost, since Moodle drops all the grades of
     * someone who is unenrolled. Needs a transaction.
     */
    List<Delivery> alsoLost(Outcome outcome) {
        if (outcome.cause() != Outcome.Cause.NOT_A_STUDENT || !course.isMoodle()) {
            return List.of();
        }
        return Delivery.list(
                "memberId = ?1 and status in (DELIVERED, UNCONFIRMED)"
                        + " and linkId in (select l.id from LmsLink l where l.lmsCourseId = ?2 and l.state = ACTIVE)",
                delivery.memberId,
                course.id);
    }

    /** If the row has been queued again meanwhile, it stays waiting. Needs a transaction. */
    void settle(Outcome outcome) {
        if (outcome.cause() == Outcome.Cause.COLUMN_GONE) {
            LmsLink.update(
                    "state = ?1 where id = ?2 and state = ?3 and columnUrl = ?4",
                    LmsLink.State.RETIRED,
                    link.id,
                    LmsLink.State.ACTIVE,
                    link.columnUrl);
        }
        // Moodle drops the grades of a student who leaves, so it lacks this one if they ever come back.
        boolean dropped = outcome.cause() == Outcome.Cause.NO_RESULT && course.isMoodle();
        boolean moved = (dropped || outcome.cause() == Outcome.Cause.NOT_A_STUDENT)
                && LmsMember.hasMovedOn(course.id, delivery.memberId);
        Delivery.update(
                "takenPoints = ?1, takenMaximum = ?2, uncertain = ?3, submitted = ?4, sentAt = ?5 where id = ?6",
                moved && course.isMoodle() ? null : delivery.takenPoints,
                delivery.takenMaximum,
                delivery.uncertain,
                delivery.submitted,
                Instant.now(),
                delivery.id);
        if (score.points().isEmpty()
                && List.of(Delivery.Status.DELIVERED, Delivery.Status.UNCONFIRMED)
                        .contains(outcome.status())) {
            forget(delivery);
            return;
        }
        long wait = Math.min(
                Outcome.LONGEST_WAIT_SECONDS,
                Delivery.BETWEEN_POSTS.toSeconds() << Math.min(delivery.failures / 2 + delivery.conflicts / 2, 10));
        Delivery.update(
                "status = ?1, remark = ?2, resend = ?3, failures = failures + 1, conflicts = conflicts + ?4, dueAt = ?5,"
                        + " inherited = ?6 where id = ?7 and revision = ?8",
                moved ? Delivery.Status.WITHHELD : outcome.status(),
                outcome.remark(),
                delivery.resend,
                outcome.cause() == Outcome.Cause.OLD_TIMESTAMP ? 1 : 0,
                Instant.now().plusSeconds(wait),
                delivery.inherited && score.points().isEmpty(),
                delivery.id,
                delivery.revision);
    }
}
