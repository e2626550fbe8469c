package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.repair.Repair;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintTest {
    private static List<String> hints(Exercise exercise, String answer, Hint.Kind kind) {
        return exercise.grade(Source.file(answer)).hints().stream()
                .filter(hint -> hint.kind() == kind)
                .map(Hint::text)
                .toList();
    }

    private static Exercise condition(String text) {
        return CreditTest.exercise("ab", "language", text, "answer: [regex, dfa, grammar]");
    }

    @Test
    void aSlipIsPointedToAndExplained() {
        Exercise exercise = condition("contains(\"aba\")");
        String answer = "a b\n->q0 q1 q0\nq1 q0 q2\nq2 q3 q0\n*q3 q3 q3";
        assertThat(exercise.grade(Source.file(answer)).hints())
                .map(Hint::text)
                .containsExactly(
                        "One change would make it right. Look at the `a` arrow from `q1`.",
                        "`ε` and `aa` both lead to `q0`, yet adding `ba` puts one in the language and not the other. They need different states.",
                        "It is too strict: all that it accepts is in the language, but it misses some words.",
                        "It also rejects `aabaa`, `aabab` and `baaba`, which are in the language.");
        assertThat(hints(exercise, answer.replace("q2 q3 q0", "q2 q3 -"), Hint.Kind.REPAIR))
                .containsExactly(
                        "Two changes would make it right. Look at the `a` arrow from `q1` and at what happens in `q2` on `b`.");
        assertThat(hints(exercise, "a b\n->*p q p\n*q q r\n*r s p\ns s s", Hint.Kind.REPAIR))
                .containsExactly("Accepting and rejecting are swapped.");
        assertThat(hints(exercise, "a+b*aba(a+b)*", Hint.Kind.REPAIR))
                .containsExactly("One change would make it right. Look at the first `a+b` as a whole.");
        assertThat(hints(exercise, "S -> aS | bS | abaT\nT -> aT | ε", Hint.Kind.REPAIR))
                .containsExactly("One change would make it right. Look at the rules with `T`.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "contains(\"aba\"); Σ*aba; the words that end with `aba`",
                "count(\"a\") >= 2; Σ*aΣ*aΣ*aΣ*; have more than 2 occurrences of `a`",
                "starts(\"a\") and ends(\"b\"); aΣ*+Σ*b; start with `a` or end with `b`",
                "starts(\"a\") and not ends(\"b\"); aΣ*; one more condition",
                "at(-3) == \"a\"; Σ*aΣ; `a` as their second symbol from the end",
                "length % 3 == 0; Σ(ΣΣΣ)*; leaves the remainder 1 when divided by 3",
                "every \"a\": after(starts(\"b\")); (b+ba)*; every occurrence of `a` is directly preceded by `b`",
                "every run(\"a\"): length == 2; (ε+Σ*b)aa(ε+bΣ*); have at least one run of `a` that has exactly 2 symbols",
                "no prefix: \"ab\"; ε+a+Σ*aa+b+Σ*bb+Σ*ba; have no suffix that is `ab`",
                "starts(\"a\") iff ends(\"a\"); ε+a+aΣ*a+bΣ*; both directions",
                "contains(\"a\"); b*; the complement",
                "regex(\"aab*\"); b*aa; the reverse",
                "regex(\"(ab)*\"); ab(ab)*; every word but one"
            })
    void aMisreadingIsSaidInEnglish(String target, String answer, String says) {
        assertThat(hints(condition(target), answer, Hint.Kind.MISREADING))
                .singleElement()
                .asString()
                .contains(says);
    }

    @Test
    void aMissingMarkIsPointedToBeforeAnEpsilonMoveThatWouldAlsoDo() {
        Exercise exercise = CreditTest.exercise("ab", "language", "ends(\"aa\") or ends(\"bb\")", "answer: nfa");
        assertThat(hints(exercise, "a b\n->s s,p s,q\np x -\nq - y\n*x - -\ny - -", Hint.Kind.REPAIR))
                .containsExactly("One change would make it right. Look at what happens to a word that ends in `y`.");
        assertThat(hints(exercise, "a b\n->s s,p s\np x -\n*x - -", Hint.Kind.MISREADING))
                .containsExactly(
                        "It describes exactly the words that end with `aa`. The exercise allows one more case.");
    }

    @Test
    void theSentencesFitTheAnswer() {
        Exercise exercise = condition("contains(\"aba\")");
        assertThat(hints(exercise, "a b\n->p p p", Hint.Kind.DIRECTION)).containsExactly("It is too strict.");
        assertThat(hints(exercise, "a b\n->p p p", Hint.Kind.MISSING_WORDS))
                .containsExactly("It accepts no word at all, so it misses every word of the language.");
        assertThat(hints(exercise, "S -> aS | aba", Hint.Kind.DIRECTION))
                .containsExactly(
                        "It is too strict: all that it generates is in the language, but it misses some words.");
        assertThat(hints(exercise, "S -> aS | aba", Hint.Kind.WORDS))
                .containsExactly("It also does not generate `abab`, `baba` or `aabaa`, which are in the language.");
    }

    @Test
    void anotherDialectIsNamedButNeverTaken() {
        Exercise exercise = condition("regex(\"aa*b\")");
        assertThat(exercise.grade(Source.regex("a+b")).verdict().id()).isEqualTo("different");
        assertThat(hints(exercise, "a+b", Hint.Kind.NOTATION))
                .singleElement()
                .asString()
                .contains("`sipser`");
        assertThat(hints(exercise, "^a{1,}b$", Hint.Kind.NOTATION))
                .singleElement()
                .asString()
                .contains("`programmer`");
        assertThat(hints(exercise, "a+bb", Hint.Kind.NOTATION)).isEmpty();
    }

    @Test
    void aRightDfaHearsOfASmallerOne() {
        assertThat(hints(condition("ends(\"a\")"), "a b\n->p q p\n*q r p\n*r q p", Hint.Kind.SMALLER))
                .containsExactly("A smaller DFA exists: 2 states will do.");
        assertThat(hints(condition("ends(\"a\")"), "a b\n->p q p\n*q q p", Hint.Kind.SMALLER))
                .isEmpty();
    }

    @Test
    void everyWordInAHintIsReplayed() {
        Property.holds(300, random -> {
            Dfa target = Samples.dfa(random, Samples.AB, 2 + random.nextInt(6));
            Dfa answer = Samples.dfa(random, Samples.AB, 2 + random.nextInt(6));
            for (Hint hint : CreditTest.exercise(target, "dfa")
                    .grade(CreditTest.source(CreditTest.named(answer)))
                    .hints()) {
                List<String> words = Pattern.compile("`([abε]+)`")
                        .matcher(hint.text())
                        .results()
                        .map(match -> match.group(1).replace("ε", ""))
                        .toList();
                if (hint.kind() == Hint.Kind.WORDS) {
                    assertThat(words)
                            .isNotEmpty()
                            .allMatch(word ->
                                    Samples.accepts(answer, word) == hint.text().contains("accepts")
                                            && Samples.accepts(target, word) != Samples.accepts(answer, word));
                } else if (hint.kind() == Hint.Kind.MERGED_PREFIXES) {
                    String suffix = words.size() > 2 ? words.get(2) : "";
                    assertThat(words.subList(0, 2))
                            .allMatch(word ->
                                    hint.text().contains("`q" + answer.stateAfter(Word.parse(Samples.AB, word)) + "`"));
                    assertThat(Samples.accepts(target, words.get(0) + suffix))
                            .isNotEqualTo(Samples.accepts(target, words.get(1) + suffix));
                }
            }
        });
    }

    /** Against trying every pair of edits. */
    @Test
    void aRepairHasTheFewestEdits() {
        Property.holds(60, random -> {
            Dfa target = Minimisation.minimise(Samples.dfa(random, Samples.AB, 3), Budget.standard());
            Dfa answer = Samples.dfa(random, Samples.AB, 3);
            Predicate<Dfa> right = dfa -> Samples.counterexample(dfa, target).isEmpty();
            int[] draft = IntStream.range(0, 10)
                    .map(i -> i < 6 ? answer.next(i / 2, i % 2) : i < 9 && answer.isAccepting(i - 6) ? 1 : 0)
                    .toArray();
            for (int edits = 1; edits <= 2 && !right.test(answer); edits++) {
                Stream<int[]> drafts =
                        edits == 1 ? edited(draft) : edited(draft).flatMap(HintTest::edited);
                assertThat(Repair.find(
                                        answer.toNfa(Budget.standard()),
                                        Repair.Moves.DETERMINISTIC,
                                        target,
                                        edits,
                                        Budget.standard())
                                .isEmpty())
                        .isEqualTo(drafts.map(HintTest::dfa).noneMatch(right));
            }
        });
    }

    /** Six moves, where 3 is none; three accepting marks; the initial state. */
    private static Stream<int[]> edited(int[] draft) {
        return IntStream.range(0, 10)
                .boxed()
                .flatMap(part -> IntStream.range(0, part < 6 ? 4 : part < 9 ? 2 : 3)
                        .mapToObj(value -> {
                            int[] copy = draft.clone();
                            copy[part] = value;
                            return copy;
                        }));
    }

    private static Dfa dfa(int[] draft) {
        return Dfa.explore(
                Samples.AB,
                draft[9],
                (state, symbol) -> state == 3 ? 3 : draft[2 * (int) state + symbol],
                state -> state < 3 && draft[6 + (int) state] == 1,
                Budget.standard());
    }

    @Test
    void theVerdictStandsWhenTheHintsRunOutOfBudget() {
        Grade grade = condition("at(-31) == \"a\"").grade(Source.regex("Σ*aΣ^{30}+b"));
        assertThat(grade.verdict().difference().orElseThrow().counterexample()).isEqualTo("b");
        assertThat(Grade.fromJson(grade.toJson())).isEqualTo(grade);
    }
}
