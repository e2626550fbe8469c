package dev.nerode.server.print;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.solution.ModelAnswer;
import dev.nerode.grading.solution.StateMeaning;
import dev.nerode.grading.task.EitherTask;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.server.load.Memo;
import dev.nerode.server.submission.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@link Solution} as it is printed. The minimal DFA, or else the target, stands in for an answer that was not found.
 *
 * @param lines sentences with code between backticks
 * @param explanation Markdown; may be empty
 * @param meanings of the figure's states
 */
public record PaperSolution(
        List<String> lines, Optional<Figure> figure, String explanation, List<StateMeaning> meanings) {

    /** Whether a line begins with the question, which then need not be printed above it. */
    boolean repeats(PaperQuestion question) {
        return question.choices().isEmpty() && lines.stream().anyMatch(line -> line.startsWith(question.text()));
    }

    static PaperSolution of(Exercise exercise, Memo.Turn turn) {
        Solution solution = Solution.of(exercise, turn);
        String explanation = solution.explanation().orElse("");
        if (solution.answer().isEmpty()) {
            return new PaperSolution(
                    List.of("Nerode found no model answer."),
                    solution.minimal()
                            .map(minimal -> Figure.of("The minimal DFA", minimal.automaton(), turn))
                            .or(() -> solution.target()
                                    .map(target -> Figure.of("How the exercise defines the language", target))),
                    explanation,
                    solution.minimal().map(Solution.Drawn::meanings).orElse(List.of()));
        }
        ModelAnswer answer = solution.answer().orElseThrow();
        boolean described = exercise.task().isDescription(Source.file(answer.text()));
        List<String> lines = new ArrayList<>();
        if (exercise.task() instanceof EitherTask either) {
            lines.add((described ? either.sides().described() : either.sides().asked()) + ".");
        }
        if (!described && exercise.task() instanceof QuestionTask) {
            PaperResponses responses = PaperResponses.of(exercise, turn);
            lines.addAll(responses.lines());
            return new PaperSolution(
                    lines, responses.working().map(text -> Figure.of("", text)), explanation, List.of());
        }
        return new PaperSolution(
                lines,
                Optional.of(Figure.of("", answer.automaton(), answer::text, turn)),
                explanation,
                solution.drawn().map(Solution.Drawn::meanings).orElse(List.of()));
    }
}
