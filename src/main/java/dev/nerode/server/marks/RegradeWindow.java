package dev.nerode.server.marks;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.course.CourseTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Whether a student may ask about an answer now.
 *
 * @param closesAt the last moment for it; empty if the assignment takes no request for this answer at all
 * @param barrier why they may not
 */
public record RegradeWindow(Optional<Instant> closesAt, Optional<String> barrier) {
    /** The days count from the student's close, or from when they could first see this grade if that is later. */
    public static RegradeWindow of(Submission submission, Assignment assignment, CourseTime time) {
        if (assignment.regradeDays == null || submission.trial) {
            return never("This assignment takes no regrade requests.");
        }
        if (assignment.withholdsResults()) {
            return never("You can ask once the results are out.");
        }
        if (submission.awaitsReview()) {
            return never("This answer is already waiting for staff.");
        }
        List<Instant> starts =
                new ArrayList<>(List.of(assignment.termsFor(submission.memberId).closesAt()));
        if (assignment.results == Results.AFTER_CLOSE) {
            starts.add(assignment.lastEnd());
        }
        EarlierGrade.<EarlierGrade>list("submissionId", submission.id).forEach(grade -> starts.add(grade.replacedAt));
        Instant end = time.plusDays(Collections.max(starts), assignment.regradeDays);
        return new RegradeWindow(
                Optional.of(end),
                Instant.now().isAfter(end)
                        ? Optional.of("The time to ask for a regrade ended on " + time.show(end) + ".")
                        : earlierRequest(submission));
    }

    private static Optional<String> earlierRequest(Submission submission) {
        List<RegradeRequest> asked = RegradeRequest.of(submission.memberId, submission.itemId);
        if (asked.stream().anyMatch(request -> request.submissionId == submission.id)) {
            return Optional.of("You have asked about this answer already.");
        }
        return Optional.of("Your request about another answer to this exercise is still waiting.")
                .filter(reason -> asked.stream().anyMatch(RegradeRequest::waits));
    }

    private static RegradeWindow never(String reason) {
        return new RegradeWindow(Optional.empty(), Optional.of(reason));
    }

    public boolean isOpen() {
        return barrier.isEmpty();
    }
}
