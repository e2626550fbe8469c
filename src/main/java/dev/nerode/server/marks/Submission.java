package dev.nerode.server.marks;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.answer.StoredAnswer;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersion;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Entity;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An answer to an exercise of an assignment. The answer never changes; its grade may, on review or regrading. */
@Entity
public class Submission extends StoredAnswer {
    static final String AWAITING_REVIEW = "verdict = 'undecided' and credit is null";

    public long memberId;
    public long itemId;
    /** The version of the exercise that it was graded against. */
    public long versionId;
    /** A digest that is the same for a request and its repeats, so that they count once. */
    public String onceKey = "";
    /** Whether staff sent it, to try their own assignment. */
    public boolean trial;

    /** Whether it is saved work that was handed in when time ended. That uses no attempt. */
    public boolean automatic;
    /** From 0 to 1. Null if it was not judged and has not been reviewed. */
    public @Nullable BigDecimal credit;

    public String reviewNote = "";

    /** The credit that it had before a regrade that was not to lower marks. It is never worth less than this. */
    public @Nullable BigDecimal keptCredit;

    /** Wrong answers that denote one language share this digest. It is empty for all other answers. */
    public String mistake = "";

    public static String mistakeIn(Grade grade) {
        return grade.mistake().isEmpty() ? "" : Secrets.digest(grade.mistake());
    }

    /** Sets the credit: what staff gave its mistake, or else the grader's, and no less than what it keeps. */
    void settle(Grade grade, Optional<MistakeNote> note) {
        credit = worth(grade, note, keptCredit);
    }

    static @Nullable BigDecimal worth(Grade grade, Optional<MistakeNote> note, @Nullable BigDecimal kept) {
        if (!grade.verdict().isJudged()) {
            return kept;
        }
        BigDecimal share = note.map(given -> given.credit).orElse(grade.credit().share());
        return kept == null ? share : share.max(kept);
    }

    Attempt attempt() {
        return new Attempt(id, memberId, versionId, verdict, mistake, credit, receivedAt, automatic);
    }

    @PrePersist
    @PreUpdate
    void requireTheLedger() {
        RowLock.MEMBERS.require();
    }

    public Optional<MistakeNote> note() {
        return MistakeNote.of(itemId, mistake);
    }

    /** Whether its credit is from before a regrade, and above what it would get now. */
    public boolean keepsEarlierCredit() {
        return keptCredit != null && keptCredit.compareTo(grade().credit().share()) > 0;
    }

    public Exercise exercise(ExerciseVersions versions) {
        return versions.family(versionId).with(Variant.withKey(variant)).orElseThrow();
    }

    /** A member's latest submissions to an item, newest first. */
    public static List<Submission> of(long memberId, long itemId, int most) {
        return find("memberId = ?1 and itemId = ?2 order by receivedAt desc, id desc", memberId, itemId)
                .range(0, most - 1)
                .list();
    }

    /** All that these members have sent to an item, oldest first. */
    public static List<Submission> of(List<Long> memberIds, long itemId) {
        return list("memberId in ?1 and itemId = ?2 order by receivedAt, id", memberIds, itemId);
    }

    /** Whether the member has sent a readable answer themselves, so that their saved work will not be handed in. */
    public static boolean hasOwnAnswer(long memberId, long itemId) {
        return Attempt.of(memberId, itemId).stream().anyMatch(Attempt::deliberate);
    }

    public static long countOf(long memberId, long itemId) {
        return count("memberId = ?1 and itemId = ?2", memberId, itemId);
    }

    /** Staff may see any submission of their sections, and a student their own. */
    public static Submission seenFrom(CurrentMember current, long id) {
        Submission submission = Submission.<Submission>findByIdOptional(id).orElseThrow(Refusal::notFound);
        Member author = current.student(submission.memberId);
        if (!current.staff() && author.id != current.member().id) {
            throw Refusal.notFound();
        }
        Assignment.listedFor(current, Item.<Item>findById(submission.itemId).assignmentId);
        return submission;
    }

    /** The students' undecided answers that have no review yet, oldest first. */
    public static PanacheQuery<Submission> awaitingReview(long courseId, StudentScope scope) {
        return find(
                "from Submission s where " + AWAITING_REVIEW + " and " + scope.covers("s.memberId")
                        + " and not trial and itemId in"
                        + " (select i.id from Item i, Assignment a where i.assignmentId = a.id and a.courseId = ?1)",
                Sort.by("s.id"),
                courseId);
    }

    public boolean undecided() {
        return verdict.equals("undecided");
    }

    public boolean awaitsReview() {
        return undecided() && credit == null;
    }

    @Override
    public String heading() {
        return undecided() && !reviewNote.isEmpty() ? "Reviewed" : super.heading();
    }

    public int versionNumber() {
        return ExerciseVersion.ordinalOf(versionId);
    }
}
