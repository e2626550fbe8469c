package dev.nerode.server.lti.grades;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.account.Account;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.Member;
import dev.nerode.server.lti.Claims;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Submission;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * A student's mark for an assignment, as the LMS is to have it.
 *
 * @param points empty if the student has no mark, so that the grade is to be cleared
 * @param submittedAt empty if the student has no graded answer
 */
record Score(String subject, Optional<BigDecimal> points, BigDecimal maximum, Optional<Instant> submittedAt) {
    /** An LMS may round a grade to two decimals. */
    private static final double ROUNDING = 0.0051;

    static Score of(Member member, Assignment assignment) {
        List<Item> items = assignment.items();
        List<Long> ids = items.stream().map(item -> item.id).toList();
        return new Score(
                requireNonNull(Account.withId(requireNonNull(member.accountId)).lmsSubject),
                Mark.<Mark>list("memberId = ?1 and itemId in ?2", member.id, ids).stream()
                        .flatMap(mark -> mark.points().stream())
                        .reduce(BigDecimal::add),
                Item.total(items),
                submittedAt(member.id, ids, assignment));
    }

    /**
     * When the student's latest graded answer was received, but no later than the class's due minute. The mark has its
     * late penalty already, and Canvas would apply its own on top, also to a student with an extension here.
     */
    private static Optional<Instant> submittedAt(long member, List<Long> items, Assignment assignment) {
        Instant due = assignment.dueAt.truncatedTo(ChronoUnit.MINUTES);
        return Optional.ofNullable(Submission.getEntityManager()
                        .createQuery(
                                "select max(receivedAt) from Submission where memberId = ?1 and itemId in ?2 and credit is not null",
                                Instant.class)
                        .setParameter(1, member)
                        .setParameter(2, items)
                        .getSingleResult())
                .map(received -> received.isAfter(due) ? due : received);
    }

    String inWords() {
        return points.map(given -> Spreadsheet.number(given) + " of " + Spreadsheet.number(maximum))
                .orElse("none");
    }

    Score cleared() {
        return new Score(subject, Optional.empty(), maximum, Optional.empty());
    }

    /** Whether the LMS has taken this grade. It rescales, so 5 of 10 is the same as 10 of 20. */
    boolean wasTaken(Delivery delivery) {
        BigDecimal taken = delivery.takenPoints;
        BigDecimal outOf = delivery.takenMaximum;
        if (delivery.uncertain || taken == null || outOf == null || points.isEmpty()) {
            return !delivery.uncertain && taken == null && points.isEmpty();
        }
        return maximum.signum() > 0
                && taken.multiply(maximum).compareTo(points.get().multiply(outOf)) == 0;
    }

    /** Whether an LMS with that result shows this score. */
    boolean isShownBy(Optional<Result> result) {
        if (points.isEmpty() || result.isEmpty()) {
            return points.isEmpty() && result.isEmpty();
        }
        double scaled = points.get().doubleValue()
                / maximum.doubleValue()
                * result.get().maximum();
        return Math.abs(result.get().score() - scaled) <= ROUNDING;
    }

    /** The body of a post, stamped now. A score that is not final, or has no points, clears the grade. */
    JsonNode toJson(boolean newSubmission) {
        ObjectNode json = Json.object()
                .put("userId", subject)
                .put("activityProgress", points.isPresent() ? "Completed" : "Initialized")
                .put("gradingProgress", points.isPresent() ? "FullyGraded" : "NotReady")
                .put("timestamp", Claims.time(Instant.now()));
        points.ifPresent(given -> json.put("scoreGiven", given).put("scoreMaximum", maximum));
        ObjectNode canvas =
                json.putObject("https://canvas.instructure.com/lti/submission").put("new_submission", newSubmission);
        submittedAt.map(Claims::time).ifPresent(time -> {
            json.putObject("submission").put("submittedAt", time);
            canvas.put("submitted_at", time);
        });
        return json;
    }
}
