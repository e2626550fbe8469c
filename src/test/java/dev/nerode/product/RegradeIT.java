package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class RegradeIT {
    /** Students who answer "contains abaa" with slips, while the key says "ends with". */
    public static void seed(Path folder, int students, int each) throws Exception {
        Exercise meant = ExerciseFile.read(SeededCourse.yaml("contains('abaa')"), SourceJson.NO_FILES);
        Random random = new Random(1);
        try (SeededCourse course =
                new SeededCourse(folder, students, List.of(SeededCourse.yaml("ends('abaa')")), null)) {
            course.answer(each, exercise -> SeededCourse.attemptAt(meant, random));
        }
    }

    /** Returns the page that shows whose mark would change. */
    public static Reply fixTheKey(Visitor teacher, RunningJar nerode) {
        Reply studio = teacher.submit(teacher.get(nerode.address() + SeededCourse.path(1)), "form[action$=studio]");
        return teacher.submit(studio, "#studio", "target-language", "contains('abaa')", "do", "publish");
    }

    public static Reply await(Visitor teacher, String address, Predicate<Reply> condition) throws InterruptedException {
        for (int i = 0; i < 3000; i++) {
            Reply reply = teacher.get(address);
            if (condition.test(reply)) {
                return reply;
            }
            Thread.sleep(60);
        }
        throw new AssertionError(teacher.get(address).text());
    }

    @Test
    void aRegradeThatIsKilledGoesOnAndGradesEachAnswerOnce(@TempDir Path folder) throws Exception {
        seed(folder, 1000, 3);
        String progress;
        long announced;
        try (RunningJar nerode = new RunningJar(folder)) {
            Visitor teacher = SeededCourse.visitor(nerode, 1);
            Reply preview = fixTheKey(teacher, nerode);
            announced = preview.page().select(".data tbody tr").size();
            progress = teacher.submit(preview, "main form", "never-lower", null)
                    .uri()
                    .getPath();
            String address = nerode.address() + progress;
            String first = await(
                            teacher, address, reply -> reply.text("#progress").matches("[1-9]\\d* of .*"))
                    .text("#progress");
            // H2 shows a commit just before it writes it, so only the next batch proves that this one is in the file.
            await(teacher, address, reply -> !reply.text("#progress").equals(first));
            nerode.kill();
            assertThat(nerode.output()).doesNotContain("ERROR");
        }
        assertThat(SeededCourse.count(folder, "select count(*) from earlier_grade"))
                .isBetween(1L, 2999L);
        try (RunningJar nerode = new RunningJar(folder)) {
            await(
                    SeededCourse.visitor(nerode, 1),
                    nerode.address() + progress,
                    reply -> reply.text("#progress").startsWith("All"));
        }
        assertThat(SeededCourse.count(folder, "select count(*) from earlier_grade"))
                .isEqualTo(3000);
        assertThat(SeededCourse.count(folder, "select count(*) from submission where version_id = 1"))
                .isZero();
        assertThat(SeededCourse.count(folder, "select count(*) from notice where message like '%went from%'"))
                .isEqualTo(announced)
                .isPositive();
    }
}
