package dev.nerode.server.answer;

import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import java.util.Optional;

/**
 * How much of their grades someone may see now.
 *
 * @param counted whether attempts count. An unreadable answer then gets no hint, which would be a free check
 * @param toCome what further attempts will show
 * @param withheld whether they learn only that an answer was saved, or why it could not be read
 */
public record FeedbackVisibility(Disclosure.Level level, boolean counted, String toCome, boolean withheld) {
    /** What stands in place of a withheld verdict's id. */
    public static final String SAVED = "saved";

    public static final FeedbackVisibility FULL = new FeedbackVisibility(Disclosure.Level.HINTS, false, "", false);
    public static final FeedbackVisibility WITHHELD = new FeedbackVisibility(Disclosure.Level.VERDICT, true, "", true);

    public static FeedbackVisibility of(Disclosure disclosure, long attempts, boolean counted) {
        return new FeedbackVisibility(disclosure.after(attempts), counted, disclosure.toCome(attempts), false);
    }

    /** Empty if the grade is withheld. */
    public Optional<Grade> of(Grade grade) {
        return withheld && !(grade.verdict() instanceof Verdict.Unreadable)
                ? Optional.empty()
                : Optional.of(grade.upTo(counted && !grade.verdict().isJudged() ? Disclosure.Level.VERDICT : level));
    }
}
