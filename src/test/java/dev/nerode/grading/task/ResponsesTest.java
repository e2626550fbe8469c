package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponsesTest {
    private static Responses read(String text) {
        return Responses.read(text, List.of("steps", "x"), List.of("steps"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one", "x: a", "one\n\ntwo", "x: a\nx = b\nsteps: c", "```\na\n```"})
    void linesSurviveTheFileFormWhateverTheyHold(String steps) {
        Responses responses = new Responses(Map.of("steps", steps, "x", "ab"));
        assertThat(read(responses.toSource().text())).isEqualTo(responses);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steps:\nx = a\ny = b\nx: ab",
                "x = ab\nSteps: |\n    x = a\n    y = b\n\n",
                "  steps: x = a\r\n  y = b\r\n  x: ab"
            })
    void linesAreReadAsPeopleWriteThem(String text) {
        assertThat(read(text).values()).isEqualTo(Map.of("steps", "x = a\ny = b", "x", "ab"));
    }

    @Test
    void theOnlyQuestionNeedsNoNameAndItsLinesAreNumberedAsInItsField() {
        List<Line> lines =
                Responses.read("a\n\n b\n", List.of("steps"), List.of("steps")).lines("steps");
        assertThat(lines).containsExactly(new Line(1, "a"), new Line(3, "b"));
        Grade grade = lines.get(1).wrong("it is not `a`.", Credit.NONE);
        assertThat(grade.verdict()).isEqualTo(new Verdict.Mistaken("Line 3, `b`, is wrong: it is not `a`."));
        assertThat(grade.mistake())
                .isEqualTo(new Line(7, "b").wrong("it is not `a`.", Credit.NONE).mistake());
    }
}
