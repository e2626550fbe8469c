package dev.nerode.server.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SavedWorkTest {
    @Inject
    HandIn handIn;

    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStartedExam() {
        sit(Classroom.YAML);
    }

    private void sit(String yaml) {
        room = new Classroom(yaml);
        room.set(24, ",'durationMinutes':30,'attemptLimit':1");
        student = room.student();
        room.start(student, "");
    }

    private Reply save(Object... fields) {
        return student.postTo(room.item + "/work", fields);
    }

    private JsonNode answersAfterTheEnd() {
        room.letTimePass(student, 60);
        handIn.work();
        return answers();
    }

    private JsonNode answers() {
        return room.teacher.api("GET", room.assignment + "/submissions", "").json();
    }

    @Test
    void everyTabComesBackAndNothingIsHandedInBeforeTheEnd() {
        assertThat(save(
                                "tab",
                                "table",
                                "regex",
                                "(a<",
                                "pasted",
                                "notes",
                                "name-0",
                                "p",
                                "initial",
                                "0",
                                "position-0",
                                "40,50",
                                "cell-0-1",
                                "p")
                        .status())
                .isEqualTo(200);
        handIn.work();
        assertThat(answers()).isEmpty();
        Reply page = student.get(room.item);
        assertThat(Stream.of(
                                "[name=tab][checked]",
                                "#regex",
                                "#pasted",
                                "[name=name-0]",
                                "[name=position-0]",
                                "[name=cell-0-1]")
                        .map(field -> page.page().expectFirst(field).val()))
                .containsExactly("table", "(a<", "notes", "p", "40,50", "p");
        assertThat(page.headers().allValues("Cache-Control")).containsExactly("no-store");
        assertThat(student.get(room.assignment).text()).contains("In progress");
    }

    @Test
    void savedWorkIsHandedInOnceAndCounts() {
        save("regex", Classroom.RIGHT);
        room.letTimePass(student, 31);
        Waiting.results(Waiting.atOnce(3, i -> {
            handIn.work();
            return i;
        }));
        assertThat(answers().findValuesAsText("automatic")).containsExactly("true");
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(student.get(room.item).text(".receipt")).contains("handed in when your time ended");
        assertThat(save("regex", "b").json().path("fault").asText()).startsWith("Your time ended");
    }

    @Test
    void theStudentsOwnAnswerStandsAndThePageSaysSo() {
        long attempt = room.submit(student, "b").json().path("id").asLong();
        save("regex", Classroom.RIGHT);
        assertThat(student.get(room.assignment).text()).contains("Changes not submitted");
        assertThat(student.get(room.item + "?attempt=" + attempt).text("#newer-work"))
                .contains("not submitted");
        assertThat(answersAfterTheEnd().findValuesAsText("answerText")).containsExactly("b");
        assertThat(room.teacher
                        .get(room.assignment + "/students/" + student.memberId(room))
                        .text(".unsent pre"))
                .isEqualTo(Classroom.RIGHT);
        assertThat(student.get(room.item).text("#regex")).isEqualTo(Classroom.RIGHT);
    }

    @Test
    void anUnreadableAnswerIsNoAnswer() {
        room.submit(student, "(a");
        save("regex", Classroom.RIGHT);
        assertThat(answersAfterTheEnd()).hasSize(2);
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void aBlankFormIsNotHandedIn() {
        save("tab", "table", "name-0", "q0", "initial", "0");
        assertThat(answersAfterTheEnd()).isEmpty();
    }

    @Test
    void workInAnotherTabIsHandedInIfTheChosenOneHasNoArrow() {
        assertThat(save("tab", "table", "regex", Classroom.RIGHT, "name-0", "q0", "accepting-0", "on")
                        .json()
                        .path("tab")
                        .asText())
                .isEqualTo("Regex");
        answersAfterTheEnd();
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void aChosenFileIsHandedIn() {
        save("tab", "file", "file", "   a b\n->p q p\n*q q p\n".getBytes(StandardCharsets.UTF_8));
        assertThat(answersAfterTheEnd().at("/0/result/verdict").asText()).isEqualTo("equal");
    }

    @Test
    void responsesToQuestionsAreHandedIn() {
        sit("title: Words\nprompt: P\nalphabet: ab\ntask: words\nshortest: true\ngiven:\n  regex: ba*\n");
        save("tab", "fields", "field-in", "b");
        assertThat(student.get(room.item).page().expectFirst("#field-in").val()).isEqualTo("b");
        assertThat(answersAfterTheEnd().at("/0/result/verdict").asText()).isEqualTo("equal");
    }

    @Test
    void afterAddedTimeTheHandInHasUsedNoAttemptAndLaterWorkCounts() {
        save("regex", "b");
        answersAfterTheEnd();
        assertThat(student.get(room.assignment).text())
                .contains("Your saved work was handed in")
                .doesNotContain("attempts used");
        room.teacher.api("POST", room.assignment + "/time", "{'minutes':10,'member':" + student.memberId(room) + "}");
        assertThat(student.get(room.item).text("#allowance")).isEqualTo("0 of 1 attempts used");
        save("regex", Classroom.RIGHT);
        assertThat(answersAfterTheEnd()).hasSize(2);
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void closingTheExamEarlyHandsInTheWork() {
        save("regex", Classroom.RIGHT);
        assertThat(room.teacher.postTo(room.assignment + "/deletion").problem()).contains("Students have work");
        room.set(-1, "");
        handIn.work();
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void aPageReplacesOnlyWorkThatItHasSeenUnlessTheStudentSaysSo() {
        Reply first = student.get(room.item);
        Reply second = student.get(room.item);
        assertThat(saveFrom(first, "a").status()).isEqualTo(200);
        assertThat(saveFrom(first, "ab").status()).isEqualTo(200);
        assertThat(saveFrom(second, "").json().path("conflict").asBoolean()).isTrue();
        assertThat(student.get(room.item).text("#regex")).isEqualTo("ab");
        assertThat(saveFrom(student.get(room.item), "abb").status()).isEqualTo(200);
        assertThat(saveFrom(first, "b").status()).isEqualTo(409);
        assertThat(save("key", "replacing", "regex", "b").status()).isEqualTo(200);
    }

    private Reply saveFrom(Reply page, String regex) {
        return save(
                "key",
                page.page().expectFirst("[name=key]").val(),
                "known-until",
                page.page().expectFirst("#autosave").attr("data-known-until"),
                "regex",
                regex);
    }
}
