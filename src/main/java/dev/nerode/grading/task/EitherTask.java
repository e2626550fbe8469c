package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Grade;

/**
 * A task in which the student takes one of two sides: by describing a language as {@link #rules} allow, or by answering
 * its questions. The form of the answer is the choice, so the two cannot disagree. Nothing that a student sees before
 * answering may depend on which side is right.
 */
public interface EitherTask extends QuestionTask {
    /**
     * The form's captions.
     *
     * @param described the claim that a description makes, such as "It is regular"
     * @param asked the claim that the responses make
     * @param fields what the responses amount to, such as "Fooling set"
     */
    record Sides(String described, String asked, String fields) {}

    Sides sides();

    @Override
    Rules rules();

    /** Grades a regex, an automaton or a grammar. */
    Grade gradeDescription(Source answer);

    /** A file holds responses if it begins with a question's name and a colon. */
    @Override
    default boolean isDescription(Source answer) {
        return answer.kind() != Source.Kind.FIELDS
                && !(answer.kind() == Source.Kind.FILE && Responses.beginsWithOneOf(names(), answer.text()));
    }

    @Override
    default Grade grade(Source answer) {
        return isDescription(answer) ? gradeDescription(answer) : QuestionTask.super.grade(answer);
    }
}
