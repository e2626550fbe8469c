package dev.nerode.server.marks;

import static dev.nerode.server.Classroom.RIGHT;
import static dev.nerode.server.Classroom.inHours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Classroom;
import dev.nerode.server.Someone;
import dev.nerode.server.Visitor.Reply;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.SectionAssistant;
import dev.nerode.server.regrade.RegradeJob;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a merge does to two members' work and marks. */
@QuarkusTest
class MergeTest {
    private static final String VARYING = "title: Last letter\nprompt: Ends in {{w}}\nalphabet: ab\nanswer: regex\n"
            + "parameters:\n  w: [a, b]\ntarget:\n  language: ends('{{w}}')\n";

    /** These rows describe an account in the LMS, and so stay with it. */
    private static final Set<String> NOT_WORK =
            Set.of("outgoing_mail.member_id", "lms_member.member_id", "delivery.member_id");

    @Inject
    DataSource database;

    @Inject
    RegradeJob job;

    private Classroom room;
    private Twins twins;

    @BeforeEach
    void aStudentTwice() {
        room = new Classroom();
        twins = new Twins(room);
    }

    @AfterEach
    void everyMarkFollowsFromItsFacts() throws SQLException {
        try (Connection connection = database.getConnection()) {
            assertThat(ReferenceMarks.check(connection, room.assignmentId())).isPositive();
        }
    }

    private static List<String> marks(Reply preview) {
        return preview.page().select(".merging tbody tr:not(.remarks) td").eachText();
    }

    private List<MarkChanged> announcedByTheMerge() {
        return Announcements.during(twins::merge, room.assignmentId());
    }

    @Test
    void theWorkMovesAndTheNewMarkIsAnnouncedAndLogged() {
        room.submit(twins.leaves, RIGHT);
        room.submit(twins.stays, "b");
        assertThat(marks(twins.preview())).containsExactly("0", "10", "10");
        assertThat(room.mark(twins.stays)).as("after a mere preview").isEqualTo("0");

        assertThat(announcedByTheMerge()).containsExactly(new MarkChanged(twins.staying, room.assignmentId()));
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(twins.stays
                        .get(room.item)
                        .page()
                        .select(".attempts li .quiet:first-child")
                        .eachText())
                .containsExactly("2", "1");
        assertThat(twins.stays.get(room.item).text(".news")).contains("were 0 and 10, and your mark is now 10");
        assertThat(room.log()).contains("Merged " + twins.leaves.account.name, "1 answer", "10 and 0 became 10");
    }

    @Test
    void aMarkThatDoesNotChangeIsNotAnnounced() {
        room.submit(twins.stays, RIGHT);
        room.submit(twins.leaves, "b");
        assertThat(announcedByTheMerge()).isEmpty();
        assertThat(twins.answers()).isEqualTo(2);
    }

    @Test
    void whereTheLastAttemptCountsAFallingMarkIsFlagged() {
        room.set(24, ",'counted':'last'");
        room.submit(twins.stays, RIGHT);
        room.submit(twins.leaves, "b");
        Reply preview = twins.merge();
        assertThat(marks(preview)).containsExactly("10", "0", "lower 0");
        assertThat(preview.text("#falling")).startsWith("1 mark will be lower");
        assertThat(room.mark(twins.stays)).isEqualTo("0");
    }

    @Test
    void attemptsBeyondTheLimitAreKeptEvenUnderOneKeyAndLeaveNone() {
        room.set(24, ",'attemptLimit':2");
        room.submit(twins.stays, "b", "Idempotency-Key", "first");
        room.submit(twins.leaves, "b", "Idempotency-Key", "first");
        room.submit(twins.leaves, RIGHT);
        assertThat(twins.merge().text(".remarks")).contains("used 3 of 2 attempts");
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(room.submit(twins.stays, "a").status()).isEqualTo(409);
        assertThat(twins.answers()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"3, 7, theirs", "7, 3, ours"})
    void theHigherOfTwoOverridesStandsWithItsReasonAndShare(int ours, int theirs, String reason) {
        twins.override(twins.staying, ours, "ours");
        twins.override(twins.leaving, theirs, "theirs");
        room.teacher.postTo(room.assignment + "/arrangement", "points-" + room.itemId(), "0");
        assertThat(twins.merge().text(".remarks")).contains("Both have an override");
        room.teacher.postTo(room.assignment + "/arrangement", "points-" + room.itemId(), "20");
        assertThat(room.mark(twins.stays)).isEqualTo("14");
        assertThat(twins.stays.get(room.item).text()).contains("Their reason: " + reason);
        assertThat(room.log()).contains("“ours”", "“theirs”");
    }

