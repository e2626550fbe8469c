package dev.nerode.grading.exercise;

import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.task.BuildTask;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model answers were written from the prompts alone, so agreement checks each prompt against its target. */
class BundledExercisesTest {
    private static final Library LIBRARY = Library.bundled();

    static Stream<String> ids() {
        return LIBRARY.entries().stream()
                .filter(entry -> !isRestatedInJava(entry))
                .map(Library.Entry::id);
    }

    private static boolean isRestatedInJava(Library.Entry entry) {
        return entry.family().varies() && entry.exercise().solution().isEmpty();
    }

    /** The prompt of each family that has no solution, said again in Java. */
    private static final Map<String, BiPredicate<Map<String, String>, String>> FAMILIES = Map.of(
            "ends-with-a-word", (p, word) -> word.endsWith(p.get("w")),
            "prefix-and-suffix", (p, word) -> word.startsWith(p.get("u")) && word.endsWith(p.get("v")),
            "contains-a-word", (p, word) -> word.contains(p.get("w")),
            "avoids-a-word", (p, word) -> !word.contains(p.get("w")),
            "remainder-of-a-count", (p, word) -> count(word, p.get("x")) % 4 == parseInt(p.get("r")),
            "two-counters",
                    (p, word) -> count(word, "a") % parseInt(p.get("m")) == 0
                            && count(word, "b") % parseInt(p.get("n")) == parseInt(p.get("r")),
            "from-both-ends",
                    (p, word) -> word.startsWith(p.get("x"), 1) && word.startsWith(p.get("y"), word.length() - 3),
            "remainder-modulo-five", (p, word) -> parseInt("0" + word, 2) % 5 == parseInt(p.get("r")));

    private static int count(String word, String symbol) {
        return word.length() - word.replace(symbol, "").length();
    }

    @Test
    void everyVariantMatchesItsPromptAndIsAsHardAsTheOthers() {
        List<Library.Entry> families = LIBRARY.entries().stream()
                .filter(BundledExercisesTest::isRestatedInJava)
                .toList();
        assertThat(families).hasSize(FAMILIES.size());
        for (Library.Entry entry : families) {
            assertThat(entry.family().variants())
                    .as(entry.id())
                    .hasSizeGreaterThan(1)
                    .allSatisfy(exercise -> {
                        assertThat(exercise.prompt() + exercise.title()).doesNotContain("{{");
                        assertThat(exercise.task().size())
                                .isEqualTo(entry.exercise().task().size());
                        assertThat(Samples.wordsUpTo(exercise.alphabet(), 7))
                                .allMatch(word ->
                                        Samples.accepts(exercise.minimalDfa().orElseThrow(), word)
                                                == FAMILIES.get(entry.id().replaceFirst(".*/", ""))
                                                        .test(exercise.variant().values(), word));
                    });
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void theModelAnswerIsRight(String id) {
        Library.Entry entry = LIBRARY.find(id).orElseThrow();
        for (Exercise exercise : entry.family().variants()) {
            Grade grade = exercise.grade(exercise.solution()
                    .orElseGet(
                            () -> Source.file(Decoder.read(Path.of("src/test/resources/model-answers", id + ".txt")))));
            assertThat(grade.credit()).as(grade.toJson()).isEqualTo(Credit.FULL);
            assertThat(grade.notes()).isEmpty();
            if (exercise.task() instanceof BuildTask) {
                assertThat(exercise.accepts()).hasSizeGreaterThan(1);
                assertThat(exercise.rejects()).hasSizeGreaterThan(1);
            }
        }
        assertThat(Warnings.of(entry.text().yaml(), entry.family(), new Library(List.of(), LIBRARY.folder())))
                .isEmpty();
    }

    @Test
    void everyExerciseHasADifficultyAndEverySolutionAnExplanation() {
        assertThat(LIBRARY.entries()).allSatisfy(entry -> {
            assertThat(entry.exercise().difficulty()).as(entry.id()).isPresent();
            assertThat(entry.exercise().explanation().isPresent())
                    .as(entry.id())
                    .isEqualTo(entry.exercise().solution().isPresent());
        });
    }

    @Test
    void everyExerciseFileIsInASet() throws IOException {
        Path root = Path.of("exercises");
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.map(root::relativize)
                            .filter(file -> file.getNameCount() == 2 && !file.endsWith(SetFile.NAME))
                            .map(file -> file.getName(0) + "/" + file.getName(1)))
                    .containsExactlyInAnyOrderElementsOf(LIBRARY.entries().stream()
                            .map(entry -> entry.id() + ".yaml")
                            .toList())
                    .hasSizeGreaterThanOrEqualTo(30);
        }
    }
}
