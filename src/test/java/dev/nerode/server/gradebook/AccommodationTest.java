package dev.nerode.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AccommodationTest {
    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStudent() {
        room = new Classroom();
        student = room.student();
    }

    private Duration dueAfterTheClass() {
        return Duration.between(
                Instant.parse(room.terms(room.teacher).path("dueAt").asText()),
                Instant.parse(room.terms(student).path("dueAt").asText()));
    }

    private void setAnExam(String more) {
        room.teacher.api(
                "PUT",
                room.assignment,
                "{'title':'Exam','opensAt':'2040-01-09T09:00:00Z','dueAt':'2040-01-09T11:00:00Z'" + more + "}");
    }

    @Test
    void theFactorLengthensAnExamAndTheDaysMoveAllElse() {
        room.accommodate(student, "1,25", 2);
        setAnExam(",'durationMinutes':50");
        assertThat(room.terms(student).path("durationMinutes").asInt())
                .as("rounded up")
                .isEqualTo(63);
        assertThat(dueAfterTheClass()).isEqualTo(Duration.ofMinutes(13));
        setAnExam(",'durationMinutes':null,'accessCode':'X'");
        assertThat(dueAfterTheClass()).as("a quarter of its two hours").isEqualTo(Duration.ofMinutes(30));
        setAnExam(",'accessCode':null");
        assertThat(dueAfterTheClass()).isEqualTo(Duration.ofDays(2));
        setAnExam(",'opensAt':'2040-01-01T09:00:00Z','durationMinutes':40");
        assertThat(dueAfterTheClass())
                .as("a quiz that is open for a week")
                .isEqualTo(Duration.ofDays(2).plusMinutes(10));
    }

    @Test
    void aClockRunsForTheLongerTime() {
        room.set(24, ",'durationMinutes':30");
        room.accommodate(student, 2, 0);
        room.start(student, "");
        room.letTimePass(student, 59);
        assertThat(room.accommodate(student, 1, 0).problem()).contains("it would cut the time of");
        assertThat(room.submit(student, Classroom.RIGHT).status()).isEqualTo(201);
        room.letTimePass(student, 2);
        assertThat(room.submit(student, "a").status()).isEqualTo(409);
        assertThat(room.accommodate(student, 1, 0).text()).contains("Saved.");
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void itForgivesEarlierLatenessAndEndingItLowersNoMark() {
        room.set(-2, ",'lateUntil':'" + Classroom.inHours(5) + "','latePenalty':50");
        room.submit(student, Classroom.RIGHT);
        assertThat(room.mark(student)).isEqualTo("5");
        room.accommodate(student, "", 1);
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(room.teacher.get(room.course + "/gradebook").text(".marks tbody"))
                .contains("1 extra day");

        Reply ended = room.accommodate(student, "", "");
        assertThat(ended.text("#standing")).contains("Nobody has one");
        assertThat(ended.text("#extensions li")).contains(student.account.name + ": HW due");
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(room.teacher.get(room.course + "/gradebook").text(".marks tbody"))
                .contains("extension");
    }

    @Test
    void resultsAndTheGuardOfTheToolsWaitForIt() {
        Someone other = room.student();
        room.submit(other, Classroom.RIGHT);
        room.accommodate(student, 1, 3);
        room.set(-50, ",'results':'afterClose','tools':'guarded'");
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        try {
            assertThat(room.mark(other)).isEqualTo("null");
            assertThat(administrator.get("/admin").text()).contains("Guarded until");
            assertThat(student.get("/courses").text()).contains("HW");
        } finally {
            room.set(-50, ",'tools':'open'");
        }
        room.accommodate(student, 1, 1);
        assertThat(room.mark(other)).isEqualTo("10");
    }

    @Test
    void staffChooseBeforeItReopensWorkWhoseSolutionsAreOut() {
        room.set(-2, "");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        Reply asked = room.accommodate(student, 1, 2);
        assertThat(asked.problem()).contains("This would reopen HW for " + student.account.name);
        assertThat(asked.text("#standing")).contains("Nobody has one");

        assertThat(room.teacher.submit(asked, "#grant", "closed", "keep").text("#standing"))
                .contains("2 extra days", "not for what closed");
        assertThat(room.submit(student, Classroom.RIGHT).status()).isEqualTo(409);
        room.teacher.submit(asked, "#grant", "closed", "reopen");
        assertThat(room.submit(student, Classroom.RIGHT).status()).isEqualTo(201);
    }

    @Test
    void noStudentsPageNamesIt() {
        room.accommodate(student, "1.5", 2);
        for (String path : List.of("/courses", room.course, room.assignment, room.item)) {
            assertThat(student.get(path).text())
                    .as(path)
                    .doesNotContainIgnoringCase("accommodation", "extension", "extra day");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0, from 1 to 5",
        "150, 0, from 1 to 5",
        "1.333, 0, two decimals",
        "x, 0, must be a number",
        "1, -1, from 0 to 60",
        "1, 1.5, whole number"
    })
    void aBadValueIsRefusedAndKept(String factor, String days, String reason) {
        Reply refused = room.accommodate(student, factor, days);
        assertThat(refused.problem()).contains(reason);
        assertThat(refused.page().expectFirst("#factor").val()).isEqualTo(factor);
        assertThat(refused.text("#student [selected]")).startsWith(student.account.name);
    }
}
