package dev.nerode.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.product.Homework;
import dev.nerode.product.RunningJar;
import dev.nerode.product.SeededCourse;
import dev.nerode.product.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deadline night, on loopback. The load comes from this process, on the same cores as the server and its database. */
class RushBenchmark {
    private static final int STUDENTS = 5000;
    private static final int ROUNDS = 5;
    private static final int SECONDS = Integer.getInteger("seconds", 15);
    private static final int WARM_UP = Integer.getInteger("warm-up", 180);
    /** At a fixed rate, the load opens its connections in this time, which is not measured. A flood begins after it. */
    private static final long LEAD_NANOS = 2_000_000_000L;
    /** Each uses up the grader's whole budget. */
    private static final List<String> HARDEST = List.of(
            "((a+b)*a(a+b)^{25}+(a+b)*b(a+b)^{25}+(a+b+ε)^{25})aba((a+b)*a(a+b)^{25}+(a+b)*b(a+b)^{25}+(a+b+ε)^{25})",
            "(a+b+ε)^{20000}(a+b)*aba((a+b)*a(a+b)^{20000}+(a+b)*b(a+b)^{20000}+(a+b+ε)^{20000})");

    private final Homework homework = new Homework();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong keys = new AtomicLong();
    private final AtomicLong acknowledged = new AtomicLong();

    private interface Request {
        int status(Wire wire, Random random);
    }

    private record Run(double rate, double median, double p99, Map<Integer, Long> statuses) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.0f a second, median %.0f ms, p99 %.0f ms, statuses %s",
                    rate,
                    median,
                    p99,
                    statuses);
        }
    }

    @Test
    void fiveThousandStudents(@TempDir Path folder) throws Exception {
        new SeededCourse(folder, STUDENTS + ROUNDS, Homework.EXERCISES, null).close();
        ProcessBuilder command = RunningJar.command(folder, "serve", "--port", 0);
        command.command().add(1, "-Xmx512m");
        try (RunningJar nerode = new RunningJar(command)) {
            String at = nerode.address();
            Request submit = (wire, random) -> counted(homework.submit(
                            wire, student(random), 1 + random.nextInt(5), "k" + keys.incrementAndGet(), random))
                    .status();
            Request withPage = (wire, random) -> {
                int student = student(random);
                Wire.Response sent = counted(
                        homework.submit(wire, student, 1 + random.nextInt(5), "k" + keys.incrementAndGet(), random));
                return wire.get(
                                student,
                                sent.headers().getOrDefault("location", "/").replace("#feedback", ""))
                        .status();
            };
            Request insert = (wire, random) -> wire.post(student(random), "/account/tokens", "label", "row")
                    .status();
            report("just started", run(at, 16, 0, 10, submit));
            // More connections would starve Java's compiler, which is one thread among them.
            report("warming up", run(at, 2, 0, WARM_UP, submit));
            report("warming up at 300 a second", run(at, 64, 300, SECONDS, submit));
            withAndWithoutAFlood(at, submit);
            Run most = report("flat out", run(at, 16, 0, SECONDS, submit));
            run(at, 2, 0, WARM_UP / 5, insert);
            Run rows = report("only inserting a row", run(at, 16, 0, SECONDS, insert));
            System.out.printf(Locale.ROOT, "FIGURE share of inserting %.0f%%%n", 100 * most.rate / rows.rate);
            run(at, 2, 0, WARM_UP / 5, withPage);
            report("each followed by its feedback page", run(at, 16, 0, SECONDS, withPage));
            assertThat(nerode.output()).doesNotContain("ERROR");
            Path file = folder.resolve("nerode-data/nerode.mv.db");
            System.out.println("FIGURE " + acknowledged + " submissions"
                    + (Files.exists(file) ? ", " + (Files.size(file) >> 20) + " MB on disk" : ""));
        } finally {
            threads.shutdownNow();
        }
        assertThat(SeededCourse.count(folder, "select count(*) from submission"))
                .isEqualTo(acknowledged.get());
        for (String verdict : List.of("equal", "different", "unreadable", "undecided")) {
            System.out.println("FIGURE " + verdict + " "
                    + SeededCourse.count(folder, "select count(*) from submission where verdict = '" + verdict + "'"));
        }
    }

    /**
     * In turns, since one stall of the machine can decide a round's p99. Each round has a flooder with an unspent
     * share.
     */
    private void withAndWithoutAFlood(String at, Request submit) throws Exception {
        double[] quiet = new double[ROUNDS];
        double[] flooded = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            int flooder = STUDENTS + 2 + round;
            Request flood = (wire, random) -> counted(wire.post(
                            flooder,
                            SeededCourse.path(1),
                            "tab",
                            "regex",
                            "regex",
                            HARDEST.get(random.nextInt(HARDEST.size()))))
                    .status();
            quiet[round] = report("at 300 a second", run(at, 64, 300, SECONDS, submit)).p99;
            Future<Run> flooding = threads.submit(() -> {
                TimeUnit.NANOSECONDS.sleep(LEAD_NANOS);
                return run(at, 32, 0, SECONDS, flood);
            });
            flooded[round] = report("at 300 a second, beside a flood", run(at, 64, 300, SECONDS, submit)).p99;
            report("the flood", flooding.get());
        }
        Arrays.sort(quiet);
        Arrays.sort(flooded);
        System.out.printf(
                Locale.ROOT,
                "FIGURE median p99: %.0f ms, and %.0f ms beside a flood%n",
                quiet[ROUNDS / 2],
                flooded[ROUNDS / 2]);
    }

    private static int student(Random random) {
        return 2 + random.nextInt(STUDENTS);
    }

    /** The flood repeats its answers, and a repeat is graded but not stored. */
    private Wire.Response counted(Wire.Response response) {
        boolean stored =
                response.status() == 303 && !response.headers().get("location").contains("unchanged");
        acknowledged.addAndGet(stored ? 1 : 0);
        return response;
    }

    private static Run report(String what, Run run) {
        System.out.println("FIGURE " + what + ": " + run);
        return run;
    }

    /**
     * At a fixed rate, a request's time counts from when it was due, so that a stall cannot hide. A rate of 0 is flat
     * out.
     */
    private Run run(String address, int connections, int rate, int seconds, Request request) throws Exception {
        Collection<Long> times = new ConcurrentLinkedQueue<>();
        Map<Integer, Long> statuses = new ConcurrentHashMap<>();
        AtomicLong sent = new AtomicLong();
        long start = System.nanoTime();
        long from = rate == 0 ? start : start + LEAD_NANOS;
        long end = from + seconds * 1_000_000_000L;
        Callable<Object> client = () -> {
            Random random = new Random(keys.incrementAndGet() * 0x9E3779B97F4A7C15L);
            try (Wire wire = new Wire(address)) {
                while (true) {
                    long due = rate == 0 ? System.nanoTime() : start + sent.getAndIncrement() * 1_000_000_000L / rate;
                    if (due >= end) {
                        return null;
                    }
                    LockSupport.parkNanos(due - System.nanoTime());
                    statuses.merge(request.status(wire, random), 1L, Long::sum);
                    if (due >= from) {
                        times.add(System.nanoTime() - due);
                    }
                }
            }
        };
        for (Future<Object> done : threads.invokeAll(Collections.nCopies(connections, client))) {
            done.get();
        }
        long[] sorted = times.stream().mapToLong(time -> time).sorted().toArray();
        return new Run(
                sorted.length * 1e9 / (System.nanoTime() - from),
                sorted[sorted.length / 2] / 1e6,
                sorted[sorted.length * 99 / 100] / 1e6,
                statuses);
    }
}
