package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Verdict;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a new version of an exercise makes of a stored answer, and the key of the variant that graded it. */
public record NewGrade(String variant, Grade grade) {
    /** An answer that used no attempt is taken up again only if it is now right. */
    boolean replaces(Submission submission) {
        return submission.attempt().usedUp() || grade.verdict().isRight();
    }

    /**
     * The least that the answer stays worth. One that cannot be decided now has not been shown to be worse than it was.
     */
    @Nullable
    BigDecimal floor(Submission submission, boolean neverLower) {
        return neverLower || grade.verdict() instanceof Verdict.Undecided ? submission.credit : null;
    }

    /** The attempt that the submission becomes. {@code notes} has the item's notes by their mistakes. */
    Attempt appliedTo(Submission submission, Map<String, MistakeNote> notes, boolean neverLower) {
        if (!replaces(submission)) {
            return submission.attempt();
        }
        String mistake = Submission.mistakeIn(grade);
        BigDecimal credit =
                Submission.worth(grade, Optional.ofNullable(notes.get(mistake)), floor(submission, neverLower));
        return new Attempt(
                submission.id,
                submission.memberId,
                submission.versionId,
                grade.verdict().id(),
                mistake,
                credit,
                submission.receivedAt,
                submission.automatic);
    }
}
