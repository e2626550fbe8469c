package dev.nerode.grading.construction;

import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/** A construction on one given automaton that is written down in a single field, a step to a line. */
interface LinesTask extends QuestionTask {
    Machine machine();

    Target language();

    Dialect dialect();

    Question question();

    /** Reads every line before it judges any, so that an unreadable answer, which is free, tells nothing. */
    Grade grade(WrittenWork work);

    @Override
    default List<Question> questions(Responses soFar) {
        return List.of(question());
    }

    @Override
    default Grade grade(Responses responses) {
        WrittenWork work = new WrittenWork(responses.lines(question().name()), machine(), dialect());
        if (work.lines().isEmpty()) {
            throw new UnreadableException("Write down your " + question().name() + " first, one to a line.");
        }
        Grade grade = grade(work);
        return new Grade(
                new Result(grade.verdict(), work.notes().list()), grade.credit(), grade.hints(), grade.mistake());
    }

    @Override
    default Optional<Target> target() {
        return Optional.of(language());
    }

    @Override
    default int size() {
        return machine().size();
    }

    @Override
    default Object essence() {
        return GivenMachines.essence(machine());
    }

    @Override
    default String label() {
        return question().name();
    }
}
