package dev.nerode.server.practice;

import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.answer.StoredAnswer;
import dev.nerode.server.answer.Workspace;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An answer to a practice exercise. It belongs to an account, or else to a guest's browser. */
@Entity
public class PracticeAttempt extends StoredAnswer {
    /** Empty if it belongs to an account. */
    public String browser = "";

    public @Nullable Long accountId;
    public String exercise = "";
    /** The size of its answer and result, in thousands of characters and rounded up. */
    public int weight;

    void weigh() {
        weight = (answerText.length() + resultJson.length()) / 1000 + 1;
    }

    Workspace.Worth worth() {
        Grade grade = grade();
        return grade.verdict().isJudged()
                ? new Workspace.Worth(grade.credit().percent() + "% credit", false, false, false)
                : Workspace.Worth.NONE;
    }

    static List<PracticeAttempt> latest(PracticeOwner owner, String exercise, String variant, int most) {
        return find(
                        owner.condition() + " and exercise = ?2 and variant = ?3 order by id desc",
                        owner.key(),
                        exercise,
                        variant)
                .range(0, most - 1)
                .list();
    }

    static Optional<PracticeAttempt> owned(PracticeOwner owner, String exercise, long id) {
        return find(owner.condition() + " and exercise = ?2 and id = ?3", owner.key(), exercise, id)
                .firstResultOptional();
    }

    static long countOf(PracticeOwner owner, String exercise, String variant) {
        return count(owner.condition() + " and exercise = ?2 and variant = ?3", owner.key(), exercise, variant);
    }

    /** For each variant that they have answered, when they last did so with each verdict. */
    static List<PracticeProgress.Work> work(PracticeOwner owner) {
        return getEntityManager()
                .createQuery(
                        "select exercise, variant, max(receivedAt), verdict from PracticeAttempt where "
                                + owner.condition() + " group by exercise, variant, verdict",
                        Object[].class)
                .setParameter(1, owner.key())
                .getResultList()
                .stream()
                .map(row -> new PracticeProgress.Work(
                        (String) row[0],
                        (String) row[1],
                        (Instant) row[2],
                        "equal".equals(row[3]) ? PracticeProgress.Stage.SOLVED : PracticeProgress.Stage.TRIED))
                .toList();
    }

    /** Gives a browser's attempts to an account, and needs a transaction. */
    static void adopt(String browser, long accountId) {
        update("accountId = ?1, browser = '' where browser = ?2", accountId, browser);
    }
}
