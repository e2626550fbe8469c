package dev.nerode.server.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.assignment.Assignment;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An answer that the pool turned away comes back on the page, and keeps its time when that page sends it again. */
@QuarkusTest
class ResentAnswerTest {
    @Inject
    GradingPool pool;

    static List<Arguments> answers() {
        return List.of(
                arguments("regex", " (a+b)*a\r\n"),
                arguments("table", "q1"),
                arguments("file", "\uFEFF\r\na b\r\n->p q p\r\n*q q p\r\n"));
    }

    private static Object[] fields(String tab, String text) {
        return switch (tab) {
            case "regex" -> new Object[] {"tab", tab, "regex", text};
            case "file" -> new Object[] {"tab", tab, "file", text.getBytes(UTF_8)};
            default ->
                new Object[] {
                    "tab",
                    tab,
                    "cell-0-0",
                    text,
                    "cell-0-1",
                    "q0",
                    "cell-1-0",
                    text,
                    "cell-1-1",
                    "q0",
                    "accepting-1",
                    "on"
                };
        };
    }

    @ParameterizedTest
    @MethodSource("answers")
    void itIsOnTimeAfterTheDeadlineAndAChangedOneIsNot(String tab, String text) {
        Classroom room = new Classroom();
        Someone student = room.student();
        Reply page = student.get(room.item);
        Reply refused = whileThePoolIsFull(student, () -> student.submit(page, "form.answer", fields(tab, text)));
        assertThat(refused.status()).isEqualTo(429);
        QuarkusTransaction.requiringNew()
                .run(() -> Assignment.update("dueAt = ?1 where id = ?2", Instant.now(), room.assignmentId()));

        Reply changed = student.submit(refused, "form.answer", "tab", "regex", "regex", "(a+b)*ba");
        assertThat(changed.status()).isEqualTo(409);
        assertThat(student.submit(refused, "form.answer", "grammar", "another tab is no part of the answer")
                        .text("#verdict"))
                .contains("Correct");
        assertThat(room.mark(student)).isEqualTo("10");
    }

    private Reply whileThePoolIsFull(Someone student, Supplier<Reply> request) {
        CompletableFuture<Void> released = new CompletableFuture<>();
        List<CompletableFuture<Void>> jobs =
                Waiting.atOnce(GradingPool.FILLING, i -> pool.run("account " + student.account.id, 1, released::join));
        try {
            Waiting.until("the pool is full", () -> pool.jobs() == GradingPool.FILLING);
            return request.get();
        } finally {
            released.complete(null);
            Waiting.results(jobs);
        }
    }
}
