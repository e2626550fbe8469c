package dev.nerode.server.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClockTest {
    private Classroom room;
    private Someone student;

    @BeforeEach
    void anExam() {
        room = new Classroom();
        room.set(24, ",'durationMinutes':30,'accessCode':'Sesame 42'");
        student = room.student();
    }

    private Instant endOf(Someone who) {
        return Instant.parse(
                who.api("GET", room.assignment, "").json().path("endsAt").asText());
    }

    private Reply addTime(String body) {
        return room.teacher.api("POST", room.assignment + "/time", body);
    }

    @Test
    void theClockRunsFromTheFirstStartAndEndsTheAnswers() {
        assertThat(room.submit(student, "a").status()).isEqualTo(403);
        assertThat(student.api("POST", room.assignment + "/start", "").status()).isEqualTo(403);
        JsonNode started = room.start(student, "sesame42").json();
        assertThat(Instant.parse(started.path("endsAt").asText()))
                .isEqualTo(Instant.parse(started.path("startedAt").asText()).plusSeconds(1800));
        assertThat(room.start(student, "wrong").json()).isEqualTo(started);
        assertThat(room.submit(student, "a").status()).isEqualTo(201);

        room.letTimePass(student, 31);
        assertThat(room.submit(student, Classroom.RIGHT).json().path("detail").asText())
                .startsWith("Your time ended");
        assertThat(room.start(student, "Sesame 42").status()).isEqualTo(200);
        assertThat(endOf(student)).isBefore(Instant.now());
        assertThat(student.get(room.item).text("#barrier")).startsWith("Your time ended");
    }

    @Test
    void startsAtOnceMakeOneClock() {
        assertThat(Waiting.results(Waiting.atOnce(
                        8,
                        i -> room.start(student, "Sesame 42")
                                .json()
                                .path("endsAt")
                                .asText())))
                .containsOnly(endOf(student).toString());
    }

    @Test
    void theCloseCutsTheClockShortAndAddedTimeMovesTheClose() {
        room.set(1, ",'durationMinutes':90");
        assertThat(student.get(room.assignment).text("#cut-short")).contains("only 60 min");
        room.start(student, "Sesame 42");
        Instant close = Instant.parse(room.teacher
                .api("GET", room.assignment, "")
                .json()
                .path("dueAt")
                .asText());
        assertThat(endOf(student)).isEqualTo(close);
        addTime("{'minutes':10,'member':" + student.memberId(room) + "}");
        addTime("{'minutes':5}");
        assertThat(endOf(student)).isEqualTo(close.plusSeconds(900));
        assertThat(room.log()).contains("10 more minutes on HW", "Gave everyone 5 more minutes");

        String extension = room.assignment + "/extensions/" + student.memberId(room);
        room.teacher.api("PUT", extension, "{'extraAttempts':1}");
        assertThat(endOf(student)).isEqualTo(close.plusSeconds(900));
        room.teacher.api("PUT", extension, "{}");
        assertThat(endOf(student)).isEqualTo(close.plusSeconds(300));
    }

    @Test
    void nobodyStartsOutsideTheirTimeUntilStaffGiveThemSome() {
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        room.set(-1, "");
        assertThat(room.start(student, "Sesame 42").status()).isEqualTo(409);
        assertThat(student.get(room.item).text()).contains("did not start").doesNotContain("Last letter");
        addTime("{'minutes':20,'member':" + student.memberId(room) + "}");
        room.start(student, "Sesame 42");
        assertThat(Duration.between(Instant.now(), endOf(student)).toMinutes()).isBetween(18L, 19L);
    }

    @Test
    void timeForAStudentWhoseClockHasRunOutCountsFromNow() {
        room.start(student, "Sesame 42");
        room.letTimePass(student, 100);
        addTime("{'minutes':10,'member':" + student.memberId(room) + "}");
        assertThat(Duration.between(Instant.now(), endOf(student)).toMinutes()).isBetween(9L, 10L);
        assertThat(addTime("{'minutes':0}").status()).isEqualTo(422);
    }

    @Test
    void guessingLocksOutOnlyTheGuesserAndOnlyUntilTheCodeChanges() {
        assertThat(Waiting.results(Waiting.atOnce(
                        12, i -> room.start(student, "guess " + i).status())))
                .filteredOn(status -> status == 403)
                .hasSize(8);
        assertThat(room.start(student, "Sesame 42").status()).isEqualTo(429);
        assertThat(student.submit(student.get(room.assignment), "#start", "access-code", "Sesame 42")
                        .problem())
                .contains("too many wrong codes");
        assertThat(room.start(room.student(), "Sesame 42").status()).isEqualTo(200);
        room.set(24, ",'accessCode':'Other'");
        assertThat(room.start(student, "Other").status()).isEqualTo(200);
    }

    @Test
    void staffSeeWhoHasStartedAndWhoIsSilent() {
        List<Someone> others = List.of(room.student(), room.student(), room.student());
        others.forEach(other -> room.start(other, "Sesame 42"));
        room.letTimePass(others.get(0), 10);
        room.letTimePass(others.get(1), 31);
        room.submit(others.get(2), "a");
        Someone assistant = room.assistant();
        Reply monitor = assistant.get(room.assignment + "/monitor");
        assertThat(monitor.text("#counts")).isEqualTo("Silent: 1 Not started: 1 Working: 1 Finished: 1");
        assertThat(monitor.text("#silent")).contains(others.get(0).account.name);
        assertThat(monitor.text("tr:has(.different)")).contains("20 min", "0 of 1");
        assertThat(monitor.text("tr:has(.equal)")).contains("30 min", "1 of 1");

        others.get(0).get(room.assignment + "/clock");
        assertThat(assistant
                        .api("GET", room.assignment + "/sittings", "")
                        .json()
                        .findValuesAsText("status"))
                .containsExactlyInAnyOrder("not-started", "working", "working", "finished");

        Instant end = endOf(others.get(2));
        assertThat(assistant.press(monitor, "for").text("#added"))
                .contains("Added 5 minutes for everyone.")
                .doesNotContain("all the same");
        assertThat(assistant.press(monitor, "for").problem()).contains("not added again");
        assertThat(endOf(others.get(2))).isEqualTo(end.plusSeconds(300));
    }

    @Test
    void theMonitorSaysWhoGainedNothingAndWhatTheyMayHaveSeen() {
        room.start(student, "Sesame 42");
        room.letTimePass(student, 60);
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        room.teacher.postTo(room.assignment + "/release", "released", "false");
        Reply added = room.teacher.press(room.teacher.get(room.assignment + "/monitor"), "for", "minutes", 2);
        assertThat(added.text("#added")).contains("The time of 1 student is over all the same");
        assertThat(added.page().expectFirst("#minutes").val()).isEqualTo("2");
        assertThat(added.text("#seen")).contains("may have seen the solutions");
    }

    @Test
    void anOldEditPageDoesNotTakeAddedTimeBack() {
        Reply edit = room.teacher.get(room.assignment + "/edit");
        addTime("{'minutes':5}");
        Reply refused = room.teacher.submit(edit, "form[action$=edit]", "instructions", "Typed");
        assertThat(refused.problem()).contains("35 minutes allowed");
        assertThat(refused.text("#instructions")).isEqualTo("Typed");
        assertThat(room.teacher
                        .submit(refused, "form[action$=edit]", "duration-minutes", 35)
                        .text())
                .contains("Saved.");
    }

    @Test
    void staffInTheStudentsViewMayTryAgain() {
        room.teacher.postTo(room.course + "/view");
        room.teacher.submit(room.teacher.get(room.assignment), "#start", "access-code", "Sesame 42");
        room.letTimePass(room.teacher, 31);
        assertThat(room.teacher
                        .submit(room.teacher.get(room.assignment), "#start", "access-code", "Sesame 42")
                        .text("[role=timer]"))
                .isEqualTo("30 min left");
    }

    @Test
    void aMergeGivesNoFreshClockAndKeepsTheNewerWork() {
        Someone twin = room.student();
        room.start(twin, "Sesame 42");
        room.letTimePass(twin, 20);
        Instant end = endOf(twin);
        room.start(student, "Sesame 42");
        student.postTo(room.item + "/work", "regex", "older");
        twin.postTo(room.item + "/work", "regex", "newer");
        Reply preview =
                room.teacher.get(room.course + "/people/" + student.memberId(room) + "/merge/" + twin.memberId(room));
        room.teacher.submit(preview, "main form[method=post]");
        assertThat(endOf(student)).isEqualTo(end);
        assertThat(student.get(room.item).text("#regex")).isEqualTo("newer");
    }
}
