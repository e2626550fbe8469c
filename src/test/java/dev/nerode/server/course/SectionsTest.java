package dev.nerode.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SectionsTest {
    private static final String WRONG = "(a+b)*b";

    private Classroom room;
    private Someone ada;
    private Someone bo;
    private long monday;
    private long friday;

    @BeforeEach
    void twoSections() {
        room = new Classroom();
        ada = room.student();
        bo = room.student();
        monday = room.section("Monday", ada);
        friday = room.section("Friday", bo);
    }

    private List<String> sections() {
        return room.teacher
                .get(room.course + "/sections")
                .page()
                .select("#list li > a, #list li > span")
                .eachText();
    }

    private Reply preview(String csv) {
        return room.teacher.postTo(room.course + "/roster", "file", csv.getBytes(UTF_8));
    }

    private static String late(int hours) {
        return ",'lateUntil':'" + Classroom.inHours(hours) + "','latePenalty':50";
    }

    @Test
    void aRosterMakesSectionsAndMovesStudentsAndARenamedSectionIsStillFound() {
        String csv = "Name,Email,Section\nCy,cy@uni.example,Lab 10\nDi,di@uni.example,Lab 2\nEd,ed@uni.example,lab 2\n"
                + ada.account.name + "," + ada.account.login + ",friday\n" + bo.account.name + "," + bo.account.login
                + ",\n";
        Reply preview = preview(csv);
        assertThat(preview.text("#summary")).startsWith("3 new, 1 updated, 1 unchanged");
        assertThat(preview.text(".replaced")).isEqualTo("was in Monday");
        room.teacher.press(preview, "confirm");
        assertThat(sections())
                .containsExactly(
                        "Friday", "2 students", "Lab 2", "2 students", "Lab 10", "1 student", "Monday", "0 students");

        room.teacher.postTo(room.course + "/sections/" + friday + "/name", "name-" + friday, "Evening");
        assertThat(preview(csv).text("#summary")).startsWith("0 new, 0 updated, 5 unchanged");
        assertThat(room.teacher
                        .postTo(room.course + "/sections", "name", "Friday")
                        .problem())
                .contains("Evening had that name first");
        assertThat(room.teacher
                        .postTo(room.course + "/sections", "name", "monday")
                        .problem())
                .contains("exists already");
    }

    @Test
    void aSectionOpensAndClosesByItsOwnDates() {
        room.set(24, "");
        assertThat(room.setDates(monday, -50, -2).text()).contains("Saved.");
        room.setDates(friday, 30, 60);
        Someone unplaced = room.student();
        assertThat(room.submit(ada, Classroom.RIGHT).body()).contains("closed on");
        assertThat(room.submit(unplaced, Classroom.RIGHT).status()).isEqualTo(201);
        assertThat(room.submit(bo, Classroom.RIGHT).status()).isEqualTo(403);
        assertThat(room.terms(bo).path("items")).isEmpty();
        assertThat(bo.get(room.item).text("h1")).isEqualTo("Not open yet");
        assertThat(bo.get("/courses").text()).contains("Not open yet");

        assertThat(room.setDates(friday, 30, null).problem()).contains("Friday would be due before it opens");
        room.setDates(friday, null, null);
        assertThat(room.submit(bo, Classroom.RIGHT).status()).isEqualTo(201);
    }

    @Test
    void marksFollowTheSectionsDueTimeAndItsLateWindow() {
        room.set(-2, late(5));
        room.submit(ada, Classroom.RIGHT);
        room.submit(bo, Classroom.RIGHT);
        room.setDates(friday, null, 3);
        assertThat(List.of(room.mark(ada), room.mark(bo))).containsExactly("5", "10");
        room.setDates(monday, null, -20);
        assertThat(room.submit(ada, WRONG).status())
                .as("its window of seven hours is over")
                .isEqualTo(409);
    }

    @Test
    void aMoveOrADeletedSectionLowersNoMark() {
        room.set(-2, late(5));
        room.setDates(friday, null, 3);
        Someone idle = room.student();
        room.move(idle, friday);
        room.submit(bo, Classroom.RIGHT);
        room.submit(ada, Classroom.RIGHT);
        room.move(ada, friday);
        assertThat(room.mark(ada)).isEqualTo("10");

        room.move(bo, monday);
        room.teacher.postTo(room.course + "/sections/" + friday + "/deletion");
        assertThat(sections()).containsExactly("Monday", "1 student");
        assertThat(List.of(room.mark(ada), room.mark(bo))).containsExactly("10", "10");
        assertThat(room.log()).contains("Kept the due time of " + bo.account.name);
        assertThat(room.terms(idle).path("dueAt"))
                .as("the move would have made it overdue")
                .isEqualTo(room.terms(bo).path("dueAt"));
    }

    @Test
    void aFirstPlacementGivesTheSectionsDatesEvenIfTheyHavePassed() {
        room.setDates(monday, null, -2);
        Someone newcomer = room.student();
        room.move(newcomer, monday);
        assertThat(room.submit(newcomer, Classroom.RIGHT).status()).isEqualTo(409);
    }

    @Test
    void aStudentWhoseClockRunsIsNotMovedToWhereItIsNotOpen() {
        room.set(24, ",'durationMinutes':30");
        room.setDates(friday, 5, null);
        Someone other = room.student();
        room.start(ada, "");
        Reply reply = room.teacher.postTo(
                room.course + "/sections/students",
                "member",
                ada.memberId(room),
                "member",
                other.memberId(room),
                "to",
                friday);
        assertThat(reply.problem()).startsWith("Not moved: " + ada.account.name + ". Their clock is running");
        assertThat(sections()).containsExactly("Friday", "2 students", "Monday", "1 student");
        assertThat(room.submit(ada, Classroom.RIGHT).status()).isEqualTo(201);
        room.letTimePass(ada, 31);
        room.move(ada, friday);
    }

    @Test
    void resultsAndSolutionsWaitForTheLastSection() {
        room.submit(ada, Classroom.RIGHT);
        room.set(-2, ",'results':'afterClose'");
        room.setDates(friday, null, 3);
        assertThat(room.mark(ada)).isEqualTo("null");

        room.set(-2, ",'results':'immediate'");
        room.teacher.postTo(room.assignment + "/release", "released", "true");
        assertThat(ada.get(room.item).page().select("#solution")).isEmpty();
        room.setDates(friday, null, -1);
        assertThat(ada.get(room.item).page().select("#solution")).isNotEmpty();
    }

    @Test
    void everyListChartAndExportKeepsToTheChosenSectionAndToAnAssistantsOwn() {
        room.set(24, ",'regradeDays':3");
        for (Someone student : List.of(ada, bo)) {
            room.submit(student, WRONG);
            room.submit(student, WRONG);
            String answer = room.submit(student, WRONG).json().path("id").asText();
            student.postTo(room.course + "/submissions/" + answer + "/request", "message", "Why?");
            room.accommodate(student, 1, 1);
        }
        Someone assistant = room.assistantOf(monday);
        String api = "/api/v1" + room.course;
        for (String path : List.of(
                room.course + "/gradebook",
                room.course + "/review",
                room.course + "/log",
                room.course + "/accommodations",
                room.course + "/marks.csv",
                room.course + "/marks-by-exercise.csv",
                room.assignment + "/monitor",
                room.assignment + "/insight",
                room.item + "/mistakes",
                api + "/grades",
                "/api/v1" + room.assignment + "/sittings")) {
            assertThat(read(room.teacher, path)).as(path).contains(ada.account.login, bo.account.login);
            assertThat(read(room.teacher, path + "?section=" + friday))
                    .as(path)
                    .contains(bo.account.login)
                    .doesNotContain(ada.account.login);
            assertThat(read(room.teacher, path + "?section=none"))
                    .as(path)
                    .doesNotContain(ada.account.login, bo.account.login);
            assertThat(read(assistant, path))
                    .as(path)
                    .contains(ada.account.login)
                    .doesNotContain(bo.account.login);
            assertThat(read(assistant, path + "?section=" + friday)).as(path).contains("Not found");
        }
        assertThat(room.teacher.get(room.course + "/people?section=" + friday).text(".data tbody"))
                .contains(bo.account.login)
                .doesNotContain(ada.account.login);
        assertThat(assistant.get(room.assignment + "/insight").text("#solved")).contains("0 of 1");
        assertThat(assistant.api("GET", room.assignment + "/submissions", "").json())
                .hasSize(3);
        assertThat(room.teacher
                        .postTo(
                                room.course + "/export?section=" + friday,
                                "lms",
                                "moodle",
                                "assignment",
                                room.assignmentId(),
                                "download",
                                "yes")
                        .body())
                .contains(bo.account.login)
                .doesNotContain(ada.account.login);
    }

    private static String read(Someone who, String path) {
        return (path.startsWith("/api") ? who.api("GET", path, "") : who.get(path)).body();
    }

    @Test
    void aLimitedAssistantChangesNothingInAnotherSection() {
        room.set(24, ",'durationMinutes':30");
        Someone assistant = room.assistantOf(monday);
        assertThat(assistant
                        .api("POST", room.assignment + "/time", "{'minutes':5}")
                        .status())
                .isEqualTo(204);
        assertThat(Stream.of(ada, bo, room.teacher)
                        .map(who -> room.terms(who).path("durationMinutes").asInt()))
                .containsExactly(35, 30, 30);

        long other = bo.memberId(room);
        assertThat(assistant
                        .api("POST", room.assignment + "/time", "{'minutes':5,'member':" + other + "}")
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .api("PUT", room.item + "/overrides/" + other, "{'points':1,'reason':'R'}")
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .api("PUT", room.assignment + "/extensions/" + other, "{'extraAttempts':1}")
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .postTo(room.course + "/accommodations", "student", other, "days", 1)
                        .status())
                .isEqualTo(404);
        assertThat(assistant.postTo(room.item + "/mistakes", "mistake", "any").status())
                .isEqualTo(403);
        assertThat(room.teacher
                        .postTo(room.course + "/sections/" + monday + "/deletion")
                        .problem())
                .contains("is limited to Monday");
    }

    @Test
    void timeForASectionIsAddedOnceHoweverOftenItsButtonIsSent() {
        room.set(24, ",'durationMinutes':30");
        Reply monitor = room.teacher.get(room.assignment + "/monitor?section=" + friday);
        String button = monitor.page().expectFirst("#for-all").val();
        assertThat(room.teacher
                        .submit(monitor, "form[action*=monitor]", "for", button)
                        .text("#added"))
                .contains("5 minutes for everyone listed");
        assertThat(room.teacher
                        .submit(monitor, "form[action*=monitor]", "for", button)
                        .problem())
                .contains("not added again");
        assertThat(Stream.of(ada, bo)
                        .map(who -> room.terms(who).path("durationMinutes").asInt()))
                .containsExactly(30, 35);
    }

    @Test
    void aCopyHasTheSectionsWithTheirDatesAndTheStaffIfAsked() {
        room.setDates(friday, null, 72);
        Someone assistant = room.assistantOf(monday);
        String bare = room.teacher
                .postTo(room.course + "/copy", "new-term", "A", "first-day", "2040-01-01")
                .uri()
                .getPath();
        assertThat(assistant.get(bare).status()).isEqualTo(404);

        String copy = room.teacher
                .postTo(room.course + "/copy", "new-term", "B", "first-day", "2040-01-01", "keep-staff", "yes")
                .uri()
                .getPath();
        assertThat(assistant.get(copy + "/gradebook").text(".section-filter"))
                .isEqualTo("You see the students of Monday.");
        assertThat(ada.get(copy).status()).isEqualTo(404);
        String assignment =
                room.teacher.get(copy).page().expectFirst(".assignments a").attr("href");
        assertThat(room.teacher.get(assignment).text("#section-dates")).matches("Friday Due .* Jan 2040, .*");
    }

    @Test
    void aMergeKeepsTheSectionAndTheLargerAccommodation() {
        room.set(-2, late(5));
        room.setDates(friday, null, 3);
        room.submit(bo, Classroom.RIGHT);
        Someone twin = room.student();
        room.accommodate(twin, 2, 0);
        room.accommodate(bo, "1.5", 1);
        Reply preview =
                room.teacher.get(room.course + "/people/" + twin.memberId(room) + "/merge/" + bo.memberId(room));
        assertThat(preview.text()).contains("Their section is Friday. Their accommodation is 2× time, 1 extra day.");
        room.teacher.press(preview, "confirm");
        assertThat(room.mark(twin)).isEqualTo("10");
        assertThat(twin.api("GET", room.course + "/grades", "")
                        .json()
                        .at("/0/section/name")
                        .asText())
                .isEqualTo("Friday");
        assertThat(room.teacher.get(room.course + "/accommodations").text("#standing strong"))
                .isEqualTo("2× time, 1 extra day");
    }

    @Test
    void aPlaceThatIsGivenBackKeepsItsSectionAndAccommodationAndIsInvitedWithThatSection() {
        room.teacher.press(preview("Name,Email\nOwner," + ada.account.login + "\nCy,cy@uni.example\n"), "confirm");
        room.accommodate(ada, 2, 0);
        room.teacher.postTo(room.course + "/people/" + ada.memberId(room) + "/give-back");
        assertThat(room.teacher.get(room.course + "/accommodations").text("#standing li"))
                .startsWith("Owner Monday 2× time");
        assertThat(ada.get("/account/data").json().at("/courses/0/accommodations"))
                .isEmpty();

        Reply invitations = room.teacher.get(room.course + "/invitations?section=" + monday);
        assertThat(invitations.text("#invitees tbody th")).isEqualTo("Owner");
        assertThat(invitations.text("#letter")).contains("Hello Owner", "(their personal link)");
        assertThat(room.teacher.submit(invitations, "#invite form").body())
                .contains("Owner")
                .doesNotContain("cy@");
    }
}
