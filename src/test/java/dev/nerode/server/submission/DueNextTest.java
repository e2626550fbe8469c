package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.course.CourseTime;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DueNextTest {
    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStudent() {
        room = new Classroom();
        student = room.student();
    }

    private static String due(Visitor who) {
        String listed = who.get("/courses").text(".due li");
        assertThat(who.get("/").text(".due li")).isEqualTo(listed);
        return listed;
    }

    private List<String> links() {
        return student.get("/courses").page().select(".due li a").eachAttr("href");
    }

    @Test
    void allCoursesAreListedByDeadlineWithARunningClockFirstAndWhatIsSolvedLast() {
        Classroom sooner = new Classroom();
        sooner.set(3, "");
        sooner.join(student);
        Classroom exam = new Classroom();
        exam.set(90, ",'durationMinutes':3000");
        exam.join(student);
        assertThat(links()).containsExactly(sooner.assignment, room.assignment, exam.assignment);
        assertThat(due(student)).contains("0 of 1 solved 2 hours left", "Not started 3 days left");

        exam.start(student, "");
        sooner.submit(student, Classroom.RIGHT);
        assertThat(links()).containsExactly(exam.assignment, room.assignment, sooner.assignment);
        assertThat(due(student)).contains("Your time ends").endsWith("1 of 1 solved");
        exam.letTimePass(student, 3001);
        assertThat(links()).containsExactly(room.assignment, sooner.assignment);
        assertThat(due(new Visitor())).isEmpty();
    }

    @Test
    void anExtensionAndALateWindowKeepItListedInTheCoursesTime() {
        Someone other = room.student();
        room.set(-2, "");
        Instant extended = Classroom.inHours(50);
        room.teacher.api(
                "PUT", room.assignment + "/extensions/" + student.memberId(room), "{'dueAt':'" + extended + "'}");
        assertThat(due(student))
                .contains("Due " + new CourseTime(ZoneId.of("Europe/Berlin")).show(extended) + ", with your extension");
        assertThat(due(other)).isEmpty();
        room.set(-2, ",'lateUntil':'" + Classroom.inHours(5) + "'");
        assertThat(due(other)).contains("Late answers until", "4 hours left");
    }

    @Test
    void itShowsOnlyWhatTheStudentMaySee() {
        room.set(24, ",'results':'afterClose'");
        room.submit(student, Classroom.RIGHT);
        assertThat(due(student)).contains("1 of 1 answered", "left").doesNotContain("solved");
        assertThat(due(room.teacher)).contains("1 exercise");

        room.teacher.api(
                "PUT",
                room.assignment,
                "{'title':'HW','opensAt':'" + Classroom.inHours(5) + "','dueAt':'" + Classroom.inHours(9) + "'}");
        assertThat(due(student)).contains("Opens", "Not open yet").doesNotContain("answered");
        assertThat(links()).isEmpty();

        room.set(24, ",'draft':true");
        assertThat(due(student)).isEmpty();
    }
}
