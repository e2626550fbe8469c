package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** How many of the model-written wrong answers get a hint that locates or explains their mistake. */
class HintCoverageTest {
    private static final Set<Hint.Kind> GENERAL = Set.of(Hint.Kind.DEFINITION, Hint.Kind.DIRECTION, Hint.Kind.WORDS);

    private static boolean isExplained(WrongAnswer answer) {
        Grade grade = answer.grade();
        assertThat(grade.verdict().difference()).as(answer.toString()).isPresent();
        return grade.hints().stream().anyMatch(hint -> !GENERAL.contains(hint.kind()));
    }

    @Test
    void nearlyEveryMistakeIsLocatedOrExplained() {
        List<WrongAnswer> all = WrongAnswer.all();
        List<WrongAnswer> unexplained =
                all.stream().filter(answer -> !isExplained(answer)).toList();
        assertThat(unexplained).hasSizeLessThanOrEqualTo(all.size() / 20);
        assertThat(unexplained)
                .filteredOn(WrongAnswer::isRegex)
                .hasSizeLessThanOrEqualTo(
                        (int) all.stream().filter(WrongAnswer::isRegex).count() / 10);
    }
}
