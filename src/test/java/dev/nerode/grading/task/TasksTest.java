package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.pumping.PatternLanguage;
import dev.nerode.theory.pumping.RegularOpponent;
import dev.nerode.theory.pumping.Split;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TasksTest {
    private static final Library LIBRARY = Library.bundled();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "words/in-and-out; in: a ab abb/out: b {} bb; unreadable; 0; not one word",
                "words/in-and-out; in: a ab abb/out: b eps bb; different; 83; `ab` is not in the language.",
                "words/in-and-out; in: a a a/out: b eps bb; unreadable; 0; 3 different words",
                "words/shortest-accepted; ababa; different; 0; a shorter word is too",
                "subsets/first-subsets; a b/->p pq p/*pq pq p; different; 50; The row of `pq` is wrong: on `b`, the NFA can get from there to `q`.",
                "subsets/first-subsets; a b/->{p} {q,p} {p}/{p,q} {p,q} {p,q}; different; 50; accepts exactly if",
                "subsets/first-subsets; a b/->x y x/*y y y; unreadable; 0; Name each state by its subset",
                "subsets/with-epsilon-moves; a b/->{p} {p} ∅/∅ ∅ ∅; different; 0; not the initial subset",
                "minimisation/merge-states; a b/->p q r/q p s/*r s p/*s r q; breaks-rule; 0; `p` and `q` can be merged",
                "minimisation/merge-states; a b/->p p r/*r s p/*s r p; breaks-rule; 45; `r` and `s` can be merged",
                "minimisation/merge-states; a b/->p p r/*r r p/z p p; breaks-rule; 45; No word leads to `z`",
                "minimisation/classes-of-a-suffix; ε a aa; different; 33; `a` and `aa` are in one class",
                "minimisation/classes-of-a-suffix; {b, a}; different; 66; the class of `ab`",
                "minimisation/separate-two-words; bb; different; 0; `babb` and `abbb` are both in",
                "regexes/star-of-a-sum; equal: no/word: aa; different; 30; is in both",
                "regexes/sliding; equal: no/word: b; different; 0; is in neither",
                "regexes/sliding; equal: no; unreadable; 0; The word is missing",
                "words/in-and-out; in: a a a/out: b eps bb; unreadable; 0; You gave 1, not counting repeats",
                "words/in-and-out; in: a aa c/out: b eps bb; unreadable; 0; The word `c` cannot be read",
                "non-regularity/fewer-as-than-bs; word: a^p b^{p+1}/exponent: 2; equal; 100; xyⁱz is `a^5 b^5`",
                "words/shortest-accepted; a^p; unreadable; 0; write each exponent as a number",
                "non-regularity/pump-a-regex; length: 5/x: abb/y: ab; unreadable; 0; does not begin with xy",
                "subsets/with-epsilon-moves; a b/->pq pq r/*r q r/q - r/*qr pq pq; different; 75; The row of `qr`",
                "regexes/derivative-by-ab; (a+b)*abb; different; 0; rejects `b`",
                "closure/product-of-two; a b/->x x y/*y x y; different; 0; accepts `ab`",
                "kleene/regex-to-dfa; a*b(a+b); breaks-rule; 0; this is a regex",
                "non-regularity/pump-a-regex; length: 3/x: a/y: b; different; 0; 3 is not a pumping length",
                "non-regularity/pump-a-regex; length: 5/y: a; different; 50; With i = 0",
                "non-regularity/pump-a-regex; length: 4; unreadable; 0; Nerode chooses `abbaa`",
                "non-regularity/pump-a-regex; length: 4/x: abb/y: aa; unreadable; 0; not a split",
                "non-regularity/fewer-as-than-bs; word: a^4b^5/exponent: 0; different; 50; Another exponent would win",
                "non-regularity/fewer-as-than-bs; word: bbbb/exponent: 0; different; 0; try another word",
                "non-regularity/fewer-as-than-bs; word: aabb/exponent: 0; different; 0; is not in the language",
                "non-regularity/unequal-counts; word: a^3b^4/exponent: 2; different; 0; try another word",
                "non-regularity/as-many-as-as-bs; word: a⁵b⁵/exponent: 0; equal; 100; not a proof"
            })
    void feedback(String id, String answer, String verdict, int percent, String says) {
        Grade grade = LIBRARY.find(id).orElseThrow().exercise().grade(Source.file(answer.replace('/', '\n')));
        assertThat(Sentences.verdict(grade.verdict(), Sentences.Subject.ANSWER)).contains(says);
        assertThat(grade)
                .extracting(
                        found -> found.verdict().id(), found -> found.credit().percent())
                .containsExactly(verdict, percent);
        assertThat(Grade.fromJson(grade.toJson()).result()).isEqualTo(grade.result());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "task: subset; an automaton under `given`",
                "task: equality/given: {regex: a}; two languages",
                "task: minimize/answer: dfa; does not go with",
                "task: suffix/target: {regex: a*}/words: [a, aa]; No suffix separates",
                "task: words/target: {regex: a}/inside: 2; not that many",
                "task: pumping/pattern: a^i b^{j-1}; may not subtract",
                "task: pumping/pattern: a^i/where: i < j; the pattern's variables",
                "task: pumping/pattern: a^i b^i/shortest: true; needs a regular language",
                "task: pump; It must be"
            })
    void anUnsoundTaskIsRefused(String keys, String says) {
        assertThatThrownBy(() -> ExerciseFile.read(
                        "title: T\nprompt: P\nalphabet: ab\n" + keys.replace('/', '\n'), SourceJson.NO_FILES))
                .hasMessageContaining(says);
    }

    @Test
    void aGameThatCannotBeWonIsDoubted() {
        assertThat(ExerciseFile.read(
                                "title: T\nprompt: P\nalphabet: ab\ntask: pumping\npattern: a^i b^j\nwhere: i >= 1",
                                SourceJson.NO_FILES)
                        .task()
                        .doubt())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "4, abb, a, equal, 100",
        "4, ε, a, different, 50",
        "9, abb, a, different, 0",
        "9, ε, a, different, 0",
        "3, a, b, different, 0"
    })
    void theMinimumPumpingLengthMayBeAskedFor(int length, String x, String y, String verdict, int percent) {
        Grade grade = ExerciseFile.read(
                        "title: T\nprompt: P\nalphabet: ab\ntask: pumping\ntarget: abba*\nshortest: true",
                        SourceJson.NO_FILES)
                .grade(Source.file("length: " + length + "\nx: " + x + "\ny: " + y));
        assertThat(grade.verdict().id()).isEqualTo(verdict);
        assertThat(grade.credit().percent()).isEqualTo(percent);
    }

    /** Against the lemma itself, on every word that is short enough to list. */
    @Test
    void theOpponentWinsWheneverTheLengthIsNoPumpingLength() {
        List<Word> words = Samples.wordsUpTo(Samples.AB, 8).stream()
                .map(word -> Word.parse(Samples.AB, word))
                .toList();
        Property.holds(60, random -> {
            Dfa dfa = Minimisation.minimise(Samples.dfa(random, Samples.AB, 2 + random.nextInt(4)), Budget.standard());
            int length = 1 + random.nextInt(3);
            Predicate<Word> in = word -> dfa.isAccepting(dfa.stateAfter(word));
            Predicate<Word> refutes = word -> word.length() >= length
                    && in.test(word)
                    && Split.all(word, length).stream()
                            .noneMatch(split -> IntStream.rangeClosed(0, 6)
                                    .mapToObj(split::pumped)
                                    .allMatch(in));
            new RegularOpponent(dfa, Budget.standard())
                    .unpumpable(length)
                    .ifPresentOrElse(
                            word -> assertThat(word).matches(refutes),
                            () -> assertThat(words).noneMatch(refutes));
        });
    }

    @Test
    void aPatternHasJustItsWords() {
        PatternLanguage language =
                new PatternLanguage("a^i (ab)^{j+1} b^(2i + k)", "i < j <= 2 and k != 1 or k = 3", Samples.AB);
        Set<String> expected = new HashSet<>();
        IntStream.range(0, 1000)
                .filter(n -> (n / 100 < n / 10 % 10 && n / 10 % 10 <= 2 && n % 10 != 1) || n % 10 == 3)
                .forEach(n -> expected.add(
                        "a".repeat(n / 100) + "ab".repeat(n / 10 % 10 + 1) + "b".repeat(2 * (n / 100) + n % 10)));
        assertThat(Samples.wordsUpTo(Samples.AB, 11))
                .allMatch(word ->
                        language.contains(Word.parse(Samples.AB, word), Budget.standard()) == expected.contains(word));
    }
}
