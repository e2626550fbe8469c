package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;

/** A task that is answered in a few fields, and not by describing a language. */
public interface QuestionTask extends Task {
    /** Of all the questions that it may ask. A game must list those that it does not ask at first. */
    default List<String> names() {
        return questions(Responses.NONE).stream().map(Question::name).toList();
    }

    /** What it asks, given what has been answered. A game asks more as it goes on. */
    List<Question> questions(Responses soFar);

    /** Throws {@link UnreadableException} if a response is missing or cannot be read. */
    Grade grade(Responses responses);

    /** Reads an answer's text. Only a question that is asked at first can have several lines. */
    default Responses responses(String text) {
        return Responses.read(
                text,
                names(),
                questions(Responses.NONE).stream()
                        .filter(Question::hasLines)
                        .map(Question::name)
                        .toList());
    }

    @Override
    default Grade grade(Source answer) {
        try {
            return grade(responses(answer.text()));
        } catch (UnreadableException e) {
            return Grade.of(Result.unreadable(new UnreadableException(e.reason())));
        } catch (OverBudgetException e) {
            return Grade.of(new Result(Verdict.overBudget("checking the answer"), List.of()));
        }
    }

    @Override
    default boolean isDescription(Source answer) {
        return false;
    }

    @Override
    default String label() {
        return summary();
    }

    @Override
    default Rules rules() {
        return Rules.only();
    }
}
