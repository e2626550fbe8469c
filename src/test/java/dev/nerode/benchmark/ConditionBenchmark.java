package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.regex.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * From a condition's text to its minimal DFA, or to its refusal. It takes the bundled exercises' targets, or with
 * {@code -Dcases=FILE} those of a batch for {@code compare}.
 */
class ConditionBenchmark {
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 5;

    private record Case(String text, Alphabet alphabet, Dialect dialect) {
        double millis() {
            long start = System.nanoTime();
            Budget budget = Budget.standard();
            try {
                Minimisation.minimise(ConditionCompiler.compile(text, alphabet, dialect, new Notes(), budget), budget);
            } catch (UnreadableException e) {
                assertThat(e).hasMessageContaining("may not be regular");
            }
            return (System.nanoTime() - start) / 1e6;
        }
    }

    private record Timed(String text, double millis) {}

    @Test
    void everyConditionCompilesWhileOneTypes() throws IOException {
        String batch = System.getProperty("cases", "");
        List<Case> cases = batch.isEmpty() ? bundled() : batch(Path.of(batch));
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            cases.forEach(Case::millis);
        }
        List<Timed> medians = cases.stream()
                .map(one -> new Timed(
                        one.text(),
                        DoubleStream.generate(one::millis)
                                .limit(ROUNDS)
                                .sorted()
                                .toArray()[ROUNDS / 2]))
                .sorted(Comparator.comparingDouble(Timed::millis))
                .toList();
        Timed worst = medians.get(medians.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "FIGURE %d conditions: median %.2f ms, worst %.1f ms, for %s%n",
                medians.size(),
                medians.get(medians.size() / 2).millis(),
                worst.millis(),
                worst.text());
        assertThat(worst.millis()).isLessThan(100);
    }

    private static List<Case> bundled() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("exercises"))) {
            return files.filter(file -> file.toString().matches(".*(?<![/\\\\]set|[/\\\\]index)\\.yaml"))
                    .map(file -> ExerciseFile.read(file).first())
                    .flatMap(ConditionBenchmark::condition)
                    .toList();
        }
    }

    private static Stream<Case> condition(Exercise exercise) {
        return exercise.target().stream()
                .filter(source -> source.kind() == Source.Kind.LANGUAGE)
                .map(source -> new Case(source.text(), exercise.alphabet(), exercise.dialect()));
    }

    private static List<Case> batch(Path file) throws IOException {
        List<JsonNode> requests =
                Files.readAllLines(file).stream().map(Json::parse).toList();
        return requests.stream()
                .filter(request -> request.path("target").has("language"))
                .map(request -> new Case(
                        request.at("/target/language").asText(),
                        AlphabetJson.read(request.path("alphabet")),
                        Dialect.TEXTBOOK))
                .toList();
    }
}
