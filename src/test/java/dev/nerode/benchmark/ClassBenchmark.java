package dev.nerode.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.product.RunningJar;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.input.Notes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole command, Java's start included, on a Canvas download of JFLAP files. */
class ClassBenchmark {
    private static final int FILES = 1000;

    @Test
    void aThousandFiles(@TempDir Path folder) throws Exception {
        Path exercise = Path.of("exercises/factors/contains-aba.yaml").toAbsolutePath();
        Dfa right = ExerciseFile.read(exercise).first().minimalDfa().orElseThrow();
        Random random = new Random(1);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("class.zip")))) {
            for (int i = 0; i < FILES; i++) {
                // A third are right, a third have slips, and a third are unrelated.
                Dfa answer = i % 3 == 0
                        ? right
                        : i % 3 == 1
                                ? Samples.slipped(random, Samples.slipped(random, right))
                                : Samples.dfa(random, Samples.AB, 3 + random.nextInt(6));
                zip.putNextEntry(new ZipEntry("student_" + i + "_" + (90_000 + i) + "_dfa.jff"));
                zip.write(OutputFormat.JFLAP
                        .write(NamedAutomaton.of(answer.toNfa(Budget.standard())), new Notes())
                        .getBytes(UTF_8));
            }
        }
        double[] seconds = new double[5];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            RunningJar.run(
                    0,
                    RunningJar.command(folder, "grade", exercise, "class.zip", "--csv")
                            .redirectOutput(folder.resolve("marks.csv").toFile()));
            seconds[run] = (System.nanoTime() - start) / 1e9;
            assertThat(Files.readAllLines(folder.resolve("marks.csv"))).hasSize(FILES + 1);
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "FIGURE %d files: median %.2f s, slowest %.2f s%n", FILES, seconds[2], seconds[4]);
    }
}
