package dev.nerode.server.regrade;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.course.Member;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.MistakeNote;
import dev.nerode.server.marks.Submission;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a new version makes of an item's submissions. The preview and the regrade share it, so they agree. */
final class Reassessment {
    /** A class repeats its answers a great deal. */
    private static final int REMEMBERED = 5000;

    private static final int LONGEST_REMEMBERED = 2000;

    /** A submission's new grade. */
    record Outcome(
            Submission submission,
            String variant,
            Grade grade,
            String mistake,
            @Nullable BigDecimal kept,
            @Nullable BigDecimal credit) {
        Mark.Attempt attempt() {
            return new Mark.Attempt(grade.verdict().id(), credit, submission.receivedAt);
        }
    }

    private record Question(Variant variant, Source answer) {}

    private final Family family;
    private final Map<Question, Grade> grades = new HashMap<>();

    Reassessment(Family family) {
        this.family = family;
    }

    /** The next few members of a course after the one with the id {@code after}. */
    static List<Long> members(long courseId, long after) {
        return Member.getEntityManager()
                .createQuery("select id from Member where courseId = ?1 and id > ?2 order by id", Long.class)
                .setParameter(1, courseId)
                .setParameter(2, after)
                .setMaxResults(40)
                .getResultList();
    }

    /** By member, oldest first. */
    static Map<Long, List<Submission>> submissions(List<Long> members, long itemId) {
        return Submission.<Submission>list("memberId in ?1 and itemId = ?2 order by receivedAt, id", members, itemId)
                .stream()
                .collect(Collectors.groupingBy(submission -> submission.memberId, TreeMap::new, Collectors.toList()));
    }

    static Map<String, MistakeNote> notes(long itemId) {
        return MistakeNote.<MistakeNote>list("itemId", itemId).stream()
                .collect(Collectors.toMap(note -> note.mistake, note -> note));
    }

    /** Empty if the submission stays as it is: one that used no attempt is taken up again only if it is now right. */
    Optional<Outcome> of(Submission submission, Mark mark, Map<String, MistakeNote> notes, boolean neverLower) {
        Exercise exercise =
                family.with(Variant.withKey(submission.variant)).orElseGet(() -> family.drawnFor(mark.student()));
        Question question = new Question(exercise.variant(), submission.answer().source());
        Grade grade = grades.containsKey(question) ? grades.get(question) : exercise.grade(question.answer());
        if (grades.size() < REMEMBERED && submission.answerText.length() < LONGEST_REMEMBERED) {
            grades.put(question, grade);
        }
        if (!submission.grade().verdict().isJudged() && !grade.verdict().isRight()) {
            return Optional.empty();
        }
        // An answer that cannot be decided now has not been shown to be worse than it was.
        BigDecimal kept = neverLower || grade.verdict() instanceof Verdict.Undecided ? submission.credit : null;
        String mistake = Submission.mistakeIn(grade);
        return Optional.of(new Outcome(
                submission,
                exercise.variant().key(),
                grade,
                mistake,
                kept,
                Submission.worth(grade, Optional.ofNullable(notes.get(mistake)), kept)));
    }
}
