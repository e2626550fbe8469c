package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxIT {
    private static final int STUDENTS = 100;
    private static final int ASSIGNMENTS = 5;

    @Test
    void fiveHundredMarksArriveThoughTheLmsFailsAndNerodeIsKilled(@TempDir Path folder) throws Exception {
        ProcessBuilder command = LmsClass.command(folder, Ports.next());
        RunningJar nerode = new RunningJar(command);
        try (LmsClass room = new LmsClass(
                nerode.address(), LmsClass.administrator(nerode), PlatformDouble.Mode.MOODLE, ASSIGNMENTS)) {
            room.lms.failing = 1 / 3.0;
            room.lms.mostFailuresOfAMark = 8;
            Map<String, Double> expected = new HashMap<>();
            for (int student = 0; student < STUDENTS; student++) {
                Visitor browser = new Visitor();
                for (String assignment : room.assignments) {
                    Reply page = room.launch(browser, "student" + student, assignment);
                    room.answer(browser, page, "aΣ*");
                    boolean improves = expected.size() % 3 > 0;
                    if (improves) {
                        room.answer(browser, page, "Σ*a");
                    }
                    expected.put(assignment + "/student" + student, improves ? 10.0 : 5.0);
                }
                if (student == STUDENTS / 2) {
                    nerode.kill();
                    assertThat(room.lms.gradebook.scores.size())
                            .as("marks that had arrived")
                            .isBetween(1, expected.size() - 1);
                    nerode = new RunningJar(command);
                }
            }
            assertThat(expected).hasSize(500);
            Supplier<List<String>> missing = () -> expected.keySet().stream()
                    .filter(mark -> room.lms.gradebook.score(mark) != expected.get(mark))
                    .toList();
            LmsClass.await(() -> missing.get().isEmpty(), () -> "Still missing: " + missing.get());
            assertThat(room.lms.gradebook.scores).hasSize(500);
        } finally {
            nerode.close();
        }
    }

    @Test
    void anExamsMarksReachTheLmsOnlyOnceItsResultsAreOut(@TempDir Path folder) throws Exception {
        try (RunningJar nerode = new RunningJar(LmsClass.command(folder, Ports.next()));
                LmsClass room =
                        new LmsClass(nerode.address(), LmsClass.administrator(nerode), PlatformDouble.Mode.MOODLE, 2)) {
            String exam = room.assignments.get(0);
            String homework = room.assignments.get(1);
            String settings = "{'title':'Exam','opensAt':'2020-01-01T00:00:00Z','results':'afterClose','dueAt':'%s'}";
            room.api("PUT", "/assignments/" + exam, settings.formatted("2090-01-01T00:00:00Z"));
            room.answer("ada", exam, "Σ*a");
            room.teacher.submit(room.lmsPage(), "#resend", "assignment", exam);
            // The outbox is sent in order, so the exam's mark has had its turn once a later one arrives.
            room.answer("ada", homework, "Σ*a");
            room.awaitCounts(homework, "1 0 0 0");
            assertThat(room.lms.gradebook.scores).containsOnlyKeys(homework + "/ada");
            assertThat(room.lmsPage().text("#columns")).contains("once students can see them");

            room.api(
                    "PUT",
                    "/assignments/" + exam,
                    settings.formatted(Instant.now().plusSeconds(2)));
            room.awaitCounts(exam, "1 0 0 0");
            assertThat(room.lms.gradebook.score(exam + "/ada")).isEqualTo(10.0);
        }
    }
}
