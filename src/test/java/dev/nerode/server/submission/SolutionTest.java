package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.solution.ModelAnswer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SolutionTest {
    private static Exercise exercise(String answer, String target) {
        return ExerciseFile.read(
                "title: T\nprompt: P\nalphabet: ab\nanswer: " + answer + "\ntarget: " + target,
                UnaryOperator.identity());
    }

    @Test
    void aRegexExerciseLeadsWithARegexAndIsWorkedOutOnce() {
        Exercise exercise = exercise("regex", "contains('aba')");
        Solution solution = Solution.of(exercise);
        assertThat(solution.answer()).map(ModelAnswer::text).hasValue("(a+b)*aba(a+b)*");
        assertThat(solution.drawn()).isEmpty();
        assertThat(solution.minimal().orElseThrow().meanings()).hasSize(4);
        assertThat(Solution.of(exercise)).isSameAs(solution);
    }

    @Test
    void nothingIsShownTwice() {
        Solution dfa = Solution.of(exercise("dfa", "contains('aba')"));
        assertThat(dfa.drawn().orElseThrow().meanings()).hasSize(4);
        assertThat(dfa.minimal()).isEmpty();
        assertThat(Solution.of(exercise("regex", "a*b")).target()).isEmpty();
    }

    @Test
    void withoutAnAnswerTheMinimalDfaIsStillShown() {
        Solution solution = Solution.of(exercise("dfa\nmaxStates: 2", "contains('aba')"));
        assertThat(solution.answer()).isEmpty();
        assertThat(solution.minimal()).isPresent();
        assertThat(solution.hasContent()).isTrue();
    }
}
