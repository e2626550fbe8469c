package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxIT {
    private static final int STUDENTS = 100;
    private static final int ASSIGNMENTS = 5;

    @Test
    void fiveHundredMarksArriveThoughTheLmsFailsAndNerodeIsKilled(@TempDir Path folder) throws Exception {
        ProcessBuilder command = LmsClass.command(folder, KeycloakServer.freePort());
        RunningJar nerode = new RunningJar(command);
        try (LmsClass room = new LmsClass(
                nerode.address(), LmsClass.administrator(nerode), PlatformDouble.Mode.MOODLE, ASSIGNMENTS)) {
            room.lms.failing = 1 / 3.0;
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
            LmsClass.await(() -> expected.entrySet().stream()
                    .allMatch(mark -> room.lms.gradebook.score(mark.getKey()) == mark.getValue()));
            assertThat(room.lms.gradebook.scores).hasSize(500);
        } finally {
            nerode.close();
        }
    }
}
