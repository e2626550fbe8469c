package dev.nerode.server.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegradeRequestTest {
    private static final String WRONG = "(a+b)*b";

    private Classroom room;
    private Someone student;
    private String answer;

    @BeforeEach
    void aWrongAnswer() {
        room = new Classroom();
        room.set(24, ",'regradeDays':2");
        student = room.student();
        answer = send(WRONG);
    }

    private String send(String regex) {
        return room.course + "/submissions/"
                + room.submit(student, regex).json().path("id");
    }

    private Reply ask(String about, String message) {
        return student.postTo(about + "/request", "message", message);
    }

    private Reply queue() {
        return room.teacher.get(room.course + "/review");
    }

    private void override(int points) {
        room.teacher.api(
                "PUT",
                room.item + "/overrides/" + student.memberId(room),
                "{'points':" + points + ",'reason':'Effort'}");
    }

    private void correctTheKey() throws InterruptedException {
        String progress =
                room.publish(Classroom.YAML.replace("== 'a'", "== 'b'").replace("(b*a)(b*a)*", WRONG));
        Waiting.until(
                "the regrade ends", () -> room.teacher.get(progress).text().contains("All "));
    }

    @Test
    void aReplyWithANewMarkReachesTheStudentOnce() {
        Reply form = student.get(
                student.get(room.item).page().expectFirst("a[href$=/request]").absUrl("href"));
        student.submit(form, "main form", "message", "<b>Look</b>\nagain");
        assertThat(student.submit(form, "main form", "message", "<b>Look</b>\nagain")
                        .text("#request"))
                .contains("Staff have your request");
        assertThat(queue().page().select("#waiting li").eachText())
                .singleElement()
                .asString()
                .contains("Request", "<b>Look</b> again");

        Someone assistant = room.assistant();
        assertThat(assistant
                        .postTo(answer + "/reply", "reply", "Fair", "points", "11")
                        .problem())
                .contains("from 0 to 10");
        assertThat(assistant
                        .postTo(answer + "/reply", "reply", "Fair point.", "points", "7,5")
                        .text())
                .contains("None is waiting");
        Reply second = room.teacher.postTo(answer + "/reply", "reply", "No way.", "points", "0");
        assertThat(second.problem()).contains("has had one meanwhile");
        assertThat(second.text("#request")).contains("Fair point.", "No way.");

        assertThat(room.mark(student)).isEqualTo("7.5");
        assertThat(student.get(room.course).text(".news")).contains("Staff replied to your regrade request", "to 7.5");
        assertThat(student.get(room.item).text("#request")).contains("<b>Look</b>", "Fair point.");
        assertThat(room.log()).contains("Replied to the regrade request of " + student.account.name);
    }

    @Test
    void aReplyWithoutAMarkChangesNoneAndEachAnswerIsAskedAboutOnce() {
        String before = room.mark(student);
        String other = send("b");
        ask(answer, "Why?");
        Reply refused = ask(other, "And this?");
        assertThat(refused.problem()).contains("another answer to this exercise is still waiting");
        assertThat(refused.text()).contains("And this?");

        room.teacher.postTo(answer + "/reply", "reply", "It ends in b.");
        assertThat(room.mark(student)).isEqualTo(before);
        assertThat(student.get(room.course).text(".news")).contains("Your mark is unchanged.");
        assertThat(ask(answer, "But why?").problem()).contains("asked about this answer already");
        assertThat(ask(other, " ").problem()).isEqualTo("Your reason is needed.");
        assertThat(ask(other, "x".repeat(2001)).problem()).contains("at most 2000");
        assertThat(ask(other, "And this?").text("#request")).contains("Staff have your request");
    }

    @Test
    void theWindowIsTheInstructorsAndFollowsTheStudentsOwnClose() throws InterruptedException {
        room.set(24, ",'regradeDays':null");
        assertThat(student.get(room.item).page().select("a[href$=/request]")).isEmpty();
        assertThat(ask(answer, "Why?").problem()).contains("takes no regrade requests");
        room.set(24, ",'regradeDays':2,'results':'afterClose'");
        assertThat(ask(answer, "Why?").problem()).contains("once the results are out");
        room.set(-50, "");
        assertThat(room.terms(student).path("regradeDays").asInt())
                .as("left out, it stays")
                .isEqualTo(2);
        assertThat(ask(answer, "Why?").problem()).contains("The time to ask for a regrade ended");

        room.teacher.api(
                "PUT",
                room.assignment + "/extensions/" + student.memberId(room),
                "{'dueAt':'" + Classroom.inHours(-40) + "'}");
        assertThat(student.get(answer + "/request").page().select("#message")).isNotEmpty();
        room.teacher.api("PUT", room.assignment + "/extensions/" + student.memberId(room), "{}");
        correctTheKey();
        assertThat(ask(answer, "A regrade opens it anew").status()).isEqualTo(200);
    }

    @Test
    void anOverrideThatACorrectedKeyOutgrowsIsOfferedToBeDropped() throws InterruptedException {
        override(6);
        assertThat(queue().page().select("#overrides")).isEmpty();
        correctTheKey();
        assertThat(room.mark(student)).isEqualTo("6");
        Reply offer = queue();
        assertThat(offer.text("#overrides")).contains("Effort", "Drop the override: give 10", "Keep 6");
        assertThat(room.teacher.submit(offer, "#overrides form", "drop", "true").text())
                .contains("None is waiting");
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(student.get(room.course).text()).contains("Your mark went from 6 to 10");
        assertThat(room.teacher
                        .submit(offer, "#overrides form", "drop", "false")
                        .problem())
                .contains("dealt with meanwhile");
    }

    @Test
    void aLaterAnswerAlsoRaisesTheOfferButAPenaltyOrAChangeOfPointsDoesNot() {
        override(6);
        send(Classroom.RIGHT);
        room.teacher.submit(queue(), "#overrides form", "drop", "false");
        assertThat(room.mark(student)).isEqualTo("6");
        override(0);
        room.teacher.postTo(room.assignment + "/arrangement", "points-" + room.itemId(), "20");
        send(Classroom.RIGHT + "+a");
        assertThat(queue().text()).contains("None is waiting");
    }

    @Test
    void pagesCountVersionsFromOneAndTheApiKeepsItsIds() throws InterruptedException {
        new Classroom();
        long first = room.terms(student).at("/items/0/version").asLong();
        assertThat(room.teacher.get(answer).text()).contains("against exercise version 1.");
        correctTheKey();
        assertThat(room.teacher.get(answer).text()).contains("against exercise version 2.", "against version 1:");
        assertThat(room.log()).contains("Published version 2 of");
        assertThat(room.terms(student).at("/items/0/version").asLong()).isGreaterThan(first + 1);
    }
}
