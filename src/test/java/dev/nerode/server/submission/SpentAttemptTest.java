package dev.nerode.server.submission;

import static dev.nerode.server.Classroom.RIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.marks.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An attempt is spent only on purpose, and buys no more than the exercise allows. */
@QuarkusTest
class SpentAttemptTest {
    private Classroom room;
    private Someone student;

    private void sit(String yaml, String terms) {
        room = new Classroom(yaml);
        room.set(24, terms);
        student = room.student();
    }

    private Reply send(Object... fields) {
        return student.submit(student.get(room.item), "form.answer", fields);
    }

    @Test
    void anUnchangedAnswerFromThePageShowsItsEarlierFeedback() {
        sit(Classroom.YAML, ",'attemptLimit':3");
        Reply first = send("regex", "a*");
        assertThat(first.text("#unchanged")).isEmpty();
        Reply again = student.submit(first, "form.answer");
        assertThat(again.text("#unchanged")).contains("used no attempt");
        assertThat(again.text(".sentence")).isEqualTo(first.text(".sentence")).isNotEmpty();
        assertThat(again.text("#allowance")).isEqualTo("1 of 3 attempts used");
        send("regex", "b*");
        assertThat(send("regex", "a*\r\n").text("#allowance")).isEqualTo("2 of 3 attempts used");
        assertThat(send("regex", "a*a*").text("#barrier"))
                .as("the same language in other words is another answer")
                .contains("no attempts left");
        assertThat(send("regex", "a*").text("#unchanged")).contains("used no attempt");
    }

    @Test
    void anUploadAndADrawingThatWasOnlyMovedAreUnchangedToo() {
        sit(Classroom.YAML, ",'attemptLimit':5");
        Reply uploaded = send("tab", "file", "file", "a b\r\n->p q p\r\n*q p p\r\n".getBytes(UTF_8));
        assertThat(student.submit(uploaded, "form.answer").text("#allowance")).isEqualTo("1 of 5 attempts used");
        Reply drawn = send(
                "tab", "table", "cell-0-0", "q1", "accepting-1", "on", "position-0", "10,10", "position-1", "90,10");
        assertThat(student.submit(drawn, "form.answer", "position-1", "200,50").text("#allowance"))
                .isEqualTo("2 of 5 attempts used");
        assertThat(student.submit(drawn, "form.answer", "cell-1-0", "q1").text("#allowance"))
                .isEqualTo("3 of 5 attempts used");
    }

    @Test
    void whereTheLastAttemptCountsGoingBackToAnEarlierAnswerIsAnAttempt() {
        sit(Classroom.YAML, ",'attemptLimit':5,'counted':'last'");
        send("regex", RIGHT);
        send("regex", "b");
        assertThat(send("regex", RIGHT).text("#allowance")).isEqualTo("3 of 5 attempts used");
        assertThat(room.mark(student)).isEqualTo("10");
        send("regex", "(a");
        assertThat(send("regex", RIGHT).text("#allowance")).isEqualTo("3 of 5 attempts used");
    }

    @Test
    void anOutdatedPageDoesNotGoBackToItsAnswerUnasked() {
        sit(Classroom.YAML, ",'attemptLimit':5,'counted':'last'");
        Reply outdated = send("regex", "b");
        send("regex", RIGHT);
        Reply asked = student.submit(outdated, "form.answer");
        assertThat(asked.text("#unchanged")).contains("Your later answer still counts", "submit it again");
        assertThat(asked.text("#allowance")).isEqualTo("2 of 5 attempts used");
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(student.submit(asked, "form.answer").text("#allowance")).isEqualTo("3 of 5 attempts used");
        assertThat(room.mark(student)).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"b | keptCredit = 0.9, credit = 0.9", "(Σ?)^{60000}Σ*a | reviewNote = 'Nearly', credit = 0.9"})
    void goingBackToAnAnswerKeepsTheCreditFromARegradeOrAReview(String answer, String given) {
        sit(Classroom.YAML, ",'counted':'last'");
        send("regex", answer);
        QuarkusTransaction.requiringNew().run(() -> Submission.update(given + " where itemId = ?1", room.itemId()));
        room.set(48, ",'counted':'last'");
        assertThat(student.get(room.item).text("#at-stake")).contains("could lower your mark");
        send("regex", "bb");
        assertThat(room.mark(student)).isEqualTo("0");
        send("regex", answer);
        assertThat(room.mark(student)).isEqualTo("9");
    }

    @ParameterizedTest
    @CsvSource({"a^5b^4, is not in the language", "ab, is shorter than p"})
    void anIllegalFirstMoveInThePumpingGameIsFree(String word, String reason) {
        sit("title: T\nprompt: P\nalphabet: ab\ntask: pumping\npattern: a^n b^n\n", ",'attemptLimit':1");
        Reply refused = send("field-word", word);
        assertThat(refused.text("#feedback"))
                .contains("Not checked", reason, "Choose another word", "It used no attempt");
        Reply split = send("field-word", "a^4b^4");
        assertThat(student.submit(split, "form.answer", "field-word", word, "field-exponent", "2")
                        .text("#allowance"))
                .isEqualTo("0 of 1 attempts used");
        assertThat(student.api("POST", room.item + "/submissions", "{'answer':{'text':'word: " + word + "'}}")
                        .json()
                        .path("points")
                        .isNull())
                .isTrue();
        assertThat(room.mark(student)).isEqualTo("null");
        assertThat(student.submit(split, "form.answer", "field-exponent", "2").text("#verdict"))
                .isEqualTo("Correct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"feedback: verdict", "feedback: counterexample", "hintsAfter: 9"})
    void theReasonForACreditIsWithheldWithTheHints(String setting) {
        sit(Classroom.YAML + setting + "\n", "");
        for (String regex : List.of("(a+b)*b", "aΣ*", "^.*a$")) {
            JsonNode sent = room.submit(student, regex).json();
            assertThat(sent.path("result").has("creditReason")).as(regex).isFalse();
            assertThat(student.get(room.item).text("#credit")).matches("(\\d+% credit\\.)?");
        }
        JsonNode close = room.submit(student, "aΣ*").json();
        assertThat(student.get(room.item).text("#credit")).isEqualTo("50% credit.");
        assertThat(room.teacher
                        .api("GET", room.course + "/submissions/" + close.path("id"), "")
                        .json()
                        .at("/result/creditReason")
                        .asText())
                .isEqualTo("it is right for a slightly different exercise.");
    }
}
