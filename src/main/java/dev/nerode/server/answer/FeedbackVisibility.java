package dev.nerode.server.answer;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;

/**
 * How much of their grades someone may see now.
 *
 * @param counted whether attempts count. An unreadable answer then gets no hint, which would be a free check
 * @param toCome what further attempts will show
 */
public record FeedbackVisibility(Disclosure.Level level, boolean counted, String toCome) {
    public static final FeedbackVisibility FULL = new FeedbackVisibility(Disclosure.Level.HINTS, false, "");

    public static FeedbackVisibility of(Exercise exercise, long attempts, boolean counted) {
        return new FeedbackVisibility(
                exercise.disclosure().after(attempts),
                counted,
                exercise.disclosure().toCome(attempts));
    }

    public Grade of(Grade grade) {
        return grade.upTo(counted && !grade.verdict().isJudged() ? Disclosure.Level.VERDICT : level);
    }
}
