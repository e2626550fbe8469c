package dev.nerode.grading.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakeClassesTest {
    private static final List<Alphabet> ALPHABETS = List.of(
            Samples.AB,
            Samples.AB,
            Alphabet.of("a"),
            Alphabet.of("abc"),
            Alphabet.ofSymbols(List.of("if", "\"", "\\")));

    private static Dfa compile(String condition, Alphabet alphabet) {
        return minimal(ConditionCompiler.compile(condition, alphabet, Dialect.TEXTBOOK, new Notes(), Budget.standard())
                .toDfa(Budget.standard()));
    }

    private static Dfa minimal(Dfa dfa) {
        return Minimisation.minimise(dfa.reachable(Budget.standard()), Budget.standard());
    }

    private static List<Hint> find(Dfa target, Dfa answer) {
        return MistakeClasses.find(
                new Target(target, Optional.empty(), Dialect.TEXTBOOK), answer, Sentences.Subject.AUTOMATON);
    }

    private static List<Hint> classes(Grade grade) {
        return grade.hints().stream()
                .filter(hint -> hint.kind() == Hint.Kind.MISSING_WORDS || hint.kind() == Hint.Kind.EXTRA_WORDS)
                .toList();
    }

    private static List<Word> firstWords(Alphabet alphabet, int count) {
        return Shortlex.first(
                Dfa.allWords(alphabet, Budget.standard()), alphabet.size() == 1 ? 60 : count, Budget.standard());
    }

    private static boolean accepts(Dfa dfa, Word word) {
        return dfa.isAccepting(dfa.stateAfter(word));
    }

    private static void assertExact(Hint hint, Dfa target, Dfa answer) {
        Dfa words = compile(hint.condition().orElseThrow(), target.alphabet());
        boolean missing = hint.kind() == Hint.Kind.MISSING_WORDS;
        assertThat(firstWords(target.alphabet(), 1000))
                .as(hint.text())
                .noneMatch(word ->
                        accepts(words, word) && accepts(target, word) == missing && accepts(answer, word) == missing);
        Dfa claimed = Product.of(words, target, (p, q) -> p && q == missing, Budget.standard());
        assertThat(Shortlex.first(claimed, 20, Budget.standard()))
                .as(hint.text())
                .hasSizeGreaterThan(1)
                .allMatch(word -> accepts(answer, word) != missing);
        assertThat(words).as(hint.text()).isNotEqualTo(target).isNotEqualTo(target.complement());
        if (Reachability.isFinite(words, Budget.standard())) {
            assertThat(hint.condition().orElseThrow()).matches("length [<=]= \\d+");
        }
    }

    @Test
    void everyClaimHoldsWordByWord() {
        List<Hint> all = new ArrayList<>();
        Property.holds(400, random -> {
            Alphabet alphabet = Property.pick(random, ALPHABETS);
            Dfa target = minimal(Samples.dfa(random, alphabet, 2 + random.nextInt(5)));
            Dfa answer = minimal(
                    switch (random.nextInt(3)) {
                        case 0 -> Samples.slipped(random, target);
                        case 1 -> Samples.dfa(random, alphabet, 2 + random.nextInt(4));
                        default ->
                            Samples.nfa(random, alphabet, 2 + random.nextInt(3)).toDfa(Budget.standard());
                    });
            List<Hint> hints = find(target, answer);
            hints.forEach(hint -> assertExact(hint, target, answer));
            all.addAll(hints);
        });
        assertThat(all.stream().map(Hint::condition).distinct()).hasSizeGreaterThan(50);
    }

    @Test
    void everyClaimAboutTheWrongAnswersHolds() {
        for (WrongAnswer wrong : WrongAnswer.all()) {
            Dfa answer = wrong.exercise()
                    .read(wrong.source(), new Notes())
                    .compile(Budget.standard())
                    .toDfa(Budget.standard());
            classes(wrong.grade())
                    .forEach(hint ->
                            assertExact(hint, wrong.exercise().minimalDfa().orElseThrow(), answer));
        }
    }

    /** Otherwise the search would pass over true classes, and the English would not say what was proved. */
    @ParameterizedTest
    @CsvSource({"a, a", "ab, a", "abcd, bc"})
    void aWordHasExactlyTheTraitsWhoseConditionsItMeets(String symbols, String alike) {
        Alphabet alphabet = Alphabet.of(symbols);
        SymbolSets sets = new SymbolSets(
                compile("ends(\"a\")", alphabet),
                compile("ends(oneOf(\"" + alike + "\"))", alphabet),
                Budget.standard());
        Map<Word, Set<Trait>> traits = new HashMap<>();
        for (Word word : firstWords(alphabet, 400)) {
            Trait.of(word, sets, traits.computeIfAbsent(word, key -> new HashSet<>())::add);
        }
        traits.values().stream().flatMap(Set::stream).distinct().forEach(trait -> {
            for (boolean holds : trait.canBeNegated() ? List.of(true, false) : List.of(true)) {
                TraitText text = new TraitText(trait, holds, sets);
                Dfa words = compile(text.condition(), alphabet);
                assertThat(traits.entrySet())
                        .as(text.condition() + ": " + text.english())
                        .allMatch(entry -> accepts(words, entry.getKey())
                                == (entry.getValue().contains(trait) == holds));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
                    ab; not contains("bb"); (a+ba)*; ends("b"); It misses every word of the language that ends with `b`.
                    ab; count("b") % 2 == 1; b(bb)*; contains("a"); It misses every word of the language that contains `a`.
                    ab; count("a") >= 2; b*ab*ab*; count("a") >= 3; It misses every word of the language that has at least three `a`s.
                    ab; not ends("ab"); Σ*(aa+ba+bb); length <= 1; It misses every word of the language that has at most one symbol.
                    ab; length % 2 == 0; (aa+bb)*; some run("a"): length % 2 == 1; It misses every word of the language that has an odd-length block of `a`s.
                    ab; count(run) == 3; a*b*a*+b*a*b*; count(run) <= 2; It wrongly matches every word outside the language that has at most two blocks of equal symbols.
                    ab; ends("abb"); Σ*abbΣ*; contains("abb"); It matches every word that contains `abb`, even those outside the language.
                    ab; starts("a"); S -> aT | bT/T -> aT | bT | ε; length >= 1; It generates every word that is not empty, even those outside the language.
                    a; length % 2 == 0; (aaaa)*; length % 4 != 0; It misses every word of the language that has a length that is not a multiple of 4.
                    [a-c, 0-9]; contains("a"); (a+b+c)*a(a+b+c)*; contains(oneOf("0123456789")); It misses every word of the language that contains a digit.
                    [open, close]; starts("open"); open close*; count("open") >= 2; It misses every word of the language that has at least two `open`s.
                    ab; contains("aa"); ∅; all; It matches no word at all, so it misses every word of the language.
                    ab; contains("aa"); Σ*; all; It matches every word, even those outside the language.
                    ab; contains("aa"); b; all; It misses every word of the language.
                    """)
    void theSimplestClassIsNamed(String alphabet, String target, String answer, String condition, String text) {
        assertThat(classes(grade(alphabet, target, answer))).singleElement().satisfies(hint -> {
            assertThat(hint.text()).isEqualTo(text);
            assertThat(hint.condition()).contains(condition);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
                    one word is no class; length % 2 == 0; ΣΣ(ΣΣ)*
                    nor are two that share nothing simple; length > 0; Σ+ΣΣ+ΣΣΣΣΣ*+aaa+aab+abb+baa+bba+bbb
                    the complement has its own hint; contains("aa"); (b+ab)*(ε+a)
                    all words would be the target; all; ∅
                    all words would be its complement; none; Σ*
                    """)
    void someMistakesHaveNoClass(String why, String target, String answer) {
        Grade grade = grade("ab", target, answer);
        assertThat(grade.verdict().difference()).isPresent();
        assertThat(classes(grade)).as(why).isEmpty();
    }

    @Test
    void aTargetIsNotRestatedWithAnException() {
        Dfa target = compile("contains(\"ab\") or words(\"bbbb\", \"aaaaaaaaaaaaaaa\")", Samples.AB);
        Dfa answer = compile("words(\"bbbb\", \"aaaaaaaaaaaaaaa\")", Samples.AB);
        assertThat(find(target, answer)).singleElement().satisfies(hint -> {
            assertExact(hint, target, answer);
            assertThat(compile(hint.condition().orElseThrow(), Samples.AB))
                    .isNotEqualTo(compile("contains(\"ab\")", Samples.AB));
        });
    }

    @Test
    void theLargestAlphabetWithTheLongestSymbolsFitsTheBudget() {
        Alphabet alphabet = Alphabet.ofSymbols(IntStream.range(100, 356)
                .mapToObj(number -> "s".repeat(29) + number)
                .toList());
        String first = SymbolSets.literal(alphabet.symbol(7));
        String last = SymbolSets.literal(alphabet.symbol(200));
        Dfa target = compile("count(" + first + ") % 3 == 1", alphabet);
        Dfa answer = compile("count(" + first + ") % 3 == 1 and not ends(" + last + ")", alphabet);
        assertThat(find(target, answer)).map(Hint::condition).containsExactly(Optional.of("ends(" + last + ")"));
    }

    @Test
    void manySymbolsThatAllDifferFitTheBudget() {
        Alphabet alphabet = Alphabet.of("abcdefghijklmnopqrstuvwxyz");
        Dfa target = compile("at(1) == at(-1)", alphabet);
        Dfa answer = compile("at(1) == at(-1) and length > 1", alphabet);
        assertThat(find(target, answer)).map(Hint::condition).containsExactly(Optional.of("length == 1"));
    }

    private static Grade grade(String alphabet, String target, String answer) {
        return ExerciseFile.read(
                        "title: T\nprompt: P\nanswer: [regex, grammar]\nalphabet: " + alphabet + "\ntarget: "
                                + Json.object().textNode(target),
                        SourceJson.NO_FILES)
                .grade(Source.file(answer.replace('/', '\n')));
    }
}
