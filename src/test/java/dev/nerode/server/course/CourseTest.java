package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CourseTest {
    private Classroom room;

    @BeforeEach
    void aCourse() {
        room = new Classroom();
    }

    private Reply preview(String csv) {
        return room.teacher.postTo(room.course + "/roster", "file", csv.getBytes(StandardCharsets.UTF_16));
    }

    private Reply confirm(Reply preview, Object... changes) {
        Object[] fields = Stream.concat(
                        Stream.of(
                                "confirm",
                                preview.page().expectFirst("[name=confirm]").val()),
                        Arrays.stream(changes))
                .toArray();
        return room.teacher.submit(preview, "main form", fields);
    }

    private List<String> people() {
        return room.teacher
                .get(room.course + "/people")
                .page()
                .select(".data tbody tr")
                .eachText();
    }

    @Test
    void aRosterIsPreviewedThenImportedAndMayBeImportedAgain() {
        String csv = "Class list;;\n\nNAME;E-Mail;Student ID\nZoë Ä;ZOE@uni.example;007\n;;\nYan;yan@uni.example;008\n";
        Reply preview = preview(csv);
        assertThat(preview.text("#summary")).startsWith("2 new");
        assertThat(people()).hasSize(1);
        confirm(preview);
        assertThat(people()).hasSize(3).contains("Zoë Ä student not joined zoe@uni.example 007");
        assertThat(preview(csv.replace("Yan;", "Yan Li;")).text("#summary"))
                .startsWith("0 new, 1 updated, 1 unchanged");
    }

    @Test
    void oneBadRowStopsTheWholeImport() {
        Reply good = preview("name,email\nAl,al@uni.example\n");
        String bad =
                "name,email\nAl,al@uni.example\n\nBea,bea at uni\nAl again,AL@uni.example\nDoe, Jo,jo@uni.example\n";
        assertThat(preview(bad).problem())
                .contains(
                        "Line 4: bea at uni is not an e-mail address",
                        "Line 5: This is the same student as in line 2",
                        "Line 6: This row has 3 cells");
        confirm(good, "carried", Base64.getEncoder().encodeToString(bad.getBytes(UTF_8)));
        assertThat(people()).hasSize(1);
    }

    @Test
    void theInstructorCorrectsTheColumns() {
        Reply unknown = preview("Opiskelija,Tunnus\nAino,aino1\n");
        assertThat(unknown.problem()).contains("Line 2");
        confirm(room.teacher.submit(unknown, "main form", "column-NAME", "0", "column-USERNAME", "1"));
        assertThat(people()).contains("Aino student not joined aino1");
    }

    @Test
    void aStudentTakesTheirPlaceButIsNeverPutIntoACourseUnasked() {
        Someone byCode = new Someone(SiteRole.STUDENT);
        Someone byOffer = new Someone(SiteRole.STUDENT);
        confirm(preview("email\n" + byCode.account.login + "\n" + byOffer.account.login));
        assertThat(byOffer.get(room.course).status()).isEqualTo(404);
        assertThat(byOffer.submit(byOffer.get("/courses"), "form.notice").text("h1"))
                .isEqualTo("Theory");
        byCode.postTo("/join?code=" + room.code.toLowerCase(Locale.ROOT).replace("-", ""));
        assertThat(people()).hasSize(3).noneMatch(row -> row.contains("not joined"));
    }

    @Test
    void aPlaceOnTheStaffOpensOnlyToItsInvitation() {
        Someone namesake = new Someone(SiteRole.STUDENT);
        Reply list = room.teacher.postTo(
                room.course + "/people", "name", "Helper", "email", namesake.account.login, "role", "assistant");
        assertThat(room.join(namesake)
                        .api("GET", room.course, "")
                        .json()
                        .path("role")
                        .asText())
                .isEqualTo("student");
        String link = room.teacher
                .postTo(list.page().expectFirst("a:containsOwn(Helper)").attr("href") + "/link")
                .text("#link")
                .replaceFirst(".*/invitation", "/invitation");
        Someone invited = new Someone(SiteRole.STUDENT);
        invited.postTo(link);
        assertThat(invited.get(room.course + "/gradebook").status()).isEqualTo(200);
        assertThat(new Someone(SiteRole.STUDENT).postTo(link).status()).isEqualTo(410);
        assertThat(room.log()).contains("as assistant");
    }

    @Test
    void personalLinksComeAsAFileForAMailMerge() {
        confirm(preview("name,username\n=cmd(),al\n"));
        List<String> lines =
                room.teacher.postTo(room.course + "/invitations").body().lines().toList();
        assertThat(lines.get(1)).startsWith("'=cmd(),,al,,http");
        assertThat(new Visitor()
                        .get(lines.get(1).replaceFirst(".*/invitation", "/invitation"))
                        .text())
                .contains("in the place of =cmd()");
    }

    @Test
    void aRemovedStudentKeepsTheirWorkAndCannotRejoin() {
        Someone student = room.student();
        room.submit(student, Classroom.RIGHT);
        String removal = room.course + "/people/" + student.memberId(room) + "/removal";
        room.teacher.postTo(removal);
        assertThat(student.postTo("/join?code=" + room.code).problem()).contains("removed");
        assertThat(student.get(room.course).status()).isEqualTo(404);
        room.teacher.postTo(removal, "restore", "yes");
        assertThat(room.mark(student)).isEqualTo("10");
    }

    @Test
    void aCourseKeepsAnInstructor() {
        String self = room.course + "/people/" + room.teacher.memberId(room);
        assertThat(room.teacher.postTo(self + "/removal").problem()).contains("needs an instructor");
        assertThat(room.teacher
                        .postTo(self, "name", "T", "username", "t", "role", "student")
                        .problem())
                .contains("needs an instructor");
    }

    @Test
    void anOldCodeStopsWorking() {
        room.teacher.postTo(room.course + "/code");
        assertThat(new Visitor().get("/join?code=" + room.code).problem()).contains("No course has the code");
    }

    @Test
    void anArchivedCourseCanBeReadButNotChanged() {
        Someone student = room.student();
        room.teacher.postTo(room.course + "/archive", "archived", "true");
        assertThat(student.get(room.item).text("#barrier")).contains("archived");
        assertThat(room.submit(student, "a").status()).isEqualTo(409);
        assertThat(room.teacher.get(room.course + "/marks.csv").status()).isEqualTo(200);
        room.teacher.postTo(room.course + "/archive", "archived", "false");
        assertThat(room.submit(student, "a").status()).isEqualTo(201);
    }

    @Test
    void aCopyKeepsWallClockTimesAndLeavesThePeopleBehind() {
        room.student();
        room.teacher.postTo(
                room.assignment + "/edit",
                "title",
                "HW",
                "opens",
                "2030-01-07T09:00",
                "due",
                "2030-01-14T23:59",
                "counted",
                "last");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        String copy = room.teacher
                .postTo(room.course + "/copy", "new-term", "Summer", "first-day", "2030-07-01")
                .uri()
                .getPath();
        JsonNode assignment =
                room.teacher.api("GET", copy + "/assignments", "").json().path(0);
        assertThat(assignment.path("dueAt").asText()).isEqualTo("2030-07-08T21:59:59.999999Z");
        assertThat(assignment.at("/items/0/title").asText()).isEqualTo("Last letter");
        assertThat(room.teacher.api("GET", copy + "/grades", "").json()).isEmpty();
        assertThat(room.teacher
                        .get(copy + "/assignments/" + assignment.path("id") + "/edit")
                        .text())
                .contains("Release the solutions");
    }

    @ParameterizedTest
    @CsvSource({"2030-03-31T02:30, clocks go forward", "2029-01-01T00:00, after the opening", "soon, needs a date"})
    void aBadDueTimeIsNamedAndTheFormKept(String due, String says) {
        Reply reply = room.teacher.postTo(
                room.course + "/new-assignment",
                "title",
                "Typed <title>",
                "opens",
                "2030-01-07T09:00",
                "due",
                due,
                "counted",
                "best");
        assertThat(reply.problem()).contains(says);
        assertThat(reply.page().expectFirst("#title").val()).isEqualTo("Typed <title>");
    }

    @Test
    void exercisesAreAddedTogetherOrNotAtAllAndCanBeMoved() {
        assertThat(room.teacher
                        .postTo(room.assignment + "/items", "exercise", "counting/even-length", "exercise", "file:0")
                        .status())
                .isEqualTo(404);
        assertThat(room.teacher
                        .api("POST", room.assignment + "/items", "{'yaml':'title: T'}")
                        .json()
                        .path("detail")
                        .asText())
                .contains("Line 1: The key `prompt` is missing.");
        JsonNode added = room.teacher
                .api("POST", room.assignment + "/items", "{'bundled':'counting/even-length','points':4}")
                .json();
        room.teacher.postTo(room.assignment + "/arrangement", "up", added.path("id"));
        assertThat(room.teacher
                        .api("GET", room.assignment, "")
                        .json()
                        .path("items")
                        .findValuesAsText("title"))
                .containsExactly("Even length", "Last letter");
    }

    @Test
    void theApiIsDescribed() {
        assertThat(room.teacher.get("/q/openapi").body())
                .contains("/api/v1/courses/{course}/grades", "application/problem+json", "scheme: bearer");
    }
}
