package dev.nerode.product;

import static dev.nerode.product.GradebookDouble.NONE;
import static dev.nerode.product.LmsClass.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.PlatformDouble.Mode;
import dev.nerode.server.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nerode says "delivered" only of a mark that the LMS shows, and changes a grade there only if the mark changed. */
class LmsGradesIT extends LmsServer {
    private static final String RIGHT = "Σ*a";
    private static final String HALF_RIGHT = "aΣ*";
    private static final Instant TOMORROW =
            Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.SECONDS);
    private static final Instant YESTERDAY = TOMORROW.minus(Duration.ofDays(2));

    @Test
    void moodleIsOfferedAMaximumThatItTakes() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 3)) {
            List<String> points = List.of("7.5", "120", "0.25");
            for (int i = 0; i < 3; i++) {
                room.setPoints(room.assignments.get(i), points.get(i));
            }
            assertThat(room.launch(room.teacher, "teacher", "").text()).contains("7.5 points, scaled to 8");
            room.deepLink(room.assignments.toArray(String[]::new));
            room.assignments.forEach(assignment -> room.answer("ada", assignment, RIGHT));
            for (String assignment : room.assignments) {
                room.awaitCounts(assignment, "1 0 0 0");
            }
            assertThat(room.assignments)
                    .map(assignment -> room.lms.gradebook.shown(assignment + "/ada"))
                    .containsExactly(8.0, 100.0, 1.0);
        }
    }

    @Test
    void aScoreThatMoodleTakesAndDoesNotShowIsNotDelivered() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            String textOnly = room.assignments.get(0);
            String overridden = room.assignments.get(1);
            room.lms.gradebook.column(textOnly).textOnly = true;
            room.lms.gradebook.grade(overridden + "/ada").byHand = 9.97;
            room.assignments.forEach(assignment -> room.answer("ada", assignment, RIGHT));
            room.awaitCounts(textOnly, "0 0 0 1");
            room.awaitCounts(overridden, "0 0 0 1");
            assertThat(room.lmsPage().text("#troubles"))
                    .contains("shows no grade", "text only", "The LMS shows 9.97 of 10, but the mark here is 10 of 10");
            room.lms.gradebook.column(textOnly).textOnly = false;
            room.teacher.submit(room.lmsPage(), "#resend", "assignment", textOnly);
            room.awaitCounts(textOnly, "1 0 0 0");

            // Moodle drops the grades of a student who is unenrolled, and her next launch finds that out.
            room.lms.gradebook.scores.remove(textOnly + "/ada");
            room.launch(new Visitor(), "ada", textOnly);
            room.awaitCounts(textOnly, "0 0 0 1");
        }
    }

    @Test
    void withoutTheResultsServiceNothingIsCalledDelivered() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.lms.tampering = claims -> claims.withObjectProperty(
                            "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                    .putArray("scope")
                    .add("https://purl.imsglobal.org/spec/lti-ags/scope/score");
            room.answer("ada", homework, RIGHT);
            room.awaitCounts(homework, "0 0 0 0");
            assertThat(room.lmsPage().text("#unconfirmed")).contains("not confirmed: 1");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void endingTheOverrideOfAStudentWithoutAnswersClearsTheGrade(Mode mode) throws Exception {
        try (LmsClass room = room(mode, 1)) {
            String homework = room.assignments.get(0);
            room.launch(new Visitor(), "ada", homework);
            room.override(homework, "ada", 0);
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isZero();
            room.override(homework, "ada", null);
            room.awaitCounts(homework, "0 0 0 0");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isEqualTo(NONE);
            assertThat(room.lms.gradebook.grade(homework + "/ada").attempts).hasValue(0);
        }
    }

    @Test
    void canvasKeepsItsOwnGradesUntilTheMarkChangesOrIsResent() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            GradebookDouble gradebook = room.lms.gradebook;
            room.answer("ada", homework, HALF_RIGHT);
            room.answer("bob", homework, HALF_RIGHT);
            room.override(homework, "ada", 5);
            room.override(homework, "bob", 5);
            room.awaitCounts(homework, "2 0 0 0");
            gradebook.grade(homework + "/ada").byHand = 9.0;
            gradebook.grade(homework + "/bob").excused = true;

            // Both answers become late, and the overrides keep the marks as they were.
            room.setDue(homework, YESTERDAY);
            room.setPoints(homework, "20");
            room.linkSection("2");
            room.launch(room.teacher, "teacher", homework);
            room.teacher.submit(room.lmsPage(), "#resend");
            room.teacher.submit(room.lmsPage(), "#resend", "check", "yes");
            room.awaitCounts(homework, "0 0 0 2");
            assertThat(gradebook.shown(homework + "/ada")).isEqualTo(9);
            assertThat(gradebook.grade(homework + "/bob").excused).isTrue();
            assertThat(gradebook.grade(homework + "/ada").posts).hasValue(1);

            room.setDue(homework, TOMORROW);
            room.override(homework, "ada", 12);
            room.awaitCounts(homework, "1 0 0 1");
            assertThat(gradebook.shown(homework + "/ada")).isEqualTo(6);
            room.teacher.submit(room.lmsPage(), "#resend", "assignment", homework);
            room.awaitCounts(homework, "2 0 0 0");
            assertThat(gradebook.shown(homework + "/bob")).isEqualTo(5);
        }
    }

    @Test
    void canvasRecordsOneSubmissionAndAddsNoPenaltyOfItsOwn() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            GradebookDouble gradebook = room.lms.gradebook;
            room.setDue(homework, YESTERDAY);
            room.deepLink(homework);
            assertThat(gradebook.column(homework).dueAt).isEqualTo(YESTERDAY);
            gradebook.column(homework).allowedAttempts = 3;
            gradebook.lostReplies.set(1);
            room.answer("ada", homework, HALF_RIGHT);
            room.awaitCounts(homework, "1 0 0 0");
            room.answer("ada", homework, RIGHT);
            gradebook.grade(homework + "/bob").attempts.set(3);
            room.answer("bob", homework, RIGHT);
            room.awaitCounts(homework, "2 0 0 0");
            assertThat(gradebook.grade(homework + "/ada").attempts).hasValue(1);
            assertThat(gradebook.shown(homework + "/ada")).isEqualTo(5);
            assertThat(gradebook.shown(homework + "/bob")).isEqualTo(5);
        }
    }

    @Test
    void aMovedDueTimeReachesCanvasUnlessItWouldMakeWorkLateThere() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            GradebookDouble.Column column = room.lms.gradebook.column(homework);
            room.setPoints(homework, "7.5");
            room.deepLink(homework);
            assertThat(column.maximum).isEqualTo(7.5);
            column.maximum = 30;
            room.launch(room.teacher, "teacher", homework);
            room.setDue(homework, TOMORROW);
            await(() -> TOMORROW.equals(column.dueAt));
            assertThat(column.maximum).isEqualTo(30);

            // A date before a recorded submission would bring Canvas's penalty on top of ours.
            room.answer("ada", homework, RIGHT);
            room.awaitCounts(homework, "1 0 0 0");
            int reads = column.reads.get();
            room.setDue(homework, YESTERDAY);
            await(() -> column.reads.get() > reads);
            room.answer("bob", homework, RIGHT);
            room.awaitCounts(homework, "2 0 0 0");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isEqualTo(15);
        }
    }

    @Test
    void marksFollowAStudentToAnotherSection() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.answer("ada", homework, HALF_RIGHT);
            room.awaitCounts(homework, "1 0 0 0");
            room.linkSection("2");
            room.launch(room.teacher, "teacher", homework);
            room.lms.gradebook.unenrol(homework + "/ada");
            room.launch(new Visitor(), "ada", homework);
            await(() -> room.lms.gradebook.shown("2-" + homework + "/ada") == 5);
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.grade(homework + "/ada").posts).hasValue(1);

            // The old section refuses her from now on, which is nothing for an instructor to mend.
            room.answer("ada", homework, RIGHT);
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.shown("2-" + homework + "/ada")).isEqualTo(10);

            // The same goes for a move back, and then for one with a mark that has not changed.
            for (String section : List.of("1", "2")) {
                String left = room.lms.columnOf(homework) + "/ada";
                room.lms.context = section;
                String joined = room.lms.columnOf(homework) + "/ada";
                room.lms.gradebook.unenrol(left);
                room.lms.gradebook.unenrolled.remove(joined);
                room.launch(new Visitor(), "ada", homework);
                await(() -> room.lms.gradebook.shown(joined) == 10);
                room.awaitCounts(homework, "1 0 0 0");
            }
        }
    }

    @Test
    void aFirstLaunchFromAnotherSectionChecksTheOldOneToo() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.launch(room.teacher, "teacher", homework);
            room.teacher.submit(room.lmsPage(), "form[action$=roster]");
            room.override(homework, "student99", 4);
            room.awaitCounts(homework, "1 0 0 0");
            room.linkSection("2");
            room.launch(room.teacher, "teacher", homework);
            room.lms.gradebook.unenrol(homework + "/student99");
            room.launch(new Visitor(), "student99", homework);
            await(() -> room.lms.gradebook.shown("2-" + homework + "/student99") == 4);
            room.awaitCounts(homework, "1 0 0 0");
        }
    }

    @Test
    void aSectionThatLacksALinkIsNamed() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            room.assignments.forEach(assignment -> room.launch(room.teacher, "teacher", assignment));
            room.linkSection("2");
            room.launch(room.teacher, "teacher", room.assignments.get(0));
            assertThat(room.lmsPage().page().select(".missing").eachText())
                    .singleElement()
                    .asString()
                    .contains("gets no marks for Homework 2.");
            room.launch(room.teacher, "teacher", room.assignments.get(1));
            assertThat(room.lmsPage().page().select(".missing")).isEmpty();
        }
    }

    @Test
    void aRemovedMembersMarksWaitUntilTheyAreRestored() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.answer("ada", homework, HALF_RIGHT);
            room.awaitCounts(homework, "1 0 0 0");
            room.teacher.submit(room.person("ada"), "form[action$=removal]");
            room.override(homework, "ada", 7);
            // The outbox goes in order, so hers would have gone before his.
            room.answer("bob", homework, RIGHT);
            await(() -> room.lms.gradebook.shown(homework + "/bob") == 10);
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isEqualTo(5);
            room.teacher.submit(room.person("ada"), "form[action$=removal]", "restore", "yes");
            await(() -> room.lms.gradebook.shown(homework + "/ada") == 7);
        }
    }

    @Test
    void moodlesRefusalsAreExplainedAndALaunchTriesAgain() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 1)) {
            String homework = room.assignments.get(0);
            room.lms.gradebook.unenrolled.add("ada");
            room.lms.gradebook.grade(homework + "/bob").locked = true;
            room.answer("ada", homework, RIGHT);
            room.answer("bob", homework, RIGHT);
            await(() -> room.lmsPage().text("#troubles").matches(".*no longer enrolled.*locked in Moodle.*Unlock.*"));
            assertThat(room.lmsPage().text("#troubles")).doesNotContain("[]");
            room.lms.gradebook.unenrolled.clear();
            room.lms.gradebook.grade(homework + "/bob").locked = false;
            room.launch(new Visitor(), "ada", homework);
            room.awaitCounts(homework, "2 0 0 0");
        }
    }

    @Test
    void moodleRefusingOneMarkPutsTheStudentsOthersInDoubt() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            String changed = room.assignments.get(0);
            String unchanged = room.assignments.get(1);
            room.answer("ada", unchanged, RIGHT);
            room.answer("bob", unchanged, RIGHT);
            room.answer("ada", changed, HALF_RIGHT);
            room.awaitCounts(unchanged, "2 0 0 0");
            room.awaitCounts(changed, "1 0 0 0");
            room.assignments.forEach(assignment -> room.lms.gradebook.unenrol(assignment + "/ada"));
            room.override(changed, "ada", 7);
            room.awaitCounts(unchanged, "1 0 1 0");

            room.lms.gradebook.unenrolled.clear();
            room.launch(new Visitor(), "ada", changed);
            room.awaitCounts(changed, "1 0 0 0");
            room.awaitCounts(unchanged, "2 0 0 0");
            assertThat(room.lms.gradebook.shown(changed + "/ada")).isEqualTo(7);
            assertThat(room.lms.gradebook.shown(unchanged + "/ada")).isEqualTo(10);
            assertThat(room.lms.gradebook.grade(unchanged + "/bob").posts).hasValue(1);
        }
    }

    @Test
    void anUnpublishedAssignmentSaysSo() throws Exception {
        try (LmsClass room = room(Mode.CANVAS, 1)) {
            String homework = room.assignments.get(0);
            room.lms.gradebook.column(homework).published = false;
            room.answer("ada", homework, RIGHT);
            room.awaitCounts(homework, "0 0 1 0");
            assertThat(room.lmsPage().text("#troubles")).contains("Publish it there");
        }
    }

    @Test
    void aLinkWhoseColumnIsGoneIsRetiredUntilItIsLaunchedAgain() throws Exception {
        try (LmsClass room = room(Mode.MOODLE, 2)) {
            String homework = room.assignments.get(0);
            room.answer("ada", homework, HALF_RIGHT);
            room.answer("bob", homework, HALF_RIGHT);
            room.awaitCounts(homework, "2 0 0 0");
            room.lms.gradebook.column(homework).deleted = true;
            room.override(homework, "ada", 7);
            await(() -> room.lmsPage().text("#columns").contains("Its column is gone"));
            assertThat(room.lmsPage().page().select("#troubles")).isEmpty();

            room.lms.gradebook.column(homework).deleted = false;
            room.launch(room.teacher, "teacher", homework);
            room.awaitCounts(homework, "2 0 0 0");
            assertThat(room.lms.gradebook.shown(homework + "/ada")).isEqualTo(7);
            assertThat(room.lms.gradebook.grade(homework + "/bob").posts).hasValue(1);

            room.lms.gradebook.column(homework).deleted = true;
            room.teacher.submit(room.lmsPage(), "#resend", "check", "yes");
            await(() -> room.lmsPage().text("#columns").contains("Its column is gone"));
        }
    }
}
