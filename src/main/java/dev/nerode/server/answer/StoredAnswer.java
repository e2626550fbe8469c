package dev.nerode.server.answer;

import dev.nerode.format.model.Source;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The columns that every kind of attempt has: the answer as typed, and what the grader said. */
@MappedSuperclass
public abstract class StoredAnswer extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public Instant receivedAt = Instant.EPOCH;

    @Enumerated(EnumType.STRING)
    public Source.Kind answerKind = Source.Kind.REGEX;

    public String answerText = "";
    public String fileName = "";

    /** The key of the variant that it answers. */
    public String variant = "";
    /** The id of the verdict in {@link #resultJson}, for queries. */
    public String verdict = "";

    public String resultJson = "";

    public Answer answer() {
        return new Answer(new Source(answerKind, answerText), fileName);
    }

    public Grade grade() {
        return Grade.fromJson(resultJson);
    }

    public void keep(Answer answer, Instant received) {
        answerKind = answer.source().kind();
        answerText = answer.source().text();
        fileName = answer.fileName();
        receivedAt = received.truncatedTo(ChronoUnit.MICROS);
    }

    public void keep(Grade grade) {
        verdict = grade.verdict().id();
        resultJson = grade.toJson();
    }

    /** What tells this attempt from its neighbours in a list. */
    public String summary() {
        return summary(grade());
    }

    /** {@code shown} is as much of its grade as may be seen. */
    String summary(Grade shown) {
        return answer().summary()
                + shown.verdict()
                        .difference()
                        .map(wrong -> ", wrong on " + Text.quote(Sentences.shown(wrong.counterexample())))
                        .orElse("");
    }

    public String heading() {
        return Feedback.heading(verdict);
    }
}
