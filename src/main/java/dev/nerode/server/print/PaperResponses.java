package dev.nerode.server.print;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.task.NonRegularTask;
import dev.nerode.grading.task.PumpingTask;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.load.Memo;
import dev.nerode.server.submission.Solution;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.pumping.Split;
import dev.nerode.theory.pumping.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A model answer's responses, each beside what it answers.
 *
 * @param lines sentences with code between backticks
 * @param working a response of several lines
 */
record PaperResponses(List<String> lines, Optional<String> working) {
    private static final Memo<Exercise, PaperResponses> KNOWN = new Memo<>(PaperResponses::workOut);

    /** The exercise's solution must be known already, and be in fields. Replaying a game takes a turn. */
    static PaperResponses of(Exercise exercise, Memo.Turn turn) {
        return KNOWN.get(exercise, turn);
    }

    private static PaperResponses workOut(Exercise exercise) {
        QuestionTask task = (QuestionTask) exercise.task();
        Responses responses = task.responses(
                Solution.of(exercise, Supplier::get).answer().orElseThrow().text());
        List<Question> questions = task.questions(responses);
        if (task instanceof NonRegularTask game) {
            return new PaperResponses(everySplit(game.splitter(), playedWord(questions), responses), Optional.empty());
        } else if (task instanceof PumpingTask) {
            return new PaperResponses(oneRound(questions, responses), Optional.empty());
        }
        List<Question> answered = questions.stream()
                .filter(question -> !responses.get(question.name()).isEmpty())
                .toList();
        return new PaperResponses(
                answered.stream()
                        .filter(question -> !question.hasLines())
                        .map(question -> line(question, responses.get(question.name())))
                        .toList(),
                answered.stream()
                        .filter(Question::hasLines)
                        .map(question -> responses.get(question.name()))
                        .reduce((first, second) -> first + "\n\n" + second));
    }

    private static String line(Question question, String response) {
        boolean isAChoice = !question.takesSeveral() && question.choices().contains(response);
        return PaperQuestions.label(question) + " " + (isAChoice ? response : Sentences.quoteWord(response));
    }

    private static Optional<Word> playedWord(List<Question> questions) {
        return questions.stream()
                .flatMap(question -> question.board().stream())
                .map(Question.Board::word)
                .findFirst();
    }

    private static List<String> oneRound(List<Question> questions, Responses responses) {
        return List.of(
                "p = " + responses.get("length") + ".",
                playedWord(questions)
                        .map(word -> "For example, " + Sentences.quoteWord(word.text()) + " splits into x = "
                                + Sentences.quoteWord(responses.get("x")) + ", y = "
                                + Sentences.quoteWord(responses.get("y")) + " and the rest.")
                        .orElse("No word of the language is that long."));
    }

    /** The game asks for one exponent, against the hardest split. The sheet asks for one against each. */
    private static List<String> everySplit(Splitter splitter, Optional<Word> word, Responses responses) {
        List<String> lines = new ArrayList<>(List.of("The word " + Sentences.quoteWord(responses.get("word")) + "."));
        Map<Integer, List<String>> byExponent = new TreeMap<>();
        for (Split split :
                word.map(played -> Split.all(played, splitter.length())).orElse(List.of())) {
            int exponent = splitter.breakingExponents(split, Budget.standard())
                    .findFirst()
                    .orElse(-1);
            byExponent
                    .computeIfAbsent(exponent, first -> new ArrayList<>())
                    .add("(" + Sentences.quoteWord(split.x().text()) + ", "
                            + Sentences.quoteWord(split.y().text()) + ")");
        }
        byExponent.forEach((exponent, splits) ->
                lines.add((exponent < 0 ? "An exponent above " + Splitter.HORIZON : "The exponent i = " + exponent)
                        + (byExponent.size() == 1
                                ? " for every split."
                                : " if (x, y) is " + Sentences.listed(splits, "or") + ".")));
        return lines;
    }
}
