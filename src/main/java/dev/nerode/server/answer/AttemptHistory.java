package dev.nerode.server.answer;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Disclosure;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Someone's latest attempts at an exercise, newest first, and how many they have made in all.
 *
 * @param worth by the attempt's id. None of it is shown while results are withheld
 */
public record AttemptHistory(
        List<? extends StoredAnswer> attempts,
        long count,
        FeedbackVisibility visibility,
        Map<Long, Workspace.Worth> worth) {
    public static final int LISTED = 50;

    /** With an attempt's feedback, and its answer back in the form. */
    public Workspace showing(Exercise exercise, Optional<? extends StoredAnswer> attempt) {
        return attempt.map(shown -> new Workspace(
                        AnswerFields.of(exercise, shown.answer()),
                        Optional.of(Feedback.of(exercise, shown.answer(), shown.grade(), visibility)),
                        lines(),
                        count,
                        shown.id))
                .orElseGet(() -> editing(AnswerFields.blank(exercise)));
    }

    /** With the feedback on an attempt at another variant. The form stays blank, since that answer would not fit. */
    public Workspace showingAnother(Exercise asked, Exercise answered, StoredAnswer shown) {
        return new Workspace(
                AnswerFields.blank(asked),
                Optional.of(Feedback.of(answered, shown.answer(), shown.grade(), visibility)),
                lines(),
                count,
                shown.id);
    }

    public Workspace editing(AnswerFields fields) {
        return new Workspace(fields, Optional.empty(), lines(), count, 0);
    }

    public Workspace refusing(AnswerFields fields, String reason) {
        return new Workspace(fields, Optional.of(Feedback.notTaken(reason)), lines(), count, 0);
    }

    /** Whether they have had an answer judged, and may see every hint. */
    public boolean reachesTheLastHint() {
        return visibility.level() == Disclosure.Level.HINTS
                && attempts.stream()
                        .anyMatch(attempt -> attempt.grade().verdict().isJudged());
    }

    private List<Workspace.Attempt> lines() {
        return attempts.stream()
                .map(attempt -> visibility
                        .of(attempt.grade())
                        .map(shown -> new Workspace.Attempt(
                                attempt.id,
                                attempt.verdict,
                                attempt.heading(),
                                attempt.summary(shown),
                                attempt.receivedAt,
                                visibility.withheld()
                                        ? Workspace.Worth.NONE
                                        : worth.getOrDefault(attempt.id, Workspace.Worth.NONE)))
                        .orElseGet(() -> new Workspace.Attempt(
                                attempt.id,
                                FeedbackVisibility.SAVED,
                                Feedback.heading(FeedbackVisibility.SAVED),
                                attempt.answer().summary(),
                                attempt.receivedAt,
                                Workspace.Worth.NONE)))
                .toList();
    }
}
