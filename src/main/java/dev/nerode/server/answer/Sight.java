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
public record Sight(Disclosure.Level level, boolean counted, String toCome) {
    public static final Sight FULL = new Sight(Disclosure.Level.HINTS, false, "");

    public static Sight of(Exercise exercise, long attempts, boolean counted) {
        return new Sight(
                exercise.disclosure().after(attempts),
                counted,
                exercise.disclosure().toCome(attempts));
    }

    public Grade of(Grade grade) {
        return grade.upTo(counted && !grade.verdict().isJudged() ? Disclosure.Level.VERDICT : level);
    }
}
