package dev.nerode.server.workbench;

import static dev.nerode.server.workbench.RestrictedCourse.compare;
import static dev.nerode.server.workbench.RestrictedCourse.workbench;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.account.SiteRole;
import dev.nerode.server.assignment.Sitting;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When an assignment guards or closes the tools, and for whom. */
@QuarkusTest
class ToolTimesTest {
    private final Visitor stranger = new Visitor();
    private RestrictedCourse course;
    private Classroom room;

    @BeforeEach
    void aCourse() {
        course = new RestrictedCourse();
        room = course.room;
    }

    @AfterEach
    void reopen() {
        course.close();
    }

    private static String toolsFor(Visitor who) {
        return switch (workbench(who, "", "length > 2", "").status()) {
            case 200 -> "open";
            case 422 -> "guarded";
            case 403 -> "closed";
            default -> "broken";
        };
    }

    private void extend(Someone student, int dueInHours) {
        String body = "{'dueAt':'" + Classroom.inHours(dueInHours) + "'}";
        assertThat(room.teacher
                        .api("PUT", room.assignment + "/extensions/" + student.memberId(room), body)
                        .status())
                .isLessThan(300);
    }

    private void started(Someone who, Duration ago) {
        long memberId = who.memberId(room);
        QuarkusTransaction.requiringNew().run(() -> {
            Sitting sitting = Sitting.of(room.assignmentId(), memberId).orElseGet(Sitting::new);
            sitting.assignmentId = room.assignmentId();
            sitting.memberId = memberId;
            sitting.startedAt = Instant.now().minus(ago);
            sitting.persist();
        });
    }

    @Test
    void aGuardLastsFromTheOpeningUntilTheLastStudentsClose() {
        Someone student = room.student();
        course.set("guarded", 1, 2, "");
        assertThat(toolsFor(stranger)).isEqualTo("open");
        course.set("guarded", -1, 2, ",'draft':true");
        assertThat(toolsFor(stranger)).isEqualTo("open");
        course.set("guarded", -1, 2, ",'draft':false");
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
        course.set("guarded", -200, -100, ",'lateUntil':'" + Classroom.inHours(-50) + "'");
        assertThat(toolsFor(stranger)).isEqualTo("open");
        extend(student, -51);
        assertThat(toolsFor(stranger)).isEqualTo("open");
        extend(student, -49);
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
        course.close();
        assertThat(toolsFor(stranger)).isEqualTo("open");
    }

    @Test
    void aClosureCoversExtensionsWithinADayAndThenOnlyRunningClocks() {
        Someone student = room.student();
        course.set("closed", -3, -1, ",'durationMinutes':60");
        assertThat(toolsFor(stranger)).isEqualTo("open");
        extend(student, 2);
        assertThat(toolsFor(stranger)).isEqualTo("closed");
        extend(student, 100);
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
        started(student, Duration.ofMinutes(30));
        assertThat(toolsFor(stranger)).isEqualTo("closed");
        started(student, Duration.ofMinutes(90));
        assertThat(toolsFor(stranger)).isEqualTo("open");
    }

    @Test
    void eachSectionsSittingClosesTheToolsAndTheyAreGuardedInBetween() {
        Someone student = room.student();
        long section = room.section("Early", student);
        course.set("closed", 50, 52, "");
        room.setDates(section, -1, 1);
        assertThat(toolsFor(stranger)).isEqualTo("closed");
        room.setDates(section, -3, -1);
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
        room.accommodate(student, 2, 0);
        assertThat(toolsFor(stranger)).as("twice the two hours").isEqualTo("closed");

        course.set("closed", -52, -50, "");
        room.setDates(section, 30, 32);
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
        room.setDates(section, -30, -28);
        assertThat(toolsFor(stranger)).isEqualTo("open");
        assertThat(room.setDates(section, null, 32).problem()).contains("at most a day");
    }

    @Test
    void aStartWithoutATimeLimitClosesTheToolsForADayAtMost() {
        Someone student = room.student();
        course.set("closed", -50, -48, ",'accessCode':'sesame'");
        extend(student, 100);
        started(student, Duration.ofHours(23));
        assertThat(toolsFor(stranger)).isEqualTo("closed");
        started(student, Duration.ofHours(25));
        assertThat(toolsFor(stranger)).isEqualTo("guarded");
    }

    @Test
    void aClosureSparesOnlyStaffAndNamesNoCourse() {
        course.set("closed");
        for (Reply reply : List.of(
                stranger.get("/"),
                stranger.get("/practice/counting/even-length"),
                stranger.get("/workbench"),
                stranger.postTo("/workbench/text"),
                compare(stranger, "regex", "a", "a"))) {
            assertThat(reply.status()).isEqualTo(reply.uri().getPath().equals("/") ? 200 : 403);
            assertThat(reply.body())
                    .containsPattern("while an exam is running, until \\w+ \\d+")
                    .doesNotContain("Theory", "Midterm", "/practice/");
        }
        assertThat(List.of(room.teacher, room.assistant(), new Someone(SiteRole.INSTRUCTOR)))
                .extracting(ToolTimesTest::toolsFor)
                .containsOnly("open");
        assertThat(List.of(room.student(), new Classroom().assistant(), room.join(new Someone(SiteRole.INSTRUCTOR))))
                .extracting(ToolTimesTest::toolsFor)
                .containsOnly("closed");
    }

    @Test
    void theAdministratorSeesWhoChoseWhatAndUntilWhen() {
        Someone administrator = new Someone(SiteRole.ADMINISTRATOR);
        String row = "#restrictions li:contains(" + room.teacher.account.login + ")";
        course.set("guarded", 5, 6, "");
        assertThat(administrator.get("/admin").text(row))
                .matches("Midterm in Theory Chosen by .* Guarded from .* until .*");
        course.set("closed");
        extend(room.student(), 100);
        assertThat(administrator.get("/admin").text(row)).matches(".* Closed until .*, then guarded until .*");
        course.set("open");
        assertThat(administrator.get("/admin").text(row)).isEmpty();
    }
}
