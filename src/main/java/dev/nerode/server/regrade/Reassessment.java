package dev.nerode.server.regrade;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.background.FailureLog;
import dev.nerode.server.course.Member;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.NewGrade;
import dev.nerode.server.marks.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/** Grades an item's stored answers against a new version, a few members at a time and outside any transaction. */
final class Reassessment {
    private static final Logger LOG = Logger.getLogger(Reassessment.class);
    private static final int MEMBERS_A_BATCH = 40;

    /** A class repeats its answers a great deal. */
    private static final int REMEMBERED = 5000;

    private static final int LONGEST_REMEMBERED = 2000;

    /**
     * The result for one batch of members.
     *
     * @param grades by the submission's id
     * @param failures why a member's answers could not be graded, by the member's id
     */
    record Graded(int submissions, Map<Long, NewGrade> grades, Map<Long, String> failures) {
        List<Long> withoutFailures(List<Long> members) {
            return members.stream()
                    .filter(member -> !failures.containsKey(member))
                    .toList();
        }
    }

    private record Question(Variant variant, Source answer) {}

    private final long itemId;
    private final Family family;
    private final Map<Question, Grade> remembered = new HashMap<>();

    Reassessment(long itemId, Family family) {
        this.itemId = itemId;
        this.family = family;
    }

    /** The next few members of a course after the one with the id {@code after}. */
    static List<Long> members(long courseId, long after) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Member.getEntityManager()
                        .createQuery("select id from Member where courseId = ?1 and id > ?2 order by id", Long.class)
                        .setParameter(1, courseId)
                        .setParameter(2, after)
                        .setMaxResults(MEMBERS_A_BATCH)
                        .getResultList());
    }

    /** An answer that breaks the grader holds back only its author's answers. */
    Graded grade(List<Long> members, Predicate<Submission> wanted) {
        List<Submission> submissions = QuarkusTransaction.requiringNew().call(() -> Submission.of(members, itemId));
        Map<Long, NewGrade> grades = new HashMap<>();
        Map<Long, String> failures = new TreeMap<>();
        for (Submission submission : submissions) {
            try {
                if (wanted.test(submission)) {
                    grades.put(submission.id, grade(submission));
                }
            } catch (RuntimeException | StackOverflowError e) {
                if (failures.isEmpty()) {
                    LOG.error("Submission " + submission.id + " cannot be graded again. " + FailureLog.stackTrace(e));
                }
                failures.putIfAbsent(submission.memberId, "Submission " + submission.id + ": " + Regrade.reason(e));
            }
        }
        return new Graded(submissions.size(), grades, failures);
    }

    private NewGrade grade(Submission submission) {
        Exercise exercise = family.with(Variant.withKey(submission.variant))
                .orElseGet(() -> family.drawnFor(Mark.variantSeed(submission.memberId, itemId)));
        Question question = new Question(exercise.variant(), submission.answer().source());
        Grade grade = remembered.containsKey(question) ? remembered.get(question) : exercise.grade(question.answer());
        if (remembered.size() < REMEMBERED && submission.answerText.length() < LONGEST_REMEMBERED) {
            remembered.put(question, grade);
        }
        return new NewGrade(exercise.variant().key(), grade);
    }
}
