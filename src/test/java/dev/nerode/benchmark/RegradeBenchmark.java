package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.RegradeIT;
import dev.nerode.product.RunningJar;
import dev.nerode.product.SeededCourse;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a server that has only just started. */
class RegradeBenchmark {
    @Test
    void tenThousandSubmissions(@TempDir Path folder) throws Exception {
        RegradeIT.seed(folder, 2000, 5);
        try (RunningJar nerode = new RunningJar(folder)) {
            Visitor teacher = SeededCourse.visitor(nerode, 1);
            long start = System.nanoTime();
            Reply preview = RegradeIT.fixTheKey(teacher, nerode);
            long previewed = System.nanoTime();
            RegradeIT.await(
                    teacher,
                    teacher.submit(preview, "main form").uri().toString(),
                    reply -> reply.text("#progress").startsWith("All 10000"));
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE preview %.1f s, regrade %.1f s%n",
                    (previewed - start) / 1e9,
                    (System.nanoTime() - previewed) / 1e9);
        }
        assertThat(SeededCourse.count(folder, "select count(*) from earlier_grade"))
                .isEqualTo(10_000);
        System.out.println("FIGURE distinct answers: "
                + SeededCourse.count(folder, "select count(distinct answer_text) from submission"));
    }
}