    @Test
    void anOverrideStandsOverTheOthersAnswersAndThePreviewSaysSo() {
        room.submit(twins.stays, RIGHT);
        twins.override(twins.leaving, 2, "<b>copied</b>");
        Reply preview = twins.merge();
        assertThat(marks(preview)).containsExactly("10", "2", "lower 2");
        assertThat(preview.text(".remarks")).contains("<b>copied</b>", "The answers earn 10");
        assertThat(room.mark(twins.stays)).isEqualTo("2");
        assertThat(twins.override(twins.leaving, 9, "too late")).isEqualTo(404);
    }

    @Test
    void twoExtensionsGiveTheBetterOfEachTermToEveryAnswer() {
        room.set(-5, ",'lateUntil':'" + inHours(5) + "','latePenalty':50,'attemptLimit':1");
        twins.extend(twins.staying, -3, 2);
        twins.extend(twins.leaving, 3, 1);
        room.submit(twins.stays, RIGHT);
        Reply preview = twins.merge();
        assertThat(marks(preview)).containsExactly("5", "–", "10");
        assertThat(preview.text(".extension")).contains("Both have an extension", "2 extra attempts");
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(twins.stays.get(room.item).text("#allowance")).contains("of 3");
    }

    @Test
    void onlyWhatWasPreviewedIsMerged() {
        room.submit(twins.leaves, "b");
        Reply outdated = twins.preview();
        room.submit(twins.leaves, RIGHT);
        Reply again = twins.confirm(outdated);
        assertThat(again.problem()).contains("Nothing was merged");
        assertThat(marks(again)).containsExactly("–", "10", "10");
        assertThat(twins.answers()).isZero();

        twins.confirm(again);
        assertThat(room.mark(twins.stays)).isEqualTo("10");
        assertThat(twins.confirm(again).text("h1")).isEqualTo("This member was merged");
    }

    private String letterOf(Someone student) {
        return student.get(room.item).page().expectFirst(".prompt").text().replace("Ends in ", "");
    }

    /** Variants are drawn by the member's id, so this lets students join until one draws the other variant. */
    private void twinsWithDifferentVariants() {
        room = new Classroom(VARYING);
        Someone first = room.student();
        Someone second = room.student();
        while (letterOf(second).equals(letterOf(first))) {
            second = room.student();
        }
        twins = new Twins(room, first, second);
    }

    @Test
    void whoeverHasNotAnsweredGoesOnWithTheOthersVariant() {
        twinsWithDifferentVariants();
        String theirs = letterOf(twins.leaves);
        room.submit(twins.leaves, "aa");
        twins.merge();
        assertThat(letterOf(twins.stays)).isEqualTo(theirs);
        room.submit(twins.stays, "(a+b)*" + theirs);
        assertThat(room.mark(twins.stays)).isEqualTo("10");
    }

    @Test
    void aMovedAnswerIsShownAndRegradedAgainstItsOwnVariant() {
        twinsWithDifferentVariants();
        String ours = letterOf(twins.stays);
        String theirs = letterOf(twins.leaves);
        room.submit(twins.stays, "aa");
        long moved =
                room.submit(twins.leaves, "(a+b)*" + theirs).json().path("id").asLong();
        assertThat(twins.merge().text(".remarks")).contains("different variants", "w = " + ours);

        Reply page = twins.stays.get(room.item + "?attempt=" + moved);
        assertThat(page.page().select(".prompt").eachText()).containsExactly("Ends in " + ours, "Ends in " + theirs);
        assertThat(page.page().expectFirst("[name=regex]").val()).isEmpty();
        assertThat(room.teacher.get(room.course + "/submissions/" + moved).text(".prompt"))
                .isEqualTo("Ends in " + theirs);

        Reply studio = room.teacher.postTo(room.item + "/studio");
        String file = studio.uri().getPath();
        room.teacher.postTo(
                file, "do", "save", "as-text", "yes", "revision", revision(studio), "yaml", VARYING + "points: 5\n");
        room.teacher.postTo(file + "/publish", "revision", revision(room.teacher.get(file)));
        job.work();
        QuarkusTransaction.requiringNew().run(() -> {
            Submission regraded = Submission.findById(moved);
            assertThat(EarlierGrade.count("submissionId", moved)).isOne();
            assertThat(regraded.versionId).isEqualTo(Item.<Item>findById(room.itemId()).versionId);
            assertThat(regraded.verdict).isEqualTo("equal");
        });
        assertThat(room.mark(twins.stays)).isEqualTo("10");
    }

