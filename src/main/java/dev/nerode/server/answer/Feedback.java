package dev.nerode.server.answer;

import dev.nerode.format.model.Description;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.server.web.Markup;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a page shows about one answer. It is made from the stored result and the answer alone, never from the target.
 *
 * @param verdict the verdict's id, for styling
 * @param sentences the verdict, and then the counterexample if the verdict does not give it
 * @param otherDirection the first mistake of the opposite kind, which the picture does not trace
 * @param answerText what the hints' places refer to
 * @param ladder the hints, if they are shown one rung at a time; empty if they are shown at once
 */
public record Feedback(
        String verdict,
        String heading,
        List<String> sentences,
        Optional<String> otherDirection,
        List<Hint> hints,
        List<Rung> ladder,
        String answerText,
        String toCome,
        String credit,
        List<String> notes,
        Optional<Picture> picture,
        Alphabet alphabet) {
    public static Feedback of(Exercise exercise, Answer answer, Grade grade, FeedbackVisibility visibility) {
        return visibility
                .of(grade)
                .map(shown -> of(exercise, answer, shown, visibility.toCome(), true))
                .orElseGet(() -> saved(grade.notes()));
    }

    /** The notes depend on the answer alone, so they give no result away, and its author may still act on them. */
    private static Feedback saved(List<String> notes) {
        return plain(
                FeedbackVisibility.SAVED,
                "Your answer is saved. You will see how it did once everyone has finished.",
                notes);
    }

    /** For staff, who are not the answer's author. */
    public static Feedback aboutAnother(Exercise exercise, Answer answer, Grade grade) {
        return of(exercise, answer, grade, "", false);
    }

    private static Feedback of(Exercise exercise, Answer answer, Grade result, String toCome, boolean own) {
        Verdict verdict = result.verdict();
        Optional<Description> description =
                verdict instanceof Verdict.Unreadable || !exercise.task().isDescription(answer.source())
                        ? Optional.empty()
                        : read(exercise, answer);
        Sentences.Subject subject = description
                .map(Sentences.Subject::of)
                .map(kind -> own ? kind : kind.ofAnother())
                .orElse(Sentences.Subject.ANSWER);
        List<String> sentences = new ArrayList<>(List.of(Sentences.verdict(verdict, subject)));
        verdict.difference()
                .filter(different -> verdict instanceof Verdict.BreaksRule)
                .ifPresent(different -> sentences.add(Sentences.counterexample(different, subject)));
        Optional<Picture> picture = description.flatMap(
                read -> Picture.of(read, verdict.difference().map(Verdict.Different::counterexample)));
        boolean wrong = verdict.isJudged() && !verdict.isRight();
        return new Feedback(
                verdict.id(),
                heading(verdict.id()),
                sentences,
                verdict.difference().flatMap(different -> Sentences.otherDirection(different, subject)),
                result.hints(),
                own && wrong ? Rung.ladder(result.hints()) : List.of(),
                answer.source().text(),
                wrong ? toCome : "",
                result.credit().line(),
                result.notes(),
                picture,
                exercise.alphabet());
    }

    /** For what could not even be taken in as an answer. */
    public static Feedback notTaken(String reason) {
        return plain("unreadable", reason, List.of());
    }

    private static Feedback plain(String verdict, String sentence, List<String> notes) {
        return new Feedback(
                verdict,
                heading(verdict),
                List.of(sentence),
                Optional.empty(),
                List.of(),
                List.of(),
                "",
                "",
                "",
                notes,
                Optional.empty(),
                Alphabet.of(""));
    }

    /** A sentence of this feedback, with each word over the alphabet marked so that a script can run it. */
    public RawString marked(String sentence) {
        return Markup.withWords(
                sentence,
                code -> code.equals("ε") ? Optional.of("") : Optional.of(code).filter(alphabet::spells));
    }

    /** Only these two kinds of hint quote words; what the others quote is a part of the answer. */
    public RawString markedHint(Hint hint) {
        return List.of("words", "merged-prefixes").contains(hint.kind().id())
                ? marked(hint.text())
                : Markup.withWords(hint.text(), code -> Optional.empty());
    }

    /** The student's own text, with the places that the hint points to. */
    public List<Excerpt> excerpts(Hint hint) {
        return Excerpt.around(answerText, hint.spans());
    }

    /** An {@code unreadable} answer may be legible and still not be an answer, as with an illegal move in a game. */
    public static String heading(String verdict) {
        return switch (verdict) {
            case "equal" -> "Correct";
            case "different" -> "Not yet";
            case "breaks-rule" -> "Breaks a rule";
            case "unreadable" -> "Not checked";
            case FeedbackVisibility.SAVED -> "Saved";
            default -> "Not decided";
        };
    }

    /** Empty if the exercise has since changed so that the answer no longer reads. */
    private static Optional<Description> read(Exercise exercise, Answer answer) {
        try {
            return Optional.of(exercise.read(answer.source(), new Notes()));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
