package dev.nerode.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.sheet.Workbooks;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.lti.grades.LmsLink;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.roster.LmsCourse;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest {
    private Classroom room;
    private String address;

    @BeforeEach
    void aStudentWithFullMarks() {
        room = new Classroom();
        Someone student = room.student();
        room.submit(student, Classroom.RIGHT);
        address = student.account.login;
    }

    /** The platform is switched off, so nothing is ever sent to it. */
    private void linkToAnLms(String title) {
        QuarkusTransaction.requiringNew().run(() -> {
            Platform platform = new Platform();
            platform.clientId = "export-" + room.courseId();
            platform.enabled = false;
            platform.persist();
            LmsCourse course = new LmsCourse();
            course.platformId = platform.id;
            course.courseId = room.courseId();
            course.persist();
            LmsLink link = new LmsLink();
            link.lmsCourseId = course.id;
            link.assignmentId = room.assignmentId();
            link.title = title;
            link.persist();
        });
    }

    private Reply previewMoodleExport() {
        return previewMoodleExport("Assignment: HW (Real)");
    }

    private Reply previewMoodleExport(String heading) {
        return room.teacher.postTo(
                room.course + "/export/filled", "file", Workbooks.ods("Email address|" + heading, address + "|-"));
    }

    private Reply download(Reply preview, Object... changes) {
        return room.teacher.press(preview, "download", changes);
    }

    @Test
    void marksAreScaledToTheMaximumThatTheInstructorGives() {
        Reply preview = previewMoodleExport();
        assertThat(room.teacher.submit(preview, "main form", "maximum-1", "100").text())
                .contains("Marks out of 10 are scaled to 100.");
        assertThat(download(preview, "maximum-1", "100").body()).endsWith(address + ",100\n");
    }

    @Test
    void aMaximumThatIsAskedForMustBeGiven() {
        Reply preview = previewMoodleExport();
        for (String maximum : new String[] {"", "0", "ten", "1,000"}) {
            Reply refused = download(preview, "maximum-1", maximum);
            assertThat(refused.problem()).contains("Give the maximum of Assignment: HW (Real)");
            assertThat(refused.page().select("[name=download]")).isEmpty();
        }
    }

    @Test
    void anExportOfLettersAloneSaysWhatToTick() {
        byte[] letters = Workbooks.ods("Email address|External tool: HW (Letter)", address + "|A-");
        assertThat(room.teacher
                        .postTo(room.course + "/export/filled", "file", letters)
                        .problem())
                .contains("tick Real");
    }

    @Test
    void aFormWithoutTheMaximumLeavesMarksUnscaled() {
        assertThat(download(previewMoodleExport(), "maximum-1", null).body()).endsWith(address + ",10\n");
    }

    @Test
    void theColumnOfALinkThatNobodyHasOpenedIsLeftOutToo() {
        Reply preview = previewMoodleExport("External tool: HW (Real)");
        assertThat(preview.page().select("[name^=into-] [selected]")).isEmpty();
        assertThat(preview.text()).contains("the column of this name is an LTI link's");
        assertThat(room.teacher
                        .submit(preview, "main form", "into-" + room.assignmentId(), "1")
                        .text(".notice"))
                .contains("is the column of an LTI link");
    }

    @Test
    void anotherAssignmentIsKeptOutOfALinksColumn() {
        linkToAnLms("Essay");
        room.teacher.submit(room.teacher.get(room.course + "/new-assignment"), "main form.card", "title", "Essay");
        Reply preview = previewMoodleExport("Essay (Real)");
        assertThat(preview.page().select("[name^=into-] [selected]")).isEmpty();
        assertThat(preview.text()).contains("the column of this name is an LTI link's");
    }

    @Test
    void marksThatLtiSendsAreLeftOutUnlessChosen() {
        assertThat(room.teacher.get(room.course + "/export").page().select("[name=assignment][checked]"))
                .hasSize(1);
        linkToAnLms("HW");
        Reply form = room.teacher.get(room.course + "/export");
        assertThat(form.page().select("[name=assignment][checked]")).isEmpty();
        assertThat(form.text("#sent-by-lti")).contains("Moodle would ignore");
        assertThat(room.teacher
                        .postTo(room.course + "/export", "lms", "moodle", "assignment", room.assignmentId())
                        .text(".notice"))
                .contains("already go to the LMS by LTI");

        Reply preview = previewMoodleExport();
        assertThat(preview.page().select("[name^=into-] [selected]")).isEmpty();
        assertThat(preview.text()).contains("Left out, because LTI already sends these marks");
        Reply chosen = room.teacher.submit(preview, "main form", "into-" + room.assignmentId(), "1");
        assertThat(chosen.text(".notice")).contains("already go to the LMS by LTI");
        assertThat(download(chosen, "maximum-1", "10").body()).endsWith(address + ",10\n");
    }
}
