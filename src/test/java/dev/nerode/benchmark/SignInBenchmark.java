package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.Homework;
import dev.nerode.product.RunningJar;
import dev.nerode.product.SeededCourse;
import dev.nerode.product.Wire;
import dev.nerode.server.Waiting;
import dev.nerode.server.account.Passwords;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class signs in at once from one address, on loopback, while another student opens an exercise and answers it. */
class SignInBenchmark {
    private static final int STUDENTS = Integer.getInteger("students", 300);
    private static final int OTHER = STUDENTS + 2;
    private static final String PASSWORD = "a password of some length";

    private final Homework homework = new Homework();
    private final Random random = new Random(1);

    @Test
    void aClassSignsInAtOnce(@TempDir Path folder) throws Exception {
        new SeededCourse(folder, STUDENTS + 1, Homework.EXERCISES, null).close();
        givePasswords(folder);
        try (RunningJar nerode = new RunningJar(folder);
                Wire other = new Wire(nerode.address())) {
            IntFunction<Integer> signIn = student -> {
                try (Wire wire = new Wire(nerode.address())) {
                    return wire.post(2 + student, "/sign-in", "login", "s" + (2 + student), "password", PASSWORD)
                            .status();
                }
            };
            // The first requests of a kind load classes and compile the exercise, with or without a crowd.
            for (int i = 0; i < 20; i++) {
                work(other, new ArrayList<>());
            }
            long start = System.nanoTime();
            List<CompletableFuture<Integer>> replies = Waiting.atOnce(STUDENTS, signIn);
            CompletableFuture<Long> end = CompletableFuture.allOf(replies.toArray(CompletableFuture<?>[]::new))
                    .thenApply(done -> System.nanoTime());
            List<Long> times = new ArrayList<>();
            do {
                work(other, times);
                Thread.sleep(100);
            } while (!end.isDone());

            List<Integer> statuses = Waiting.results(replies);
            long arriving = Math.max(times.get(0), times.get(1));
            times.sort(null);
            System.out.printf(
                    Locale.ROOT,
                    "FIGURE %d of %d signed in, and the last waited %.1f s%n"
                            + "FIGURE another student's %d requests meanwhile: median %.0f ms, worst %.0f ms%n"
                            + "FIGURE the slower of their first two, as the class arrived: %.0f ms%n",
                    statuses.stream().filter(status -> status == 303).count(),
                    STUDENTS,
                    (end.get() - start) / 1e9,
                    times.size(),
                    times.get(times.size() / 2) / 1e6,
                    times.get(times.size() - 1) / 1e6,
                    arriving / 1e6);
            assertThat(statuses).containsOnly(303);
            assertThat(nerode.output()).doesNotContain("ERROR");
        }
    }

    private static void givePasswords(Path folder) throws SQLException {
        try (Connection connection = RunningJar.connect(folder);
                PreparedStatement update = connection.prepareStatement("update account set password_hash = ?")) {
            update.setString(1, Passwords.hashNew(PASSWORD));
            update.executeUpdate();
        }
    }

    private void work(Wire wire, List<Long> times) {
        long start = System.nanoTime();
        int opened = wire.get(OTHER, SeededCourse.path(1)).status();
        long between = System.nanoTime();
        int answered = homework.submit(wire, OTHER, 1, "k" + start, random).status();
        times.addAll(List.of(between - start, System.nanoTime() - between));
        assertThat(List.of(opened, answered)).containsExactly(200, 303);
    }
}
