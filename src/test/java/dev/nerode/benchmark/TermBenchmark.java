package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.product.Homework;
import dev.nerode.product.RunningJar;
import dev.nerode.product.SeededCourse;
import dev.nerode.product.Wire;
import dev.nerode.server.Visitor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Staff's pages at the end of a term: 50 exercises, and four attempts by every student at each. */
class TermBenchmark {
    private static final int EXERCISES = 50;

    @ParameterizedTest
    @ValueSource(ints = {500, 5000})
    void pages(int students, @TempDir Path folder) throws Exception {
        Random random = new Random(1);
        Homework homework = new Homework();
        Map<Exercise, List<Source>> answers = new IdentityHashMap<>();
        List<String> yamls = IntStream.range(0, EXERCISES)
                .mapToObj(i -> Homework.EXERCISES.get(i % 5))
                .toList();
        try (SeededCourse course = new SeededCourse(folder, students, yamls, null)) {
            course.answer(
                    4,
                    exercise -> answers.computeIfAbsent(
                                    exercise,
                                    key -> Stream.generate(() -> SeededCourse.attemptAt(exercise, random))
                                            .limit(300)
                                            .toList())
                            .get(random.nextInt(300)));
        }
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", 0);
        command.command().add(1, "-Xmx512m");
        try (RunningJar nerode = new RunningJar(command);
                Wire wire = new Wire(nerode.address())) {
            Map<String, IntFunction<String>> pages = new LinkedHashMap<>();
            pages.put("gradebook", i -> "/courses/1/gradebook?page=" + (1 + i * students / 1400));
            pages.put("gradebook by total", i -> "/courses/1/gradebook?sort=-total&page=" + (1 + i * students / 1400));
            pages.put("review", i -> "/courses/1/review");
            pages.put("export by exercise", i -> "/courses/1/marks-by-exercise.csv");
            pages.put("mistakes", i -> SeededCourse.path(1 + 7 * i) + "/mistakes");
            pages.put("progress", i -> "/courses/1/assignments/" + (1 + i) + "/insight");
            pages.put("similar", i -> "/courses/1/assignments/" + (1 + i) + "/similar");
            pages.put("export", i -> "/courses/1/marks.csv");
            pages.forEach((name, path) -> {
                // An answer comes before each visit, or H2 would serve a query's last result again.
                long[] millis = IntStream.range(0, 6)
                        .mapToLong(i -> {
                            assertThat(homework.submit(wire, 2 + i, 1, name + i, random)
                                            .status())
                                    .isEqualTo(303);
                            long start = System.nanoTime();
                            assertThat(wire.get(1, path.apply(i)).status()).isEqualTo(200);
                            return (System.nanoTime() - start) / 1_000_000;
                        })
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "FIGURE %d submissions, %s: first %d ms, then median %d ms%n",
                        students * EXERCISES * 4,
                        name,
                        millis[0],
                        Arrays.stream(millis).skip(1).sorted().toArray()[2]);
            });
            assertThat(wire.get(1, "/courses/1/marks.csv").body()).hasLineCount(students + 1);
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %d submissions, an export holds at most %d kB%n",
                    students * EXERCISES * 4,
                    heldByAnExport(nerode, wire) >> 10);
            Visitor instructor = SeededCourse.visitor(nerode, 1);
            timeDeletion(instructor, nerode.address() + "/admin/accounts/9/erasure", "s9", students);
            instructor.submit(
                    instructor.get(nerode.address() + "/courses/1/settings"),
                    "form[action$=archive]",
                    "archived",
                    "true");
            timeDeletion(instructor, nerode.address() + "/courses/1/deletion", "Generated course", students);
        }
    }

    private static void timeDeletion(Visitor who, String address, String confirmation, int students) {
        Visitor.Reply page = who.get(address);
        long start = System.nanoTime();
        assertThat(who.submit(page, "main form", "confirm", confirmation).text())
                .contains("Saved.");
        System.out.printf(
                Locale.ROOT,
                "FIGURE %d submissions, %s: %d ms%n",
                students * EXERCISES * 4,
                address.replaceFirst(".*/", ""),
                (System.nanoTime() - start) / 1_000_000);
    }

    /**
     * The most that is live at ten moments while one export follows another, less what is live when the server is idle.
     */
    private static long heldByAnExport(RunningJar nerode, Wire wire) throws Exception {
        AtomicBoolean enough = new AtomicBoolean();
        CompletableFuture<Void> exports = CompletableFuture.runAsync(() -> {
            while (!enough.get()) {
                assertThat(wire.get(1, "/courses/1/marks.csv").status()).isEqualTo(200);
            }
        });
        long most = 0;
        try {
            for (int i = 0; i < 10; i++) {
                most = Math.max(most, nerode.liveBytes());
            }
        } finally {
            enough.set(true);
        }
        exports.get();
        return most - nerode.liveBytes();
    }
}
