package dev.nerode.server.submission;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.answer.WorkInProgress;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.RegradeRequest;
import dev.nerode.server.marks.RegradeWindow;
import dev.nerode.server.marks.Submission;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a student's page for one exercise shows.
 *
 * @param shown the submission whose feedback is on the page
 * @param otherVariant the variant that this submission answers, if that is not the one on the page
 * @param unchanged whether the student has just sent that submission's answer again
 * @param barrier why no answer can be sent now
 * @param savedAt when the work in the form was saved, if it is newer than their latest answer
 * @param readAt when the request for this page arrived
 * @param key goes back with the form, so that sending it twice counts once
 */
public record ExercisePage(
        AssignmentProgress progress,
        AssignmentProgress.Line line,
        Workspace workspace,
        Optional<Submission> shown,
        Optional<Exercise> otherVariant,
        boolean unchanged,
        Optional<String> barrier,
        Optional<Solution> solution,
        Optional<Instant> savedAt,
        Instant readAt,
        String key) {
    private static final int MOST_NOTICES = 3;

    /** The latest notices, newest first, with none said twice. */
    public List<Notice> notices() {
        Set<String> said = new HashSet<>();
        return progress.notices(line).stream()
                .limit(MOST_NOTICES)
                .filter(notice -> said.add(notice.message))
                .toList();
    }

    public boolean anotherAttemptCouldLowerTheMark() {
        BigDecimal earned = line.mark().earned;
        return progress.terms().counted() == Counted.LAST
                && (line.mark().solved || (earned != null && earned.signum() > 0));
    }

    /** Whether the last attempt counts, and is another than the one shown. */
    public boolean aLaterAnswerCounts() {
        return progress.terms().counted() == Counted.LAST
                && workspace.attempts().stream()
                        .filter(attempt -> !attempt.verdict().equals("unreadable"))
                        .limit(1)
                        .anyMatch(latest -> latest.id() != workspace.shown());
    }

    /** An answer can be late without a late window, if the due time was moved to before it. */
    public boolean shownLosesPoints() {
        return progress.terms().latePenalty() > 0
                && shown.filter(answer ->
                                answer.credit != null && progress.terms().isLate(answer.receivedAt))
                        .isPresent();
    }

    /** Whether to offer the way on: after a right answer, or any readable one while results are withheld. */
    public boolean offersNext() {
        return workspace.solved()
                || workspace
                        .feedback()
                        .filter(given -> given.verdict().equals(FeedbackVisibility.SAVED))
                        .isPresent();
    }

    /** Whether the page is to save the form as it changes. */
    public boolean savesWork() {
        return progress.terms().isRunning() && barrier.isEmpty();
    }

    /** Whether the form holds saved work that is not the answer whose feedback is shown. */
    public boolean holdsUnsentWork() {
        return savedAt.isPresent() && progress.hasUnsentWork(line);
    }

    /** Whether the form holds an earlier answer, while newer work is saved. */
    public boolean hidesUnsentWork() {
        return savedAt.isEmpty() && shown.isPresent() && progress.hasUnsentWork(line);
    }

    /** The page may replace work that was saved before this, in milliseconds since 1970. */
    public long knownUntil() {
        return hidesUnsentWork() ? 0 : readAt.toEpochMilli() + 1;
    }

    public String handedInFrom() {
        return new WorkInProgress(workspace.fields()).handedInFrom();
    }

    /** How long ago the work in the form was saved, in milliseconds; empty if the form holds no saved work. */
    public String savedAge() {
        return savedAt.map(
                        at -> String.valueOf(Duration.between(at, Instant.now()).toMillis()))
                .orElse("");
    }

    public Optional<AssignmentProgress.Line> next() {
        return progress.after(line);
    }

    /** The request about the answer that is shown. A reply can name a mark, so there is none while results are withheld. */
    public Optional<RegradeRequest> request() {
        return shown.filter(answer -> progress.visible().results()).flatMap(answer -> RegradeRequest.about(answer.id));
    }

    /** Nobody who has full marks needs to contest an answer. */
    public boolean offersRequest(CourseTime time) {
        boolean full = line.mark()
                .points()
                .filter(points -> points.compareTo(line.item().points) >= 0)
                .isPresent();
        return !full
                && shown.filter(answer -> RegradeWindow.of(answer, progress.assignment(), time)
                                .isOpen())
                        .isPresent();
    }
}
