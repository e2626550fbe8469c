package dev.nerode.grading.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.Rules;
import dev.nerode.theory.automata.Dfa;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Courses keep the exercise files that an earlier release gave them. Each line of the fixture has such a file, some
 * answers, and what {@link #meaning} said of them when it ran on that release's jar. The fixture is never rewritten.
 */
class ReleasedExercisesTest {
    private static final Path FIXTURE = Path.of("src/test/resources/releases/0.1.0/exercises.jsonl");
    private static final Library BUNDLED = Library.bundled();

    static Stream<Named<JsonNode>> released() throws IOException {
        return Files.readAllLines(FIXTURE).stream()
                .map(Json::parse)
                .map(file -> Named.of(file.path("id").asText(), file));
    }

    @ParameterizedTest
    @MethodSource("released")
    void aReleasedFileMeansWhatItDid(JsonNode file) {
        List<String> answers = Json.texts(file.path("answers"), "answers");
        List<String> then = Json.texts(file.path("meaning"), "meaning");
        assertThat(meaning(ExerciseFile.family(file.path("yaml").asText(), SourceJson.NO_FILES), answers))
                .isEqualTo(then);
        // Practice attempts are stored under the id, so the file that is bundled under it now must agree too.
        assertThat(meaning(BUNDLED.find(file.path("id").asText()).orElseThrow().family(), answers))
                .isEqualTo(then);
    }

    /** A line for the settings and for who draws which variant, and then a line for each variant. */
    static List<String> meaning(Family family, List<String> answers) {
        Exercise first = family.first();
        Rules rules = first.rules();
        List<String> lines = new ArrayList<>();
        lines.add(joined(
                first.alphabet().symbols(),
                first.dialect().id(),
                rules.forms().stream().map(AnswerForm::id).toList(),
                rules.complete(),
                rules.minimal(),
                rules.maxStates().orElse(0),
                rules.maxLength().orElse(0),
                first.points(),
                first.partialCredit(),
                first.disclosure().after(1),
                Stream.of("1", "2", "3", "4")
                        .map(student -> family.variants().indexOf(family.drawnFor(student)))
                        .toList()));
        for (Exercise exercise : family.variants()) {
            lines.add(joined(
                    exercise.variant().values(),
                    exercise.minimalDfa().map(ReleasedExercisesTest::canonical).orElse(""),
                    exercise.accepts(),
                    exercise.rejects(),
                    exercise.given().stream()
                            .map(Given::text)
                            .map(text -> text.replaceAll("\\s+", " "))
                            .toList(),
                    answers.stream()
                            .map(answer -> exercise.grade(Source.file(answer)))
                            .map(grade ->
                                    grade.verdict().id() + " " + grade.credit().percent())
                            .toList()));
        }
        return lines;
    }

    private static String joined(Object... parts) {
        return Stream.of(parts).map(String::valueOf).collect(Collectors.joining("; "));
    }

    /** The rows of a minimal DFA with its states numbered breadth-first, which depend only on its language. */
    private static String canonical(Dfa dfa) {
        List<Integer> order = new ArrayList<>(List.of(dfa.initial()));
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < order.size(); i++) {
            rows.append(dfa.isAccepting(order.get(i)) ? "*" : "/");
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                int next = dfa.next(order.get(i), symbol);
                if (!order.contains(next)) {
                    order.add(next);
                }
                rows.append(symbol == 0 ? "" : ",").append(order.indexOf(next));
            }
        }
        return rows.toString();
    }
}
