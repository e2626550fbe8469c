package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.Homework;
import dev.nerode.product.RunningJar;
import dev.nerode.product.SeededCourse;
import dev.nerode.product.Wire;
import dev.nerode.server.Waiting;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class starts an exam at one instant on a server that has just started, saves its work, and runs out of time. */
class ExamBenchmark {
    private static final int STUDENTS = Integer.getInteger("students", 300);
    private static final String EXAM = "/courses/1/assignments/1";
    private static final int SAVES = 10;
    private static final long SAVE_EVERY_MILLISECONDS = 3000;

    @Test
    void aClassSitsAnExam(@TempDir Path folder) throws Exception {
        new SeededCourse(folder, STUDENTS, Homework.EXERCISES, null).close();
        update(
                folder,
                "update assignment set duration_minutes = 60, access_code = 'SESAME', results = 'AFTER_CLOSE', counted = 'LAST'");
        try (RunningJar nerode = new RunningJar(folder)) {
            long start = System.nanoTime();
            List<Long> started = Waiting.results(Waiting.atOnce(STUDENTS, student -> start(nerode, 2 + student)));
            double seconds = (Collections.max(started) - start) / 1e9;
            List<Long> saves = Waiting.results(Waiting.atOnce(STUDENTS, student -> work(nerode, 2 + student))).stream()
                    .flatMap(List::stream)
                    .sorted()
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %d students started at once, and the last had their first exercise after %.1f s%n"
                            + "FIGURE %d saves, one every 3 s from each: median %.0f ms, worst %.0f ms%n",
                    STUDENTS,
                    seconds,
                    saves.size(),
                    saves.get(saves.size() / 2) / 1e6,
                    saves.get(saves.size() - 1) / 1e6);
            assertThat(seconds).isLessThan(60);
            assertThat(nerode.output()).doesNotContain("ERROR");
        }
        update(folder, "update sitting set started_at = started_at - interval '2' hour");
        try (RunningJar nerode = new RunningJar(folder);
                Wire staff = new Wire(nerode.address())) {
            long start = System.nanoTime();
            for (int i = 0;
                    i < 300 && staff.get(1, EXAM + "/monitor").body().split("5 of 5", -1).length <= STUDENTS;
                    i++) {
                Thread.sleep(1000);
            }
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %d pieces of saved work were handed in within %.0f s of a restart%n",
                    5 * STUDENTS,
                    (System.nanoTime() - start) / 1e9);
            assertThat(nerode.output()).doesNotContain("ERROR");
        }
        assertThat(SeededCourse.count(folder, "select count(*) from submission where automatic"))
                .isEqualTo(5L * STUDENTS);
    }

    /** Opens the exam, sends its code, and opens the first exercise. Returns when that page had come. */
    private static long start(RunningJar nerode, int member) {
        try (Wire wire = new Wire(nerode.address())) {
            assertThat(List.of(
                            wire.get(member, EXAM).status(),
                            wire.post(member, EXAM + "/start", "access-code", "SESAME")
                                    .status(),
                            wire.get(member, EXAM).status(),
                            wire.get(member, SeededCourse.path(1)).status()))
                    .containsExactly(200, 303, 200, 200);
            return System.nanoTime();
        }
    }

    /** Saves as often as a page does whose student never stops typing. Returns each save's time. */
    private static List<Long> work(RunningJar nerode, int member) {
        Random random = new Random(member);
        List<Long> times = new ArrayList<>();
        try (Wire wire = new Wire(nerode.address())) {
            LockSupport.parkNanos(SAVE_EVERY_MILLISECONDS * 1_000_000 * member / STUDENTS);
            for (int save = 0; save < SAVES; save++) {
                String regex = "(a+b)*"
                        + Integer.toBinaryString(random.nextInt(32))
                                .replace('0', 'a')
                                .replace('1', 'b');
                long start = System.nanoTime();
                assertThat(wire.post(member, SeededCourse.path(1 + save % 5) + "/work", "regex", regex)
                                .status())
                        .isEqualTo(200);
                times.add(System.nanoTime() - start);
                if (save % 3 == 0) {
                    assertThat(wire.get(member, EXAM + "/clock").status()).isEqualTo(200);
                }
                LockSupport.parkNanos(start + SAVE_EVERY_MILLISECONDS * 1_000_000 - System.nanoTime());
            }
        }
        return times;
    }

    private static void update(Path folder, String sql) throws SQLException {
        try (Connection connection = RunningJar.connect(folder);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }
}
