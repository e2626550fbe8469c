package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Students who send each answer again, to the next node, until it is acknowledged or refused for good. */
final class Crowd implements AutoCloseable {
    private static final int THREADS = 8;

    /** The id of each acknowledged submission, by the number of its request. */
    final Map<Long, Long> acknowledged = new ConcurrentHashMap<>();

    final Map<Integer, Long> statuses = new ConcurrentHashMap<>();

    private final Homework homework = new Homework(30);
    private final AtomicLong requests = new AtomicLong();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final List<Future<Object>> running = new ArrayList<>();
    private volatile boolean leaving;

    Crowd(int students, String... nodes) {
        for (int i = 0; i < THREADS; i++) {
            running.add(threads.submit(() -> {
                List<Wire> wires = Arrays.stream(nodes).map(Wire::new).toList();
                while (!leaving) {
                    send(wires, students, requests.incrementAndGet());
                }
                wires.forEach(Wire::close);
                return null;
            }));
        }
    }

    private void send(List<Wire> wires, int students, long request) throws InterruptedException {
        for (long tries = 0; tries < 2400; tries++) {
            Random random = new Random(request * 0x9E3779B97F4A7C15L);
            Wire.Response response = homework.submit(
                    wires.get((int) ((request + tries) % wires.size())),
                    2 + random.nextInt(students),
                    1 + random.nextInt(5),
                    "request " + request,
                    random);
            statuses.merge(response.status(), 1L, Long::sum);
            if (response.status() == 303) {
                acknowledged.put(
                        request,
                        Long.valueOf(response.headers().get("location").replaceFirst(".*attempt=(\\d+).*", "$1")));
            }
            if (response.status() > 0 && response.status() < 500 && response.status() != 429) {
                return;
            }
            Thread.sleep(50);
        }
        throw new AssertionError("Request " + request + " was never taken: " + statuses);
    }

    void awaitMore(int count) throws InterruptedException {
        int wanted = acknowledged.size() + count;
        LmsClass.await(() -> acknowledged.size() >= wanted);
    }

    /** Call once the server has stopped. */
    void assertEachIsStoredOnce(Path folder) throws SQLException {
        List<Long> stored = new ArrayList<>();
        try (Connection connection = RunningJar.connect(folder);
                Statement query = connection.createStatement();
                ResultSet rows = query.executeQuery(
                        "select id from submission where verdict <> '' and result_json <> '' order by id")) {
            while (rows.next()) {
                stored.add(rows.getLong(1));
            }
        }
        assertThat(stored).isEqualTo(acknowledged.values().stream().sorted().toList());
        assertThat(SeededCourse.count(folder, "select count(*) from submission"))
                .isEqualTo(stored.size());
        assertThat(SeededCourse.count(folder, "select sum(attempts_used) from mark"))
                .isEqualTo(SeededCourse.count(folder, "select count(credit) from submission"));
    }

    /** Waits until each answer under way has been taken. */
    @Override
    public void close() throws Exception {
        leaving = true;
        threads.shutdown();
        for (Future<Object> thread : running) {
            thread.get();
        }
    }
}
