package dev.nerode.server.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultsTest {
    private Classroom room;
    private Someone punctual;
    private Someone extended;

    @BeforeEach
    void aClassWithAnExtension() {
        room = new Classroom();
        punctual = room.student();
        extended = room.student();
        extend(extended, "{'dueAt':'" + Classroom.inHours(48) + "'}");
    }

    private void extend(Someone student, String body) {
        assertThat(room.teacher
                        .api("PUT", room.assignment + "/extensions/" + student.memberId(room), body)
                        .status())
                .isEqualTo(204);
    }

    private boolean seesTheSolution(Someone student) {
        return student.get(room.item).text("#solution").contains("(b*a)(b*a)*");
    }

    @Test
    void resultsWaitForTheLastStudentAndTheLastAnswerCounts() {
        room.set(24, ",'results':'afterClose','counted':'best'");
        assertThat(room.submit(punctual, Classroom.RIGHT).json().path("result").toString())
                .isEqualTo("{\"verdict\":\"saved\"}");
        room.submit(punctual, "∅");
        JsonNode unreadable = room.submit(punctual, "(a").json().path("result");
        assertThat(unreadable.path("verdict").asText()).isEqualTo("unreadable");
        assertThat(unreadable.path("message").asText()).contains("(");
        assertThat(room.teacher
                        .api("GET", room.assignment + "/submissions", "")
                        .json()
                        .findValuesAsText("verdict"))
                .containsExactly("equal", "different", "unreadable");

        room.teacher.postTo(room.assignment + "/release", "released", "true");
        room.set(-1, ",'lateUntil':null");
        assertThat(room.mark(punctual)).isEqualTo("null");
        assertThat(seesTheSolution(punctual)).isFalse();
        assertThat(room.teacher
                        .postTo(room.course + "/export", "lms", "canvas", "assignment", room.assignmentId())
                        .text())
                .contains("cannot see their results");

        assertThat(punctual.get(room.assignment).text(".badge.saved")).isEqualTo("Answered");

        extend(extended, "{}");
        assertThat(punctual.get(room.assignment).text(".badge.saved")).isEmpty();
        assertThat(room.mark(punctual)).isEqualTo("0");
        assertThat(seesTheSolution(punctual)).isTrue();
    }

    @Test
    void anExtensionHoldsTheResultsOnlyUntilItsStudentsClockRunsOut() {
        room.set(24, ",'results':'afterClose','durationMinutes':30");
        room.start(punctual, "");
        room.submit(punctual, Classroom.RIGHT);
        room.set(-1, "");
        room.start(extended, "");
        assertThat(room.mark(punctual)).isEqualTo("null");
        room.letTimePass(extended, 31);
        assertThat(room.mark(punctual)).isEqualTo("10");
    }

    @Test
    void aSavedAnswerStillSaysHowItWasRead() {
        room.set(24, ",'results':'afterClose'");
        JsonNode result = room.submit(punctual, "a+$").json().path("result");
        assertThat(result.path("verdict").asText()).isEqualTo("saved");
        assertThat(result.path("notes").toString()).contains("read as ε");
        assertThat(punctual.get(room.item).text(".notes")).contains("read as ε");
    }

    @Test
    void aRightAnswersReplyIsHeldBack() {
        room.set(24, ",'results':'afterClose'");
        room.submit(punctual, Classroom.RIGHT);
        Instant sent = Instant.now();
        room.submit(punctual, Classroom.RIGHT);
        assertThat(Instant.now()).isAfter(sent.plusMillis(249));
    }

    @Test
    void aRemovedStudentHoldsNothingUp() {
        room.set(24, ",'results':'afterClose'");
        room.submit(punctual, Classroom.RIGHT);
        room.set(-1, "");
        room.teacher.postTo(room.course + "/people/" + extended.memberId(room) + "/removal");
        assertThat(room.mark(punctual)).isEqualTo("10");
    }

    @Test
    void aSolutionReachesEachStudentWhenTheirOwnTimeIsOver() {
        room.set(24, ",'feedback':'verdict'");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        assertThat(seesTheSolution(punctual)).isFalse();
        room.set(-1, "");
        assertThat(seesTheSolution(punctual)).isTrue();
        assertThat(seesTheSolution(extended)).isFalse();
        assertThat(room.submit(extended, "b").json().path("result").has("counterexample"))
                .isFalse();
    }

    @Test
    void releasingSoonerNeedsAListThatIsStillWhole() {
        room.set(-1, "");
        Reply list = room.teacher.get(room.assignment + "/release");
        assertThat(list.text("#answering")).contains(extended.account.name).doesNotContain(punctual.account.name);
        extend(punctual, "{'dueAt':'" + Classroom.inHours(5) + "'}");
        Reply longer = room.teacher.submit(list, "main form");
        assertThat(longer.problem()).contains("Nothing was released");
        assertThat(seesTheSolution(extended)).isFalse();

        room.teacher.submit(longer, "main form");
        assertThat(seesTheSolution(extended)).isTrue();
        assertThat(room.log()).contains("while 2 students could still answer");
        room.teacher.postTo(room.assignment + "/release", "released", "false");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        assertThat(seesTheSolution(extended)).isFalse();
    }
}
