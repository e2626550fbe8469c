package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.answer.Feedback;
import dev.nerode.server.library.ExerciseVersion;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A submission's grade as it stood before a regrade. */
@Entity
public class EarlierGrade extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long submissionId;
    public long versionId;
    public String verdict = "";
    public String resultJson = "";
    public @Nullable BigDecimal credit;
    public Instant replacedAt = Instant.now();

    static void keep(Submission submission) {
        EarlierGrade earlier = new EarlierGrade();
        earlier.submissionId = submission.id;
        earlier.versionId = submission.versionId;
        earlier.verdict = submission.verdict;
        earlier.resultJson = submission.resultJson;
        earlier.credit = submission.credit;
        earlier.persist();
    }

    public String summary() {
        return Feedback.heading(verdict)
                + (credit == null ? "" : ", " + Spreadsheet.number(credit.movePointRight(2)) + "%");
    }

    public int versionNumber() {
        return ExerciseVersion.ordinalOf(versionId);
    }
}
