package dev.nerode.grading.shortanswer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.QuestionTask;
import dev.nerode.grading.task.Responses;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortAnswersTest {
    private static final Library LIBRARY = Library.bundled();
    private static final String NFA = "given: {table: \"a b\\n->p p,q p\\nq - r\\n*r - -\"}";

    private static Exercise bundled(String name) {
        return LIBRARY.find("running-automata/" + name).orElseThrow().exercise();
    }

    private static Exercise written(String keys) {
        return ExerciseFile.read("title: T\nprompt: P\nalphabet: ab\n" + keys.replace('/', '\n'), name -> "");
    }

    private static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(Source.file(answer.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                all-runs-at-once | set1: tqp/set2: s, p/set3: [p s t] | equal | 100 | Every set is right.
                all-runs-at-once | set1: t/set2: p s/set3: p s t | different | 67 | only accepting states
                all-runs-at-once | set1: p q t/set2: p s t/set3: p s t | different | 67 | `{p,s,t}` is not the set of states reached on `abb`: it has too many states.
                all-runs-at-once | set1: p q t/set2: p q r s/set3: p s t | different | 67 | all the states on the way
                all-runs-at-once | set1: p q t/set2: p s/set3: s t | different | 75 | After `ab` you should have `{p,r,s}`.
                all-runs-at-once | set1: p q t | different | 33 | reached on `abb` is not given. 1 later set is wrong or missing too.
                runs-with-epsilon-moves | set1: q0/set2: q3 q4/set3: q4 q0/set4: {} | different | 33 | too few states
                all-runs-at-once | set1: p q t/set2: x | unreadable | 0 | reached on `abb`: `x` is not a state.
                all-runs-at-once | set1: | unreadable | 0 | Give a set of states first.
                all-runs-at-once | set1: pqrst/set2: pqrst/set3: pqrst | different | 0 | no nearer
                runs-with-epsilon-moves | set1: q0 q1/set2: q3 q4/set3: {}/set4: {} | different | 50 | An ε move leads out
                runs-with-epsilon-moves | set1: ∅/set2: ∅/set3: ∅/set4: ∅ | different | 0 | too few states
                every-closure | set1: q r | different | 5 | the states that it starts from
                every-closure | set1: p/set2: q/set3: r/set4: s/set5: t | different | 0 | until nothing new turns up
                every-closure | set1: pqr/set2: qr/set3: qr/set4: qrst/set5: {} | different | 80 | ε-closure of `t`
                every-closure | set1: pqr/set2: qrt/set3: qr/set4: qrst/set5: t | different | 75 | from `q` of ε moves alone
                every-closure | E(t) = {t}/E(s) = qrst/ECLOSE({r}) = {q,r}/E(q) = {q,r}/set1: E(p) = {p,q,r} | equal | 100 | Every set
                every-closure | E(q) = {p,q,r}/E(p) = {q,r} | different | 5 | `{q,r}` is not the ε-closure of `p`
                every-closure | set1: E(q) = {p,q,r}/set2: E(p) = {q,r} | unreadable | 0 | is labelled as another set
                every-closure | set1: {p} ∪ {q,r} | unreadable | 0 | without the working
                all-runs-at-once | δ(p, ababb) = {p,s,t}/δ*({p}, ab^2) = {p,s}/set1: p q t | equal | 100 | Every set
                all-runs-at-once | set1: p q t/set2: δ(p, ababb) = {p,s} | unreadable | 0 | is labelled as another set
                which-words-are-accepted | accepted: a, aa/rejected: ab | unreadable | 0 | List only the words
                which-words-are-accepted | {baaba, b^2a^2, aba, aa, a} | equal | 100 | Every word
                which-words-are-accepted | a aa aba bbaa | different | 64 | that you left out is in the language
                which-words-are-accepted | eps a aa aba bbaa baaba | different | 64 | Check `ε`, `a` and `aa` again
                which-words-are-accepted | a aa ab aba abaa baaa baab bbaa baaba | different | 4 | visits an accepting state
                which-words-are-accepted | accepted: none | different | 0 | no nearer
                which-words-are-accepted | accepted: a, none of them | unreadable | 0 | but not both
                which-words-are-accepted | a b | unreadable | 0 | `b` is not one of the words
                which-words-are-accepted | accepted: | unreadable | 0 | Choose the words first
                """)
    void anAnswerGetsItsVerdictCreditAndFeedback(String name, String answer, String verdict, int percent, String said) {
        Grade grade = grade(bundled(name), answer);
        assertThat(grade.toJson()).contains(said);
        assertThat(grade.verdict().id()).isEqualTo(verdict);
        assertThat(grade.credit().percent()).isEqualTo(percent);
    }

    @Test
    void tickingAtRandomEarnsNextToNothingAndTickingEverythingNothing() {
        Exercise exercise = bundled("which-words-match");
        Question question =
                ((QuestionTask) exercise.task()).questions(Responses.NONE).get(0);
        List<String> words = question.choices().subList(0, 10);
        List<Integer> credits = IntStream.range(1, 1 << words.size())
                .mapToObj(ticks -> IntStream.range(0, words.size())
                        .filter(i -> (ticks >> i) % 2 == 1)
                        .mapToObj(words::get)
                        .collect(Collectors.joining(", ")))
                .map(answer -> grade(exercise, answer).credit().percent())
                .toList();
        IntSummaryStatistics all = credits.stream().mapToInt(credit -> credit).summaryStatistics();
        assertThat(all.getAverage()).isBetween(4.9, 5.1);
        assertThat(credits).containsOnlyOnce(100).endsWith(0);
    }

    @Test
    void eachLevelOfFeedbackShowsMoreButNoneTheAnswer() {
        Grade grade = grade(bundled("all-runs-at-once"), "set1: p q t/set2: p s/set3: s t");
        assertThat(grade.upTo(Disclosure.Level.VERDICT).toJson()).doesNotContain("ababb", "{p");
        assertThat(grade.upTo(Disclosure.Level.COUNTEREXAMPLE).toJson())
                .contains("`ababb`: it has too few states")
                .doesNotContain("{p");
        assertThat(grade.toJson()).contains("{p,r,s}").doesNotContain("{p,s,t}");
        assertThat(grade(written("task: reached/words: [abab, ab]/" + NFA), "set1: q")
                        .toJson())
                .doesNotContain("{p,r}");
    }

    @Test
    void aChoiceThatFollowsAWrongRuleOfAcceptanceIsToldSo() {
        Exercise exercise = written(
                "task: accepted/words: [a, aa, b, bb]/given: {table: \"a b ε\\n->p q,r r -\\nq q - r\\n*r - - -\"}");
        assertThat(grade(exercise, "a b").toJson()).contains("without any ε move");
        assertThat(grade(exercise, "b").toJson()).contains("One such run is enough");
    }

    @ParameterizedTest
    @CsvSource({"task: reached/words: ab, set1: {p;r}", "task: accepted/words: a, accepted: none of them"})
    void anExerciseWithoutASolutionGetsItsRightAnswerAsOne(String keys, String solution) {
        Exercise exercise = written(keys + "/" + NFA);
        assertThat(exercise.solution().orElseThrow().text()).isEqualTo(solution.replace(';', ',') + "\n");
        assertThat(grade(exercise, solution).verdict().isRight()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                task: reached/NFA | The key `words` is missing.
                task: reached/words: [a, a]/NFA | words: List from 1 to 20 different words.
                task: reached/words: a/given: {regex: a} | It needs an automaton
                task: reached/words: a/given: {automaton: {states: [p], initial: [p], accepting: [], transitions: [[p, ab, p]]}} | given: For this task, an arrow
                task: reached/words: a/given: {automaton: {states: ["p,q"], initial: ["p,q"], accepting: [], transitions: []}} | given: Students type sets
                task: epsilon-closure/states: [p, x]/NFA | states: `x` is not a state.
                task: accepted/words: [a, ab]/accepts: ab/NFA | would give this task away
                """)
    void anExerciseThatCannotBeAnsweredIsRefused(String keys, String fault) {
        assertThatThrownBy(() -> written(keys.replace("NFA", NFA))).hasMessageContaining(fault);
    }
}
