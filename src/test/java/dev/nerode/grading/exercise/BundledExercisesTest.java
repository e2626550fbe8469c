package dev.nerode.grading.exercise;

import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;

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

/**
 * The model answers in the files were written from the prompts, so agreement checks each prompt against its target. A
 * generated answer would check nothing, since it comes from the target.
 */
class BundledExercisesTest {
    private static final Library LIBRARY = Library.bundled();

    static Stream<String> ids() {
        return LIBRARY.entries().stream().map(Library.Entry::id);
    }

    static Stream<String> idsWithAModelAnswer() {
        return LIBRARY.entries().stream()
                .filter(BundledExercisesTest::hasAModelAnswer)
                .map(Library.Entry::id);
    }

    private static boolean hasAModelAnswer(Library.Entry entry) {
        return YamlText.values(entry.text().yaml())
                .orElseThrow()
                .path("solution")
                .propertyStream()
                .anyMatch(key -> !key.getKey().equals("explanation"));
    }

    /** The prompt of each family whose variants are too unlike for one model answer, said again in Java. */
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
                    (p, word) -> word.startsWith(p.get("x"), 1) && word.startsWith(p.get("y"), word.length() - 3));

    private static int count(String word, String symbol) {
        return word.length() - word.replace(symbol, "").length();
    }

    @Test
    void everyVariantMatchesItsPromptAndIsAsHardAsTheOthers() {
        List<Library.Entry> families = LIBRARY.entries().stream()
                .filter(entry -> !hasAModelAnswer(entry))
                .toList();
        assertThat(families)
                .map(entry -> entry.id().replaceFirst(".*/", ""))
                .containsExactlyInAnyOrderElementsOf(FAMILIES.keySet());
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
    @MethodSource("idsWithAModelAnswer")
    void theModelAnswerIsRight(String id) {
        Library.Entry entry = LIBRARY.find(id).orElseThrow();
        for (Exercise exercise : entry.family().variants()) {
            Grade grade = exercise.grade(exercise.solution().orElseThrow());
            assertThat(grade.credit()).as(grade.toJson()).isEqualTo(Credit.FULL);
            assertThat(grade.notes()).isEmpty();
            if (exercise.task() instanceof BuildTask) {
                assertThat(exercise.accepts()).hasSizeGreaterThan(1);
                assertThat(exercise.rejects()).hasSizeGreaterThan(1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyVariantIsExplained(String id) {
        for (Exercise exercise : LIBRARY.find(id).orElseThrow().family().variants()) {
            assertThat(exercise.explanation())
                    .as(exercise.variant().label())
                    .hasValueSatisfying(text -> assertThat(text).isNotBlank().doesNotContain("{{"));
        }
    }

    @Test
    void everyExerciseHasADifficultyAndNoWarning() {
        Library noPractice = new Library(List.of(), LIBRARY.folder());
        assertThat(LIBRARY.entries()).allSatisfy(entry -> {
            assertThat(entry.exercise().difficulty()).as(entry.id()).isPresent();
            assertThat(Warnings.of(entry.text().yaml(), entry.family(), noPractice))
                    .as(entry.id())
                    .isEmpty();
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
