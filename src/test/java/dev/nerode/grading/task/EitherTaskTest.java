package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Grade;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EitherTaskTest {
    /** Says which grader an answer reached. */
    private record Echo() implements EitherTask {
        @Override
        public Sides sides() {
            return new Sides("Yes", "No", "Proof");
        }

        @Override
        public Rules rules() {
            return Rules.only(AnswerForm.REGEX);
        }

        @Override
        public Grade gradeDescription(Source answer) {
            return Grade.right("described");
        }

        @Override
        public List<Question> questions(Responses soFar) {
            return List.of(new Question("words", "Words"), new Question("suffix", "Suffix"));
        }

        @Override
        public Grade grade(Responses responses) {
            return Grade.right("asked " + responses.get("suffix"));
        }

        @Override
        public Optional<Target> target() {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FIELDS, suffix: b, asked b",
        "FILE, /Words: a/suffix: b, asked b",
        "FILE, ```/suffix: b/```, asked b",
        "FILE, suffix = ab/a suffix, described",
        "FILE, initial: p, described",
        "REGEX, suffix: b, described"
    })
    void theFormOfTheAnswerIsTheChoice(Source.Kind kind, String text, String reached) {
        assertThat(new Echo().grade(new Source(kind, text.replace('/', '\n')))).isEqualTo(Grade.right(reached));
    }
}
