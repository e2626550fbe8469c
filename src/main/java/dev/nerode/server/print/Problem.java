package dev.nerode.server.print;

import dev.nerode.format.model.Description;
import dev.nerode.grading.construction.ArdenTask;
import dev.nerode.grading.construction.EliminationTask;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.load.Memo;
import dev.nerode.server.print.Sheet.Fact;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One variant of an exercise, as it is printed. It does not hold the exercise, so without a solution it has nothing
 * that a student's page lacks.
 *
 * @param prompt Markdown
 * @param alphabet as the page's scripts read it
 * @param rules what binds an answer; like {@code examples}, with code between backticks
 */
public record Problem(
        int number,
        String title,
        String points,
        String prompt,
        String alphabet,
        List<Figure> givens,
        List<Fact> rules,
        List<Fact> examples,
        List<PaperQuestion> questions,
        Optional<PaperSolution> solution) {

    static Problem of(int number, BigDecimal points, Exercise exercise, boolean solved, Memo.Turn turn) {
        List<Figure> givens = new ArrayList<>();
        for (Given given : exercise.given()) {
            String caption = exercise.given().size() == 1 ? "" : caption(givens.size());
            givens.add(Figure.of(caption, given.automaton(), given::text, turn));
        }
        Optional<PaperSolution> solution = solved ? Optional.of(PaperSolution.of(exercise, turn)) : Optional.empty();
        return new Problem(
                number,
                exercise.title(),
                Sheet.points(points),
                exercise.prompt(),
                exercise.alphabet().text(),
                givens,
                rules(exercise),
                examples(exercise),
                PaperQuestions.of(exercise.task()).stream()
                        .filter(question -> solution.filter(given -> given.repeats(question))
                                .isEmpty())
                        .toList(),
                solution);
    }

    private static String caption(int index) {
        return index == 0 ? "First" : index == 1 ? "Second" : "Number " + (index + 1);
    }

    private static List<Fact> rules(Exercise exercise) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Alphabet", words(exercise.alphabet().symbols())));
        if (!(exercise.task() instanceof QuestionTask)) {
            facts.add(new Fact("Answer with", exercise.task().summary()));
        }
        if (involvesARegex(exercise)) {
            facts.add(new Fact(
                    "In a regex",
                    switch (exercise.dialect()) {
                        case TEXTBOOK -> "`+` means “or”";
                        case SIPSER -> "`∪` and `|` mean “or”, and `+` means “one or more”";
                        case PROGRAMMER -> "`|` means “or”, `+` “one or more”, and `.` any symbol";
                    }));
        }
        return facts;
    }

    private static List<Fact> examples(Exercise exercise) {
        List<Fact> facts = new ArrayList<>();
        if (!exercise.accepts().isEmpty()) {
            facts.add(new Fact("In the language", words(exercise.accepts())));
        }
        if (!exercise.rejects().isEmpty()) {
            facts.add(new Fact("Not in it", words(exercise.rejects())));
        }
        return facts;
    }

    private static boolean involvesARegex(Exercise exercise) {
        return exercise.rules().allows(AnswerForm.REGEX)
                || exercise.task() instanceof EliminationTask
                || exercise.task() instanceof ArdenTask
                || exercise.given().stream().anyMatch(given -> given.description() instanceof Description.OfRegex);
    }

    /** A wide space stands between them, since a comma may be a symbol. */
    private static String words(List<String> words) {
        return words.stream()
                .map(word -> Sentences.quoteWord(word) + (word.isEmpty() ? " (empty word)" : ""))
                .collect(Collectors.joining("\u2003"));
    }
}
