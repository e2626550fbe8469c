package dev.nerode.grading.solution;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.RowsTask;
import dev.nerode.grading.task.Task;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds a right answer to an exercise. Each candidate is graded as a student's file would be, so a search may guess,
 * and a wrong answer is never given out. Each search has a budget of its own.
 */
public final class Solver {
    /** Only the search for a fooling set comes near this. */
    private static final long TASK_STEPS = 3 * Budget.STANDARD_STEPS;

    private Solver() {}

    /** The author's answer, or else a generated one. Empty if none was found, which does not show that none exists. */
    public static Optional<ModelAnswer> solve(Exercise exercise) {
        return exercise.solution()
                .filter(source -> !exercise.task().rightAnswer().equals(Optional.of(source)))
                .flatMap(source -> firstRight(exercise, () -> spellings(exercise, source), false))
                .or(() -> generate(exercise));
    }

    /** An answer that owes nothing to the exercise's {@code solution}. */
    public static Optional<ModelAnswer> generate(Exercise exercise) {
        Task task = exercise.task();
        if (task instanceof RowsTask || task.rules().forms().isEmpty()) {
            return firstRight(
                    exercise,
                    () -> Moves.of(task, Budget.standard()).or(() -> task.findAnswer(Budget.of(TASK_STEPS))).stream()
                            .map(Source::text)
                            .toList(),
                    true);
        }
        return task.target()
                .flatMap(target -> new Descriptions(exercise, target)
                        .searches().stream()
                                .flatMap(search -> firstRight(exercise, search, true).stream())
                                .findFirst())
                .or(() -> firstRight(
                        exercise,
                        () -> task.findAnswer(Budget.of(TASK_STEPS)).map(Source::text).stream()
                                .toList(),
                        true));
    }

    /** A source under a key may not read the same as a file, and JSON is hard to read. */
    private static List<String> spellings(Exercise exercise, Source source) {
        String written = described(exercise, source).map(Given::text).orElse(source.text());
        return source.kind() == Source.Kind.AUTOMATON
                ? List.of(written, source.text())
                : List.of(source.text(), written);
    }

    private static Optional<ModelAnswer> firstRight(
            Exercise exercise, Supplier<List<String>> search, boolean generated) {
        try {
            return search.get().stream()
                    .map(text -> Source.file(text.stripTrailing()))
                    .filter(file -> exercise.grade(file).verdict().isRight())
                    .findFirst()
                    .map(file -> new ModelAnswer(file.text(), automaton(exercise, file), generated));
        } catch (OverBudgetException | UnreadableException tooLarge) {
            return Optional.empty();
        }
    }

    private static Optional<NamedAutomaton> automaton(Exercise exercise, Source answer) {
        return described(exercise, answer).flatMap(Given::automaton);
    }

    /** Empty where the answer is not a description of a language. */
    private static Optional<Given> described(Exercise exercise, Source answer) {
        try {
            return exercise.task().isDescription(answer)
                    ? Optional.of(new Given(answer, exercise.read(answer, new Notes())))
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
