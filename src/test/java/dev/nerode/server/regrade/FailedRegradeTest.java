package dev.nerode.server.regrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.marks.Ledger;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FailedRegradeTest {
    private static final String ENDS_IN_B = "(a+b)*b";

    @Inject
    RegradeJob job;

    @Inject
    Ledger ledger;

    private static void execute(String sql) {
        QuarkusTransaction.requiringNew()
                .run(() -> Regrade.getEntityManager().createNativeQuery(sql).executeUpdate());
    }

    /** Publishes a version for which words that end in b are right, and returns the address of its progress. */
    private static String correctTheKey(Classroom room) {
        return room.publish(
                "title: Last letter\nprompt: P\nalphabet: ab\nanswer: regex\ntarget:\n  language: ends('b')\n");
    }

    @Test
    void anAnswerThatWasMisreadKeepsItsMarkUntilARegrade() {
        Classroom room = new Classroom();
        Someone student = room.student();
        JsonNode stored = room.submit(student, Classroom.RIGHT).json();
        execute("update submission set answer_text = '(a+b)*a+$' where id = " + stored.path("id"));
        assertThat(student.get(room.item).text("#verdict")).isEqualTo("Correct");
        job.work();
        assertThat(room.mark(student)).isEqualTo("10");

        room.publish(Classroom.YAML + "# To regrade.\n");
        job.work();
        assertThat(new BigDecimal(room.mark(student))).isLessThan(BigDecimal.TEN);
    }

    @Test
    void aRegradeThatKeepsFailingShowsItsReasonLetsLaterOnesRunAndCanBeTriedAgain() {
        Classroom broken = new Classroom();
        Someone waiting = broken.student();
        String damaged =
                " where id = " + broken.submit(waiting, ENDS_IN_B).json().path("id");
        String before = broken.mark(waiting);
        execute("update submission set answer_kind = 'UNKNOWN'" + damaged);
        String progress = correctTheKey(broken);

        Classroom later = new Classroom();
        Someone student = later.student();
        later.submit(student, ENDS_IN_B);
        correctTheKey(later);
        job.work();
        assertThat(later.mark(student)).isEqualTo("10");

        job.work();
        job.work();
        Reply page = broken.teacher.get(progress);
        assertThat(page.text("#progress"))
                .contains("The regrade of Last letter in HW failed", "UNKNOWN")
                .doesNotContain("All 1");
        assertThat(page.page().select("[data-running]")).isEmpty();
        assertThat(broken.assistant().get(broken.course + "/gradebook").text(".failed-regrade"))
                .contains("UNKNOWN")
                .doesNotContain("Try again");
        assertThat(broken.teacher
                        .postTo(broken.course + "/export", "lms", "moodle", "assignment", broken.assignmentId())
                        .text())
                .contains("The regrade of Last letter in HW failed");
        assertThat(broken.mark(waiting)).isEqualTo(before).isNotEqualTo("10");

        execute("update submission set answer_kind = 'REGEX'" + damaged);
        broken.teacher.submit(page, ".failed-regrade");
        job.work();
        assertThat(broken.mark(waiting)).isEqualTo("10");
        assertThat(broken.teacher.get(progress).text("#progress")).isEqualTo("All 1 answers are graded again.");
    }

    @Test
    void anAnswerThatBreaksTheGraderHoldsBackOnlyItsAuthor() {
        Classroom room = new Classroom();
        Someone first = room.student();
        Someone second = room.student();
        JsonNode damaged = room.submit(first, ENDS_IN_B).json().path("id");
        room.submit(second, ENDS_IN_B);
        String before = room.mark(first);
        execute("update submission set variant = '{' where id = " + damaged);
        String progress = correctTheKey(room);
        job.work();
        assertThat(List.of(room.mark(first), room.mark(second))).containsExactly(before, "10");
        assertThat(room.teacher.get(progress).text(".failed-regrade")).contains("Submission " + damaged);

        first.submit(first.get(room.item), "form.answer", "regex", ENDS_IN_B);
        assertThat(room.mark(first))
                .as("the answer that is now right, sent again")
                .isEqualTo("10");
    }

    @Test
    void aWaitForALockIsNoFailureAndNodesCountOneTryOnce() {
        Classroom room = new Classroom();
        room.submit(room.student(), ENDS_IN_B);
        correctTheKey(room);
        job.work();
        Supplier<Regrade> stored = () -> QuarkusTransaction.requiringNew()
                .call(() -> Regrade.find("itemId", room.itemId()).<Regrade>firstResult());
        // The lock keeps the background job from finishing this regrade meanwhile.
        List<Integer> tries = ledger.whileLocked(room.courseId(), () -> {
            execute("update regrade set finished = false where item_id = " + room.itemId());
            Regrade seen = stored.get();
            return Stream.of(
                            new SQLException("A lock", "55P03"),
                            new IllegalStateException(),
                            new IllegalStateException())
                    .map(failure -> {
                        job.countFailure(seen, failure);
                        return stored.get().tries;
                    })
                    .toList();
        });
        assertThat(tries).containsExactly(0, 1, 1);
    }
}
