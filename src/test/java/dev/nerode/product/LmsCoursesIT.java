package dev.nerode.product;

import static dev.nerode.product.GradebookDouble.NONE;
import static dev.nerode.product.LmsClass.await;
import static dev.nerode.product.PlatformDouble.LTI;
import static dev.nerode.product.PlatformDouble.ROLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.product.PlatformDouble.Mode;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What an LMS's teacher does over a term: linking, copying, undoing, and changing who is who. */
class LmsCoursesIT extends LmsServer {
    private static final Consumer<ObjectNode> AS_STUDENT =
            claims -> claims.putArray(LTI + "roles").add(ROLE + "membership#Learner");

    @Test
    void aCopiedLmsCourseLeadsToACopyOfLastTermsCourseInOneClick() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            String homework = room.assignments.get(1);
            room.answer("ada", homework, "Σ*a");
            room.teacher.submit(
                    room.teacher.get(room.course + "/settings"), "form[action$=archive]", "archived", "true");

            room.lms.context = "spring";
            Reply spring = room.teacher.submit(room.launch(room.teacher, "teacher", homework), "form");
            assertThat(spring.text("h1")).isEqualTo("Homework 2");
            assertThat(spring.uri().toString()).doesNotStartWith(room.course + "/");
            assertThat(spring.text(".crumbs")).contains("Theory <spring>");
            room.teacher.submit(room.teacher.get(spring.uri() + "/edit"), "form:has([name=title])", "title", "Renamed");
            assertThat(room.launch(new Visitor(), "ada", homework).text("#total"))
                    .doesNotContain("10 / 10");

            // The link still names the first term's assignment, and the copy is of the second term's.
            room.lms.context = "autumn";
            assertThat(room.teacher
                            .submit(room.launch(room.teacher, "teacher", homework), "form")
                            .text("h1"))
                    .isEqualTo("Renamed");

