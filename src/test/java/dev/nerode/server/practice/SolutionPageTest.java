package dev.nerode.server.practice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No other test assigns these exercises' languages, since that would hold their solutions back. */
@QuarkusTest
class SolutionPageTest {
    private static final String ONE_00 = "/practice/regexes/exactly-one-00";
    private static final String SOLUTION = ONE_00 + "/solution";

    private final Visitor student = new Visitor();

    @Test
    void itComesAfterAnAnswerOfOnesOwnHasBeenJudged() {
        assertThat(student.get(SOLUTION).status()).isEqualTo(409);
        assertThat(student.postTo(ONE_00, "regex", "(0").page().select("#worked-solution"))
                .isEmpty();
        assertThat(student.get(SOLUTION).status()).isEqualTo(409);

        Reply wrong = student.postTo(ONE_00, "regex", "1*001*");
        assertThat(wrong.page().select(".rung").last().select("a").attr("href")).isEqualTo(SOLUTION);
        assertThat(wrong.body()).doesNotContain("(1 + 01)*");
        assertThat(student.get(SOLUTION).text("#solution")).contains("(1 + 01)* 00 (1 + 10)*", "mirror image");
        assertThat(new Visitor().get(SOLUTION).status()).isEqualTo(409);
    }

    @Test
    void anAnswerOpensTheSolutionOfItsOwnVariantAlone() {
        String path = "/practice/comparisons/twins-at-a-distance";
        Reply wrong = student.postTo(path + "?variant=2", "regex", "a");
        assertThat(wrong.page().select("#worked-solution a").attr("href")).isEqualTo(path + "/solution?variant=2");
        assertThat(student.get(path + "/solution?variant=2").status()).isEqualTo(200);
        assertThat(student.get(path + "/solution?variant=1").status()).isEqualTo(409);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "answer: dfa\ntarget:\n  language: count(\"00\") == 1",
                "task: convert\nanswer: nfa\ngiven:\n  regex: (1+01)*00(1+10)*"
            })
    void itIsHeldBackWhileTheLanguageCanEarnMarksEvenIfTheToolsAreOpen(String keys) {
        student.postTo(ONE_00, "regex", "1*001*");
        Classroom room = new Classroom("title: T\nprompt: P\nalphabet: \"01\"\n" + keys);
        try {
            Reply held = student.get(SOLUTION);
            assertThat(held.status()).isEqualTo(403);
            assertThat(held.text("main")).contains("held back").doesNotContain("Theory");
            assertThat(student.get(ONE_00).status()).isEqualTo(200);
            room.teacher.postTo(ONE_00, "regex", "1*001*");
            assertThat(room.teacher.get(SOLUTION).status()).isEqualTo(200);
        } finally {
            room.set(-1, "");
        }
        assertThat(student.get(SOLUTION).status()).isEqualTo(200);
    }
}
