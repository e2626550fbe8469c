package dev.nerode.server.marks;

import static dev.nerode.server.Classroom.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.Waiting;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.regrade.Regrade;
import dev.nerode.server.regrade.RegradeJob;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What else happens to a member's work while they are merged. */
@QuarkusTest
class MergeRaceTest {
    /** What to run inside a merge's transaction, by the course's id. */
    private static final Map<Long, Runnable> MEANWHILE = new ConcurrentHashMap<>();

    @Singleton
    static class Interruption {
        void interrupt(@Observes @Priority(1) MembersMerged merge) {
            Optional.ofNullable(MEANWHILE.remove(merge.courseId())).ifPresent(Runnable::run);
        }
    }

    @Inject
    RegradeJob job;

    @Inject
    Ledger ledger;

    private Classroom room;
    private Twins twins;

    @BeforeEach
    void aStudentTwice() {
        room = new Classroom();
        twins = new Twins(room);
    }

    /** Starts the request, and returns once that class's method has it waiting for one of the ledger's locks. */
    private static CompletableFuture<Reply> waitingIn(Class<?> caller, String method, Supplier<Reply> request) {
        CompletableFuture<Reply> reply = Waiting.atOnce(1, i -> request.get()).get(0);
        Waiting.until(
                "the request waits for the ledger",
                () -> Thread.getAllStackTraces().values().stream()
                        .anyMatch(stack -> isIn(stack, caller, method) && isIn(stack, Ledger.class, "transaction")));
        return reply;
    }

    private static boolean isIn(StackTraceElement[] stack, Class<?> type, String method) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals(type.getName())
                        && frame.getMethodName().equals(method));
    }

    private Reply sentDuringTheMerge(Class<?> caller, String method, Supplier<Reply> request) {
        AtomicReference<CompletableFuture<Reply>> reply = new AtomicReference<>();
        MEANWHILE.put(room.courseId(), () -> reply.set(waitingIn(caller, method, request)));
        twins.merge();
        return reply.get().join();
    }

    @Test
    void anAnswerOfTheMemberWhoLeavesGoesToTheOneWhoStays() {
        room.submit(twins.leaves, "b");
        Reply reply = sentDuringTheMerge(Attempts.class, "enter", () -> room.submit(twins.leaves, RIGHT));
        assertThat(reply.status()).isLessThan(300);
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(twins.answers()).isEqualTo(2);
    }

    @Test
    void anAnswerOfTheMemberWhoStaysCountsWithTheMovedOnes() {
        room.submit(twins.leaves, RIGHT);
        sentDuringTheMerge(Attempts.class, "enter", () -> room.submit(twins.stays, "b"));
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(twins.answers()).isEqualTo(2);
    }

    @Test
    void aChangeWhileTheMergeWaitsForItsLocksBringsThePreviewBack() {
        room.submit(twins.leaves, RIGHT);
        Reply preview = twins.preview();
        CompletableFuture<Reply> merge = ledger.whileLocked(room.courseId(), () -> {
            CompletableFuture<Reply> waiting = waitingIn(Merges.class, "merge", () -> twins.confirm(preview));
            Item.update("points = 20 where id = ?1", room.itemId());
            return waiting;
        });
        assertThat(merge.join().problem()).contains("Nothing was merged");
        assertThat(twins.answers()).isZero();
    }

    @Test
    void aReviewIsAskedForAgainAndThenReachesTheMark() {
        long id = room.submit(twins.leaves, "b").json().path("id").asLong();
        QuarkusTransaction.requiringNew()
                .run(() -> Submission.update("verdict = 'undecided', credit = null where id = ?1", id));
        Supplier<Reply> review =
                () -> room.teacher.postTo(room.course + "/submissions/" + id + "/review", "percent", 70, "note", "r");
        room.teacher.formToken();
        assertThat(sentDuringTheMerge(MarkAdjustments.class, "review", review).problem())
                .contains("in a merge. Save it again");
        review.get();
        assertThat(room.mark(twins.stays)).isEqualTo("7");
    }

    @Test
    void aRegradeThatHasPassedTheMemberWhoStaysComesBackForTheMovedAnswers() {
        room.submit(twins.leaves, "(a+b)*b");
        Classroom corrected = new Classroom(
                "title: Last letter\nprompt: P\nalphabet: ab\nanswer: regex\ntarget:\n  language: ends('b')\n");
        // Under the merge's locks, the background job cannot move the regrade on from where this leaves it.
        MEANWHILE.put(room.courseId(), () -> {
            Regrade regrade = new Regrade();
            regrade.itemId = room.itemId();
            regrade.versionId = Item.<Item>findById(corrected.itemId()).versionId;
            regrade.afterMember = twins.staying;
            regrade.persist();
            Item.<Item>findById(room.itemId()).versionId = regrade.versionId;
        });
        twins.merge();
        job.work();
        assertThat(room.mark(twins.stays)).isEqualTo("10");
    }
}
