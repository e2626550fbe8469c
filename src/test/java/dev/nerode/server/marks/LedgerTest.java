package dev.nerode.server.marks;

import static dev.nerode.server.Classroom.RIGHT;
import static dev.nerode.server.Classroom.inHours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.course.Course;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class LedgerTest {
    @Inject
    Ledger ledger;

    private Classroom room;
    private Someone student;

    @BeforeEach
    void aStudentInACourse() {
        room = new Classroom();
        student = room.student();
    }

    private void override(String points) {
        assertThat(room.teacher
                        .api(
                                "PUT",
                                room.item + "/overrides/" + student.memberId(room),
                                "{'points':" + points + ",'reason':'r'}")
                        .status())
                .isEqualTo(204);
    }

    private List<String> marksAt(String... points) {
        return Arrays.stream(points)
                .map(worth -> {
                    room.teacher.postTo(room.assignment + "/arrangement", "points-" + room.itemId(), worth);
                    return room.mark(student);
                })
                .toList();
    }

    @Test
    void anOverrideKeepsItsShareAlsoThroughNoPointsAndRounding() {
        room.submit(student, RIGHT);
        override("3");
        assertThat(marksAt("2", "0", "10", "0.01", "25", "10")).containsExactly("0.6", "0", "3", "0", "7.5", "3");
    }

    @Test
    void aNewOverrideIsAShareOfThePointsAtItsOwnTime() {
        override("3");
        marksAt("4");
        assertThat(room.teacher
                        .get(room.assignment + "/students/" + student.memberId(room))
                        .text())
                .contains("The override was 3 of 10");
        override("2");
        assertThat(marksAt("10", "0")).containsExactly("5", "0");
        override("0");
        assertThat(marksAt("10")).containsExactly("0");
    }

    /** The first release kept an override's points when the exercise's were lowered. */
    @ParameterizedTest
    @CsvSource({"0, 10, 3, 0.6, 3", "2, 10, 3, 0.6, 3", "2, 0, 0, 2, 10"})
    void anOverrideAboveThePointsGainsAShareWhenTheyNextChange(
            String stored, String next, String atNext, String atTwo, String atTen) {
        marksAt(stored);
        override("0");
        QuarkusTransaction.requiringNew()
                .run(() -> Mark.update("overridePoints = 3, overrideGiven = 3 where itemId = ?1", room.itemId()));
        assertThat(marksAt(stored, next, "2", "0", "10")).containsExactly("3", atNext, atTwo, "0", atTen);
    }

    @Test
    void theReplyToAnAnswerKnowsThatAttempt() {
        room = new Classroom(
                Classroom.YAML.replace("Last letter", "Letter {{w}}") + "parameters:\n  w: [a, b]\nhintsAfter: 2\n");
        student = room.student();
        assertThat(room.submit(student, "a*").json().at("/result/hints")).isEmpty();
        assertThat(room.submit(student, "b*").json().at("/result/hints")).isNotEmpty();
    }

    @Test
    void addingAnExerciseWhileThePenaltyChangesLeavesTheRightMark() {
        String late = ",'lateUntil':'" + inHours(2) + "','latePenalty':";
        room.set(-2, late + 0);
        room.submit(student, RIGHT);
        for (int tens = 1; tens <= 20; tens++) {
            CompletableFuture<Reply> adding = CompletableFuture.supplyAsync(
                    () -> room.teacher.api("POST", room.assignment + "/items", "{'bundled':'counting/even-length'}"));
            room.set(-2, late + 10 * (tens % 10));
            assertThat(adding.join().status()).isEqualTo(201);
            assertThat(room.mark(student)).isEqualTo(String.valueOf(10 - tens % 10));
        }
    }

    @Test
    void aPenaltyThatAppliesWithoutALateWindowIsShownAndLogged() {
        room.submit(student, RIGHT);
        room.set(-2, ",'latePenalty':40,'attemptLimit':1");
        assertThat(room.mark(student)).isEqualTo("6");
        assertThat(student.get(room.item).text(".receipt")).contains("loses 40%");
        assertThat(room.log()).contains("answers already late at −40%; best of 1 attempt)");
    }

    private List<Long> announcedBy(Runnable change) {
        return Announcements.during(change, room.assignmentId()).stream()
                .map(MarkChanged::memberId)
                .toList();
    }

    @Test
    void onlyAMarkWhoseValueChangedIsAnnounced() {
        Someone other = room.student();
        long id = student.memberId(room);
        assertThat(announcedBy(() -> room.submit(student, RIGHT))).containsExactly(id);
        room.submit(other, "b");
        assertThat(announcedBy(() -> room.submit(student, "b"))).isEmpty();
        assertThat(announcedBy(() -> room.set(48, ",'latePenalty':50"))).isEmpty();
        assertThat(announcedBy(() -> room.set(48, ",'counted':'last'"))).containsExactly(id);
        assertThat(announcedBy(() -> marksAt("5")))
                .as("0 of 5 is not 0 of 10")
                .containsExactly(id, other.memberId(room));
    }

    @Test
    void aMarkCannotBeStoredOutsideTheLedger() {
        room.submit(student, "b");
        long member = student.memberId(room);
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    Mark.of(member, room.itemId()).earned = BigDecimal.TEN;
                    Mark.flush();
                }))
                .hasMessageContaining("needs the lock MEMBERS");
        assertThat(room.mark(student)).isEqualTo("0");
    }

    @Test
    void theLedgerJoinsNoTransactionAndLocksComeInOrder() {
        assertThatThrownBy(() ->
                        QuarkusTransaction.requiringNew().call(() -> ledger.whileLocked(room.courseId(), () -> "ran")))
                .isInstanceOf(QuarkusTransactionException.class);
        long member = student.memberId(room);
        assertThatThrownBy(() -> ledger.forMember(member, locked -> Course.locked(room.courseId())))
                .hasMessageContaining("out of order");
    }
}