            room.lms.context = "another teacher's";
            Visitor stranger = new Visitor();
            Reply choice = room.launch(stranger, "teacher2", homework);
            assertThat(choice.text()).doesNotContain("A copy of");
            assertThat(stranger.submit(choice, "form", "course", "copy-" + room.course.replaceFirst(".*/", ""))
                            .problem())
                    .contains("Choose a course");
        }
    }

    @Test
    void aWrongCourseIsUnlinkedAndAPastedCodeIsEnough() throws Exception {
        try (LmsClass meant = room(Mode.MOODLE, 1);
                LmsClass wrong = room(Mode.MOODLE, 1)) {
            String link = wrong.assignments.get(0);
            wrong.answer("ada", link, "Σ*a");
            wrong.awaitCounts(link, "1 0 0 0");
            String id = wrong.lmsPage().page().expectFirst("[name=lms-course]").val();
            assertThat(meant.teacher
                            .submit(meant.lmsPage(), "form[action$=unlink]", "lms-course", id)
                            .status())
                    .isEqualTo(404);
            assertThat(wrong.teacher
                            .submit(wrong.lmsPage(), "form[action$=unlink]", "lms-course", id)
                            .text())
                    .contains("not linked to an LMS");
            assertThat(wrong.teacher.get(wrong.course + "/gradebook").text(".marks tbody"))
                    .contains("ada", "10");

            String code =
                    meant.teacher.submit(meant.lmsPage(), "form[action$=code]").text("#code");
            Reply choice = wrong.launch(wrong.teacher, "teacher", link);
            assertThat(wrong.teacher.submit(choice, "form").problem()).contains("Choose a course");
            Reply linked = wrong.teacher.submit(choice, "form", "course", "new", "code", " " + code);
            assertThat(linked.uri().toString()).startsWith(meant.course + "/assignments/");
            String homework = meant.assignments.get(0);
            meant.awaitCounts(homework, "0 0 0 1");
            assertThat(meant.lmsPage().text("#troubles")).contains("the course that was linked before");
            assertThat(wrong.lms.gradebook.shown(link + "/ada")).isEqualTo(10);
            meant.teacher.submit(meant.lmsPage(), "#resend", "assignment", homework);
            meant.awaitCounts(homework, "0 0 0 0");
            assertThat(wrong.lms.gradebook.shown(link + "/ada")).isEqualTo(NONE);
        }
    }

    @Test
    void aDetourThroughAnotherCourseChangesNoGrade() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 2)) {
            String opened = room.assignments.get(0);
            String unopened = room.assignments.get(1);
            String id = room.course.replaceFirst(".*/", "");
            for (String homework : room.assignments) {
                room.answer("ada", homework, "Σ*a");
                room.awaitCounts(homework, "1 0 0 0");
            }
            unlink(room, room.course);
            Reply choice = room.launch(room.teacher, "teacher", opened);
            assertThat(choice.text("label:has([value=" + id + "])"))
                    .contains("2 assignments and marks for 1 student", "linked before");
            String copy = room.teacher
                    .submit(choice, "form", "course", "copy-" + id)
                    .uri()
                    .toString()
                    .replaceFirst("/assignments/.*", "");
            await(() -> room.teacher.get(copy + "/lms").text().contains("the course that was linked before"));

            unlink(room, copy);
            room.teacher.submit(room.launch(room.teacher, "teacher", opened), "form", "course", id);
            for (String homework : room.assignments) {
                room.awaitCounts(homework, "1 0 0 0");
                assertThat(room.lms.gradebook.grade(homework + "/ada").posts).hasValue(1);
            }
            room.override(unopened, "ada", 7);
            await(() -> room.lms.gradebook.shown(unopened + "/ada") == 7);
        }
    }

    @Test
    void theStudentsOfAnUnlinkedSectionAreNamed() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            room.launch(new Visitor(), "ada", room.assignments.get(0));
            room.linkSection("2");
            room.launch(new Visitor(), "bob", room.assignments.get(0));
            unlink(room, room.course);
            assertThat(room.lmsPage().text("#outsiders")).endsWith(": Generated ada.");
        }
    }

    /** Unlinks the first of the course's LMS courses. */
    private static void unlink(LmsClass room, String course) {
        Reply page = room.teacher.get(course + "/lms");
        room.teacher.submit(
                page,
                "form[action$=unlink]",
                "lms-course",
                page.page().expectFirst("[name=lms-course]").val());
    }

    @Test
    void aCourseThatIsLinkedAgainCarriesOn() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            room.answer("ada", homework, "Σ*a");
            room.answer("bob", homework, "Σ*a");
            room.awaitCounts(homework, "2 0 0 0");
            unlink(room, room.course);
            assertThat(room.launch(new Visitor(), "ada", homework).text("h1")).contains("not set up");
            room.override(homework, "ada", 7);
            room.linkSection("1");
            await(() -> room.lms.gradebook.shown(homework + "/ada") == 7);
            room.awaitCounts(homework, "2 0 0 0");
            assertThat(room.lms.gradebook.grade(homework + "/bob").posts).hasValue(1);
        }
    }

    @Test
    void aLinkThatGetsAnotherAssignmentLosesTheFirstOnesGrades() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            String link = room.assignments.get(0);
            room.answer("ada", link, "Σ*a");
            room.answer("bob", room.assignments.get(1), "aΣ*");
            room.launch(new Visitor(), "bob", link);
            room.awaitCounts(link, "1 0 0 0");
            Reply page = room.lmsPage();
            room.teacher.submit(
                    page,
                    "form[action$=unlink]",
                    "link",
                    page.page().expectFirst("[name=link]").val());
            assertThat(room.launch(new Visitor(), "ada", link).uri()).hasToString(room.course);

            room.teacher.submit(
                    room.launch(room.teacher, "teacher", link),
                    "form",
                    "assignment",
                    room.assignments.get(1),
                    "done",
                    "yes");
            assertThat(room.launch(new Visitor(), "ada", link).text("h1")).isEqualTo("Homework 2");
            assertThat(room.lmsPage().text(".repeated")).contains("more than one column for Homework 2,");
            await(() ->
                    room.lms.gradebook.shown(link + "/ada") == NONE && room.lms.gradebook.shown(link + "/bob") == 5);

            // Selecting content in the LMS has the last word, even if it is what the link named all along.
            room.deepLink(link);
            room.lms.tampering =
                    claims -> claims.set(LTI + "custom", room.lms.picked.get(0).path("custom"));
            assertThat(room.launch(new Visitor(), "ada", link).text("h1")).isEqualTo("Homework 1");
        }
    }

    @Test
    void aRoleThatAnInstructorLoweredStaysLowered() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            Visitor tutor = new Visitor();
            room.launch(tutor, "teacher2", room.assignments.get(0));
            room.teacher.submit(room.person("teacher2"), "form:has([name=role])", "role", "assistant");
            room.launch(tutor, "teacher2", room.assignments.get(0));
            assertThat(tutor.get(room.course + "/gradebook").status()).isEqualTo(200);
            assertThat(tutor.get(room.course + "/settings").status()).isEqualTo(403);
            assertThat(room.launch(tutor, "teacher2", "").status()).isEqualTo(403);
            assertThat(room.launch(tutor, "teacher2", "0").uri()).hasToString(room.course);
            unlink(room, room.course);
            assertThat(room.launch(tutor, "teacher2", room.assignments.get(0)).text("h1"))
                    .contains("not set up");
            room.linkSection("1");

            room.teacher.submit(room.person("teacher2"), "form:has([name=role])", "role", "instructor");
            room.launch(tutor, "teacher2", room.assignments.get(0));
            assertThat(tutor.get(room.course + "/settings").status()).isEqualTo(200);
        }
    }

    @Test
    void switchingRoleToStudentLeavesTheTeachersOtherWindowsAlone() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            String earlierToken = room.token(room.teacher);
            room.lms.tampering = AS_STUDENT;

            // A browser that had no rights gains none, since the demotion may be real.
            Visitor elsewhere = new Visitor();
            assertThat(room.launch(elsewhere, "teacher", homework).text(".notice"))
                    .contains("as a student");
            assertThat(elsewhere.get(room.course + "/gradebook").status()).isEqualTo(403);
            String assignment = "{'title':'New','opensAt':'2020-01-01T00:00:00Z','dueAt':'2021-01-01T00:00:00Z'}";
            assertThat(room.call(room.token(elsewhere), "POST", "/assignments", assignment)
                            .status())
                    .isEqualTo(403);
            assertThat(room.call(earlierToken, "POST", "/assignments", assignment)
                            .status())
                    .isEqualTo(201);
            assertThat(room.teacher.get(room.course).page().select(".sections")).isNotEmpty();
            assertThat(room.lmsPage().text()).contains("last launched Generated teacher as a student");

            Reply asStudent = room.launch(room.teacher, "teacher", homework);
            assertThat(asStudent.page().select(".sections")).isEmpty();
            assertThat(room.teacher.get(room.course + "/settings").status()).isEqualTo(200);
            assertThat(room.teacher
                            .submit(asStudent, "form[action$=view]")
                            .page()
                            .select(".sections"))
                    .isNotEmpty();

            room.lms.tampering = claims -> {};
            room.launch(elsewhere, "teacher", homework);
            assertThat(elsewhere.get(room.course + "/settings").status()).isEqualTo(200);
            assertThat(room.lmsPage().text()).doesNotContain("last launched");
        }
    }

    @Test
    void inCanvasALaunchAsAStudentIsADemotion() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            Visitor former = new Visitor();
            room.launch(former, "teacher2", room.assignments.get(0));
            room.lms.tampering = AS_STUDENT;
            room.launch(new Visitor(), "teacher2", room.assignments.get(0));
            assertThat(former.get(room.course + "/gradebook").status()).isEqualTo(403);
        }
    }

    @Test
    void theTestStudentCountsForNothing() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            Visitor tester = new Visitor();
            assertThat(room.answer(tester, room.launch(tester, "test-student", homework), "Σ*a")
                            .text())
                    .contains("test student", "10 of 10");
            assertThat(tester.get(room.course + "/gradebook").status()).isEqualTo(403);
            assertThat(room.teacher
                            .submit(room.person("test-student"), "form:has([name=role])")
                            .text(".done"))
                    .isEqualTo("Saved.");
            room.answer("ada", homework, "Σ*a");
            assertThat(room.teacher
                            .submit(room.person("ada"), "form:has([name=role])", "role", "tester")
                            .problem())
                    .contains("must be one of student, assistant, instructor.");
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.scores).containsOnlyKeys(homework + "/ada");
            assertThat(room.teacher.get(room.course + "/marks.csv").body())
                    .contains("ada")
                    .doesNotContain("test-student");
            assertThat(room.api("GET", "/assignments/" + homework + "/submissions", "")
                            .findValues("verdict"))
                    .hasSize(1);
        }
    }

    @Test
    void theWorkOfAMergedAccountReachesTheLms() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.answer("old", homework, "Σ*a");
            room.launch(new Visitor(), "new", homework);
            String stays = room.person("new").uri().getPath().replaceFirst(".*/", "");
            String leaves = room.person("old").uri().getPath().replaceFirst(".*/", "");
            Reply preview = room.teacher.get(room.course + "/people/" + stays + "/merge/" + leaves);
            room.teacher.submit(preview, "main form:has(.primary)");
            await(() -> room.lms.gradebook.shown(homework + "/new") == 10);
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.launch(new Visitor(), "old", homework).text()).contains("as Generated new");
        }
    }

    @Test
    void aLaunchTakesItsUnclaimedPlaceWithItsMarks() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            for (String place :
                    List.of("ada student S1", "bob student S2", "eve assistant S3", "teacher2 assistant S4")) {
                String[] parts = place.split(" ", -1);
                room.teacher.submit(
                        room.teacher.get(room.course + "/people"),
                        "form:has([name=role])",
                        "name",
                        "Generated " + parts[0],
                        "email",
                        parts[0] + "@uni.example",
                        "role",
                        parts[1],
                        "number",
                        parts[2]);
            }
            room.override(homework, "ada", 6);
            room.launch(room.teacher, "teacher", homework);
            room.lms.tampering = claims -> {
                String user = claims.path("sub").asText();
                claims.put("email", user.toUpperCase(Locale.ROOT) + "@uni.example");
                claims.putObject(LTI + "lis").put("person_sourcedid", user.equals("bob") ? "S9" : "");
            };
            Visitor eve = new Visitor();
            Visitor tutor = new Visitor();
            assertThat(room.launch(new Visitor(), "ada", homework).text("#total"))
                    .isEqualTo("6 / 10");
            room.launch(new Visitor(), "bob", homework);
            room.launch(eve, "eve", homework);
            room.launch(tutor, "teacher2", homework);
            await(() -> room.lms.gradebook.shown(homework + "/ada") == 6);
            assertThat(eve.get(room.course + "/gradebook").status()).isEqualTo(403);
            assertThat(tutor.get(room.course + "/settings").status()).isEqualTo(403);
            assertThat(room.teacher
                            .get(room.course + "/people")
                            .page()
                            .select(".data tbody th a")
                            .eachText())
                    .map(name -> name.replace("Generated ", ""))
                    .containsExactlyInAnyOrder("teacher", "teacher2", "ada", "bob", "bob", "eve", "eve");
        }
    }
}
