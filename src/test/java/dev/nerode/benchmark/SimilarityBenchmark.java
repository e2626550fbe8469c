package dev.nerode.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.text.Json;
import dev.nerode.grading.similarity.Students;
import dev.nerode.product.RunningJar;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole of {@code nerode similar}, Java's start included, on a Canvas download of JFLAP files. */
class SimilarityBenchmark {
    private static final int FILES = 5000;
    private static final int COPIES = 250;
    private static final double MOST_SECONDS = 10;

    @Test
    void fiveThousandAnswers(@TempDir Path folder) throws Exception {
        writeClass(folder.resolve("class.zip"));
        Path report = folder.resolve("groups.jsonl");
        double[] seconds = new double[5];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            RunningJar.run(
                    0,
                    RunningJar.command(folder, "similar", "class.zip", "--json").redirectOutput(report.toFile()));
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        List<List<String>> groups = Files.readAllLines(report).stream()
                .map(line -> Json.texts(Json.parse(line).path("answers"), "answers"))
                .toList();
        long found = IntStream.range(0, COPIES)
                .filter(pair ->
                        groups.contains(List.of("class.zip/" + name(2 * pair), "class.zip/" + name(2 * pair + 1))))
                .count();
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "FIGURE %d answers: median %.2f s, slowest %.2f s; %d of %d copies found, and %d other groups%n",
                FILES,
                seconds[2],
                seconds[4],
                found,
                COPIES,
                groups.size() - found);
        assertThat(found).isGreaterThan(COPIES * 9 / 10);
        assertThat(seconds[2]).isLessThan(MOST_SECONDS);
    }

    /** The first files are pairs of an original and its disguised copy. A third of the rest have a slip or two. */
    private static void writeClass(Path archive) throws IOException {
        Students students = new Students(1);
        Random random = new Random(1);
        NamedAutomaton right = Students.dfa("(a+b)*abbab");
        Dfa minimal = right.compile(Budget.standard()).toDfa(Budget.standard()).reachable(Budget.standard());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            NamedAutomaton answer = right;
            for (int i = 0; i < FILES; i++) {
                if (i < 2 * COPIES) {
                    answer = i % 2 == 0 ? students.inRow(right, 18) : students.disguised(answer);
                } else if (i % 3 == 0) {
                    Dfa wrong = Samples.slipped(random, i % 2 == 0 ? minimal : Samples.slipped(random, minimal));
                    answer = students.inRow(NamedAutomaton.of(wrong.toNfa(Budget.standard())), 18);
                } else {
                    answer = students.independent(right);
                }
                zip.putNextEntry(new ZipEntry(name(i)));
                zip.write(Students.jflap(answer).getBytes(UTF_8));
            }
        }
    }

    private static String name(int student) {
        return "student_" + (10_000 + student) + "_" + (90_000 + student) + "_dfa.jff";
    }
}
