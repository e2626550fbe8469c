package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole of grading a wrong answer of up to 12 states: reading, verdict, hints and credit. */
class HintBenchmark {
    private static final int ANSWERS = 1500;

    @ParameterizedTest
    @ValueSource(strings = {"dfa", "nfa", "regex"})
    void wrongAnswers(String form) {
        Random random = new Random(1);
        List<Double> millis = new ArrayList<>();
        while (millis.size() < 2 * ANSWERS) {
            Alphabet alphabet = Alphabet.of(random.nextInt(4) == 0 ? "abc" : "ab");
            Dfa target = Samples.dfa(random, alphabet, 3 + random.nextInt(10));
            Dfa near = Samples.slipped(random, Samples.slipped(random, target));
            Source answer = switch (form) {
                case "dfa" -> table(random.nextBoolean() ? near : Samples.dfa(random, alphabet, 12));
                case "nfa" ->
                    table(random.nextBoolean() ? near : Samples.nfa(random, alphabet, 3 + random.nextInt(10)));
                default ->
                    Source.regex(RegexPrinter.print(
                            Stream.generate(() -> Samples.regex(random, alphabet, 4, false))
                                    .filter(regex -> Regex.length(regex) >= 4 && Regex.length(regex) <= 12)
                                    .findFirst()
                                    .orElseThrow(),
                            Dialect.TEXTBOOK,
                            alphabet));
            };
            Exercise exercise = ExerciseFile.read(
                    "title: T\nprompt: P\nalphabet: " + alphabet.text() + "\nanswer: " + form + "\ntarget:\n  table: "
                            + Json.object().textNode(table(target).text()),
                    SourceJson.NO_FILES);
            long start = System.nanoTime();
            Grade grade = exercise.grade(answer);
            double taken = (System.nanoTime() - start) / 1e6;
            if (!grade.verdict().isRight()) {
                assertThat(grade.hints()).isNotEmpty();
                millis.add(taken);
            }
        }
        List<Double> warm = millis.stream().skip(ANSWERS).sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "FIGURE %s: median %.2f ms, worst %.0f ms%n",
                form,
                warm.get(ANSWERS / 2),
                warm.get(ANSWERS - 1));
    }

    private static Source table(FiniteAutomaton automaton) {
        return Source.file(
                OutputFormat.TABLE.write(NamedAutomaton.of(automaton.toNfa(Budget.standard())), new Notes()));
    }
}
