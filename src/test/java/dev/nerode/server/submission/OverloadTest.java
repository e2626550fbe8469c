package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Source;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.AccessFilter;
import dev.nerode.server.load.Overload;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.web.Refusal;
import io.agroal.api.AgroalDataSource;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OverloadTest {
    @Inject
    Submissions submissions;

    @Inject
    AgroalDataSource database;

    @Test
    void anAnswerTurnedAwayInTimeIsOnTimeWhenSentAgainUnchanged() {
        Classroom room = new Classroom();
        long member = room.student().memberId(room);
        Item item = QuarkusTransaction.requiringNew()
                .call(() -> Item.<Item>findById(Long.valueOf(room.item.replaceFirst(".*/", ""))));
        Assignment assignment = QuarkusTransaction.requiringNew().call(item::assignment);
        Instant inTime = assignment.dueAt.minusSeconds(1);
        BiFunction<String, Instant, Attempts.Request> request = (regex, at) -> new Attempts.Request(
                member, item.id, new Answer(Source.regex(regex), ""), "key", at, false, Attempts.Origin.API);
        for (Instant at : List.of(inTime, inTime.plusSeconds(5))) {
            assertThatThrownBy(() -> submissions.submit(request.apply("a*", at), item, job -> {
                        throw new Overload(503, 5);
                    }))
                    .isInstanceOf(Overload.class);
        }
        assertThatThrownBy(() -> submissions.submit(request.apply("b*", inTime.plusSeconds(60)), item, Supplier::get))
                .isInstanceOf(Refusal.class);
        assertThat(submissions
                        .submit(request.apply("a*", inTime.plusSeconds(60)), item, Supplier::get)
                        .submission()
                        .receivedAt)
                .isEqualTo(inTime);
    }

    @Test
    void aLateAnswerBecomesOnTimeWhenItsEarlierReceiptFollows() {
        Classroom room = new Classroom();
        room.set(-2, ",'lateUntil':'" + Classroom.inHours(2) + "','latePenalty':50,'attemptLimit':1");
        Someone student = room.student();
        room.submit(student, Classroom.RIGHT);
        assertThat(room.mark(student)).isEqualTo("5");
        Attempts.Accepted accepted = submissions.submit(
                new Attempts.Request(
                        student.memberId(room),
                        room.itemId(),
                        new Answer(Source.regex(Classroom.RIGHT), ""),
                        "from the error page",
                        Classroom.inHours(-3),
                        false,
                        Attempts.Origin.PAGE),
                Item.findById(room.itemId()),
                Supplier::get);
        assertThat(accepted.unchanged()).isTrue();
        assertThat(room.mark(student)).isEqualTo("10");
        assertThat(student.get(room.item).text("#barrier")).contains("no attempts left");
    }

    private static boolean aRequestWaitsInTheAccessFilter() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(AccessFilter.class.getName()));
    }

    @Test
    void anAnswerIsStampedBeforeItWaitsForAConnection() throws Exception {
        Classroom room = new Classroom();
        Someone student = room.student();
        int size = database.getConfiguration().connectionPoolConfiguration().maxSize();

        ExecutorService holders = Executors.newFixedThreadPool(size);
        CountDownLatch held = new CountDownLatch(size);
        for (int i = 0; i < size; i++) {
            holders.submit(() -> {
                try (Connection unused = database.getConnection()) {
                    held.countDown();
                    return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
                }
            });
        }
        CompletableFuture<Reply> reply;
        Instant released;
        try {
            assertThat(held.await(1, TimeUnit.MINUTES)).isTrue();
            reply = CompletableFuture.supplyAsync(() -> room.submit(student, Classroom.RIGHT));
            while (!aRequestWaitsInTheAccessFilter() && !reply.isDone()) {
                Thread.sleep(5);
            }
            released = Instant.now();
        } finally {
            holders.shutdownNow();
        }
        assertThat(Instant.parse(reply.get().json().path("receivedAt").asText()))
                .isBefore(released);
    }
}
