package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsIT {
    private static final int STUDENTS = 200;

    @TempDir
    Path folder;

    private ProcessBuilder node() throws IOException {
        return RunningJar.command(folder, "serve", "--port", Ports.next());
    }

    /** The last stop is a polite one, which must let the answers under way finish. */
    @Test
    void killsUnderLoadLoseAndDoubleNothing() throws Exception {
        int kills = Integer.getInteger("kills", 2);
        new SeededCourse(folder, STUDENTS, Homework.EXERCISES, null).close();
        ProcessBuilder command = node();
        RunningJar nerode = new RunningJar(command);
        Crowd crowd = new Crowd(STUDENTS, nerode.address());
        try (crowd) {
            for (int stop = 0; stop <= kills; stop++) {
                crowd.awaitMore(60);
                if (stop < kills) {
                    nerode.kill();
                } else {
                    nerode.close();
                }
                assertThat(nerode.output()).doesNotContain("ERROR");
                nerode = new RunningJar(command);
            }
        } finally {
            nerode.close();
        }
        assertThat(nerode.output()).doesNotContain("ERROR");
        crowd.assertEachIsStoredOnce(folder);
        assertThat(crowd.statuses)
                .containsOnlyKeys(Stream.of(0, 303, 503)
                        .filter(crowd.statuses::containsKey)
                        .toList());
        System.out.println("FIGURE " + kills + " kills, " + crowd.acknowledged.size() + " submissions");
    }

    @Test
    void aStoppingServerFinishesAnAnswerAndTakesNoOther() throws Exception {
        new SeededCourse(folder, 2, Homework.EXERCISES, null).close();
        String exercise = SeededCourse.path(1);
        RunningJar nerode = new RunningJar(node());
        try (nerode;
                Wire early = new Wire(nerode.address())) {
            assertThat(early.get(2, exercise).status()).isEqualTo(200);
            Runnable stop = () -> {
                assertThat(once(nerode, late -> late.get(3, exercise)).status()).isEqualTo(200);
                nerode.askToStop();
                awaitRefusal(nerode);
                Wire.Response page = once(nerode, late -> late.post(3, exercise, "tab", "regex", "regex", "b"));
                assertThat(page.status()).isEqualTo(503);
                assertThat(page.headers()).containsKey("retry-after");
                assertThat(page.body()).contains("did not take this request", "reload");
                assertThat(once(nerode, late -> late.get(3, "/api/v1/courses")).headers())
                        .containsEntry("content-type", "application/problem+json");
            };
            assertThat(early.postSlowly(stop, 2, exercise, "tab", "regex", "regex", "a")
                            .status())
                    .isEqualTo(303);
        }
        assertThat(nerode.output()).doesNotContain("ERROR");
        assertThat(SeededCourse.count(folder, "select count(*) from submission"))
                .isOne();
    }

    /** A stopping server closes each connection after its reply. */
    private static Wire.Response once(RunningJar nerode, Function<Wire, Wire.Response> request) {
        try (Wire wire = new Wire(nerode.address())) {
            return request.apply(wire);
        }
    }

    private static void awaitRefusal(RunningJar nerode) {
        int status = 200;
        while (status == 200) {
            status = once(nerode, wire -> wire.get(3, SeededCourse.path(1))).status();
        }
        assertThat(status).isEqualTo(503);
    }

    private void postgres(String action) throws Exception {
        assertThat(new ProcessBuilder(System.getenv("NERODE_TEST_DATABASE_CONTROL"), action)
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    @Tag("postgres")
    void anAnswerOutlastsARestartOfTheDatabase() throws Exception {
        new SeededCourse(folder, STUDENTS + 1, Homework.EXERCISES, null).close();
        Crowd crowd;
        try (RunningJar nerode = new RunningJar(node())) {
            Visitor student = SeededCourse.visitor(nerode, STUDENTS + 2);
            Reply page = student.get(nerode.address() + SeededCourse.path(2));
            Reply failed;
            crowd = new Crowd(STUDENTS, nerode.address());
            try (crowd) {
                crowd.awaitMore(60);
                postgres("stop");
                try {
                    failed = student.submit(page, "form.answer", "tab", "regex", "regex", "(a+b)*abb");
                    assertThat(student.get(nerode.address() + "/q/health/ready").status())
                            .isEqualTo(503);
                } finally {
                    postgres("start");
                }
                crowd.awaitMore(60);
            }
            assertThat(failed.status()).isEqualTo(503);
            assertThat(failed.headers().firstValue("Retry-After")).isPresent();
            assertThat(failed.text()).contains("database is unavailable", "(a+b)*abb");
            try (Connection connection = RunningJar.connect(folder);
                    PreparedStatement close = connection.prepareStatement("update assignment set due_at = ?")) {
                close.setObject(1, OffsetDateTime.now(ZoneOffset.UTC));
                close.execute();
            }
            assertThat(student.submit(failed, "form.again", "regex", "(a+b)*ab").status())
                    .as("another answer, now late")
                    .isEqualTo(409);
            assertThat(student.submit(failed, "form.again", "postmark", null).status())
                    .isEqualTo(409);
            Reply taken = student.submit(failed, "form.again");
            assertThat(taken.text("#verdict")).contains("Correct");
            crowd.acknowledged.put(0L, Long.valueOf(taken.uri().getQuery().replace("attempt=", "")));
        }
        crowd.assertEachIsStoredOnce(folder);
        assertThat(crowd.statuses).containsOnlyKeys(303, 503);
    }

    @Test
    @Tag("postgres")
    void twoNodesKeepAttemptLimitsThoughOneIsKilled() throws Exception {
        new SeededCourse(folder, 10, Homework.EXERCISES, 3).close();
        Crowd crowd;
        try (RunningJar first = new RunningJar(node());
                RunningJar second = new RunningJar(node())) {
            crowd = new Crowd(10, first.address(), second.address());
            try (crowd) {
                crowd.awaitMore(120);
                first.kill();
                LmsClass.await(() -> crowd.statuses.getOrDefault(409, 0L) > 400);
            }
        }
        crowd.assertEachIsStoredOnce(folder);
        assertThat(SeededCourse.count(folder, "select max(attempts_used) from mark"))
                .isEqualTo(3);
    }

    @Test
    @Tag("postgres")
    void theOtherNodeFinishesARegrade() throws Exception {
        RegradeIT.seed(folder, 1000, 3);
        try (RunningJar first = new RunningJar(node());
                RunningJar second = new RunningJar(node())) {
            Visitor teacher = SeededCourse.visitor(first, 1);
            String progress = second.address()
                    + teacher.submit(RegradeIT.fixTheKey(teacher, first), "main form")
                            .uri()
                            .getPath();
            RegradeIT.await(teacher, progress, reply -> !reply.text("#progress").startsWith("0 of"));
            first.kill();
            RegradeIT.await(teacher, progress, reply -> reply.text("#progress").startsWith("All"));
        }
        assertThat(SeededCourse.count(folder, "select count(*) from earlier_grade"))
                .isEqualTo(3000);
        assertThat(SeededCourse.count(folder, "select count(*) from submission where version_id = 1"))
                .isZero();
    }

    @Test
    @Tag("postgres")
    void theOtherNodeEmptiesTheOutbox() throws Exception {
        try (RunningJar first = new RunningJar(LmsClass.command(folder, 0));
                RunningJar second = new RunningJar(LmsClass.command(folder, 0));
                LmsClass room =
                        new LmsClass(first.address(), LmsClass.administrator(first), PlatformDouble.Mode.MOODLE, 1)) {
            assertThat(new Visitor()
                            .get(second.address() + RunningJar.link(second.output()))
                            .status())
                    .as("the set-up link that was not used")
                    .isEqualTo(410);
            room.lms.failing = 0.5;
            for (int student = 0; student < 20; student++) {
                Visitor browser = new Visitor();
                Reply page = room.launch(browser, "student" + student, room.assignments.get(0));
                room.answer(browser, page, "aΣ*");
                room.answer(browser, browser.get(second.address() + page.uri().getPath()), "Σ*a");
            }
            first.kill();
            room.lms.failing = 0;
            LmsClass.await(() -> IntStream.range(0, 20)
                    .allMatch(
                            student -> room.lms.gradebook.score(room.assignments.get(0) + "/student" + student) == 10));
        }
    }
}
