package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table means what its page showed, also if the exercise was changed before it was sent. */
@QuarkusTest
class ChangedAlphabetTest {
    private static final String YAML = "title: T\nprompt: P\nanswer: nfa\ntarget: a*b\n";

    /** The cells are those of an NFA for a*b, whose ε column is at that place. */
    private static Reply send(Classroom room, Someone student, String changed, int epsilon) {
        Reply page = student.submit(student.get(room.item), "form.answer", "add-state", "yes");
        room.publish(YAML + changed);
        return student.submit(
                page,
                "form.answer",
                "cell-0-0",
                "q0",
                "cell-0-" + epsilon,
                "q1",
                "cell-1-1",
                "q2",
                "accepting-2",
                "on");
    }

    @ParameterizedTest
    @CsvSource({"ab, 2, ba", "ab, 2, abc", "ab., 3, ab", "ab|, 3, b|a"})
    void arrowsKeepTheirSymbols(String before, int epsilon, String after) {
        Classroom room = new Classroom(YAML + "alphabet: " + before + "\n");
        Someone student = room.student();
        assertThat(send(room, student, "alphabet: " + after + "\n", epsilon).text("#verdict"))
                .isEqualTo("Correct");
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void arrowsThatAreNoLongerAllowedCostNoAttempt() {
        Classroom room = new Classroom(YAML + "alphabet: ab\n");
        room.set(24, ",'attemptLimit':1");
        Reply refused = send(room, room.student(), "alphabet: ab\nepsilonMoves: false\n", 2);
        assertThat(refused.text("#feedback")).contains("now allows no arrows on ε");
        assertThat(refused.text("#allowance")).isEqualTo("0 of 1 attempts used");
        assertThat(refused.text(".transitions thead")).endsWith("on a on b");
        assertThat(refused.page().expectFirst("[name=cell-1-1]").val()).isEqualTo("q2");
    }
}