    private static String revision(Reply studio) {
        return studio.page().expectFirst("[name=revision]").val();
    }

    @Test
    void anAnswerToTheOtherVariantIsNoRepeat() {
        twinsWithDifferentVariants();
        room.submit(twins.stays, "aa");
        long moved = room.submit(twins.leaves, "bb").json().path("id").asLong();
        long alike = room.submit(twins.stays, "b(b)").json().path("id").asLong();
        // Two variants' mistakes differ, but undecided answers have none. This makes the grades as alike as theirs.
        QuarkusTransaction.requiringNew()
                .run(() -> Submission.update(
                        "mistake = ?1 where id = ?2", Submission.<Submission>findById(alike).mistake, moved));
        twins.merge();
        twins.stays.submit(twins.stays.get(room.item), "form.answer", "regex", "bb");
        assertThat(twins.answers()).isEqualTo(4);
    }

    private void keepReceipt(long member, String digest, long second) {
        QuarkusTransaction.requiringNew().run(() -> {
            KeptReceipt receipt = new KeptReceipt();
            receipt.memberId = member;
            receipt.itemId = room.itemId();
            receipt.answerDigest = digest;
            receipt.receivedAt = Instant.ofEpochSecond(second);
            receipt.persist();
        });
    }

    @ParameterizedTest
    @CsvSource({"same, 1, same 1", "same, 3, same 2", "other, 1, same 2", "other, 3, other 3"})
    void ofTwoReceiptsTheNewerAnswersFirstIsKept(String digest, long second, String kept) {
        room.submit(twins.leaves, "b");
        keepReceipt(twins.staying, "same", 2);
        keepReceipt(twins.leaving, digest, second);
        twins.merge();
        assertThat(QuarkusTransaction.requiringNew().call(() -> KeptReceipt.<KeptReceipt>list("itemId", room.itemId())))
                .map(receipt -> receipt.answerDigest + " " + receipt.receivedAt.getEpochSecond())
                .containsExactly(kept);
    }

    /** A new table that refers to a member fails here, until this test fills it and the merge moves it. */
    @Test
    void everyRowThatRefersToTheMemberMoves() throws SQLException {
        room.submit(twins.leaves, "b");
        twins.override(twins.leaving, 4, "r");
        twins.extend(twins.leaving, 48, 1);
        room.set(24, ",'durationMinutes':30");
        room.start(twins.leaves, "");
        twins.leaves.postTo(room.item + "/work", "regex", "a");
        keepReceipt(twins.leaving, "digest", 1);
        long section = room.section("Monday", twins.leaves);
        room.accommodate(twins.leaves, 2, 0);
        QuarkusTransaction.requiringNew().run(() -> SectionAssistant.limit(twins.leaving, List.of(section)));
        QuarkusTransaction.requiringNew().run(() -> Notice.send(twins.leaving, room.itemId(), "News"));
        Map<String, Long> before = rowsOf(twins.leaving);
        assertThat(before).containsKey("submission.member_id").doesNotContainValue(0L);

        before.merge("log_entry.member_id", rowsOf(twins.staying).get("log_entry.member_id") + 1, Long::sum);
        twins.merge();
        assertThat(rowsOf(twins.staying))
                .as("with its own entries in the log, and the merge's")
                .isEqualTo(before);
        assertThat(rowsOf(twins.leaving).values()).containsOnly(0L);
    }

    private Map<String, Long> rowsOf(long member) throws SQLException {
        Map<String, Long> rows = new TreeMap<>();
        try (Connection connection = database.getConnection()) {
            countReferences(connection, "member", "id", member, rows);
        }
        return rows;
    }

    /** Follows foreign keys through other tables too, as from a submission through its mark. */
    private static void countReferences(
            Connection connection, String table, String column, long member, Map<String, Long> rows)
            throws SQLException {
        try (ResultSet keys = connection.getMetaData().getExportedKeys(null, connection.getSchema(), table)) {
            while (keys.next()) {
                String child = keys.getString("FKTABLE_NAME");
                String reference = keys.getString("FKCOLUMN_NAME");
                if (keys.getString("PKCOLUMN_NAME").equals(column) && !NOT_WORK.contains(child + "." + reference)) {
                    try (Statement query = connection.createStatement();
                            ResultSet count = query.executeQuery(
                                    "select count(*) from " + child + " where " + reference + " = " + member)) {
                        count.next();
                        rows.put(child + "." + reference, count.getLong(1));
                    }
                    countReferences(connection, child, reference, member, rows);
                }
            }
        }
    }
}
