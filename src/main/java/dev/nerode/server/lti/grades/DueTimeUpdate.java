package dev.nerode.server.lti.grades;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.registration.Platform;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a link's column its assignment's due time. A date that is changed in the LMS stays until this one moves. */
record DueTimeUpdate(LmsLink link, Instant dueAt, boolean hasSubmissions) {
    /** Moodle keeps no dates for a tool's activities, so its columns are left alone. */
    static final String PENDING = " from LmsLink l, LmsCourse c, Assignment a where c.id = l.lmsCourseId"
            + " and a.id = l.assignmentId and l.state = ACTIVE and l.columnUrl <> '' and c.product <> 'moodle'"
            + " and concat(c.scopes, ' ') like '%" + LtiServices.COLUMNS + " %'"
            + " and (l.sentDueAt is null or l.sentDueAt <> a.dueAt) and (l.dueRetryAt is null or l.dueRetryAt <= ?1)";

    private static final Duration RETRY = Duration.ofMinutes(1);

    /** Needs a transaction. */
    static Optional<DueTimeUpdate> next(Platform platform) {
        return LmsLink.getEntityManager()
                .createQuery(
                        "select l, a.dueAt, exists (select 1 from Delivery d where d.linkId = l.id and d.submitted)"
                                + PENDING + " and c.platformId = ?2",
                        DueTimeUpdate.class)
                .setParameter(1, Instant.now())
                .setParameter(2, platform.id)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Returns how long the platform asks to be left alone. */
    Duration send(GradeService grades) {
        try {
            LmsClient.Reply reply = offer(grades);
            if (reply.succeeded()) {
                settle(dueAt, null, "");
                return Duration.ZERO;
            }
            Outcome outcome = Outcome.of(reply, 0);
            if (outcome.status() == Delivery.Status.WAITING) {
                retryLater(reply.summary());
            } else {
                settle(dueAt, null, "The LMS did not take the due date. Set it there by hand. " + reply.summary());
            }
            return outcome.pause();
        } catch (LmsClient.Failure e) {
            retryLater(String.valueOf(e.getMessage()));
            return Duration.ZERO;
        }
    }

    /** Returns the last reply. */
    private LmsClient.Reply offer(GradeService grades) {
        LmsClient.Reply read = grades.lineItem(link.columnUrl);
        if (!read.succeeded()) {
            return read;
        }
        if (!(read.json() instanceof ObjectNode lineItem)) {
            throw new LmsClient.Failure("The LMS did not answer with a grade column.");
        }
        return couldMakeWorkLate(Claims.text(lineItem.path("endDateTime")))
                ? read
                : grades.update(link.columnUrl, lineItem.put("endDateTime", Claims.time(dueAt)));
    }

    /** Canvas would penalise the submissions after an earlier date, whose marks have our own penalty already. */
    private boolean couldMakeWorkLate(String present) {
        if (!hasSubmissions || dueAt.isAfter(Instant.now())) {
            return false;
        }
        try {
            return dueAt.isBefore(OffsetDateTime.parse(present).toInstant());
        } catch (DateTimeParseException noDate) {
            return true;
        }
    }

    private void retryLater(String why) {
        settle(null, Instant.now().plus(RETRY), "The due date is yet to reach the LMS. " + why);
    }

    private void settle(@Nullable Instant sent, @Nullable Instant retryAt, String remark) {
        QuarkusTransaction.requiringNew()
                .run(() -> LmsLink.update(
                        "sentDueAt = ?1, dueRetryAt = ?2, remark = ?3 where id = ?4 and columnUrl = ?5",
                        sent,
                        retryAt,
                        remark,
                        link.id,
                        link.columnUrl));
    }
}
