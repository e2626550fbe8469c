package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final String FAMILY = "exercises/factors/avoids-a-word.yaml";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "regexes/avoids-bb",
                "factors/contains-aba",
                "subsets/three-states",
                "constructions/three-equations",
                "fooling-sets/two-equal-blocks"
            })
    void whatIsPrintedIsGradedEqual(String id, @TempDir Path folder) throws IOException {
        String exercise = "exercises/" + id + ".yaml";
        for (String flag : new String[] {"--explain", "--generate"}) {
            Invocation solved = Invocation.of("solve", exercise, flag);
            assertThat(solved.exitCode()).isZero();
            Path answer = Files.writeString(folder.resolve("answer"), solved.out());
            assertThat(Invocation.of("grade", exercise, answer, "--json").results())
                    .singleElement()
                    .satisfies(result ->
                            assertThat(result.path("verdict").asText()).isEqualTo("equal"));
        }
    }

    @Test
    void aVariantIsChosenAsForGrading() {
        assertThat(Invocation.of("solve", FAMILY).err()).contains("Choose one with a --parameter");
        Invocation plain = Invocation.of("solve", FAMILY, "--parameter", "w=010");
        Invocation explained = Invocation.of("solve", FAMILY, "--parameter", "w=010", "--explain");
        assertThat(plain.err()).isEmpty();
        assertThat(explained.out()).isEqualTo(plain.out());
        assertThat(explained.err()).contains("q3: Words that contain `010`.");
        JsonNode json = Invocation.of("solve", FAMILY, "--parameter", "w=010", "--json")
                .results()
                .get(0);
        assertThat(json.path("answer").asText() + "\n").isEqualTo(plain.out());
        assertThat(json.path("generated").asBoolean()).isTrue();
        assertThat(json.path("explanation").asText()).contains("`010`");
        assertThat(json.path("states")).hasSize(4);
    }

    @Test
    void noAnswerAndNoExerciseHaveTheirOwnExitCodes(@TempDir Path folder) throws IOException {
        Path exercise = Files.writeString(
                folder.resolve("tight.yaml"),
                "title: T\nprompt: P\nalphabet: ab\ntarget: contains('aba')\nanswer: dfa\nmaxStates: 2\n");
        Invocation unsolved = Invocation.of("solve", exercise);
        assertThat(unsolved.exitCode()).isEqualTo(1);
        assertThat(unsolved.out()).isEmpty();
        assertThat(unsolved.err()).hasLineCount(1).contains("No right answer was found", "at most 2 states");
        assertThat(Invocation.of("solve", exercise, "--json")
                        .results()
                        .get(0)
                        .path("answer")
                        .isNull())
                .isTrue();
        assertThat(Invocation.of("solve", folder.resolve("missing.yaml")).exitCode())
                .isEqualTo(2);
    }
}
