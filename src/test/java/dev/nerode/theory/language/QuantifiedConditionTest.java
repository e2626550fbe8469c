package dev.nerode.theory.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.RandomConditions.Meant;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantifiedConditionTest {
    private static final int TRIES = Integer.getInteger("tries", 400);

    private static FiniteAutomaton compile(String condition, Alphabet alphabet) {
        return ConditionCompiler.compile(condition, alphabet, Dialect.TEXTBOOK, new Notes(), Budget.standard());
    }

    private static FiniteAutomaton compile(String condition) {
        return compile(condition.replace(" ⏎ ", "\n"), Alphabet.of("ab"));
    }

    private static void assertMeans(FiniteAutomaton language, Meant meant, Stream<String> words) {
        assertThat(words.filter(word -> Samples.accepts(language, word) != meant.of(word)))
                .as(meant.text())
                .isEmpty();
    }

    @Test
    void aConditionIsCompiledExactlyOrNotAtAll() {
        AtomicInteger compiled = new AtomicInteger();
        Property.holds(TRIES, random -> {
            String symbols = Property.pick(random, List.of("01", "01", "012"));
            RandomConditions conditions = new RandomConditions(random, symbols);
            Meant meant = conditions.condition(random.nextInt(3), false);
            Condition condition = ConditionParser.parse(meant.text());
            assertThat(English.of(condition)).doesNotContain("  ");
            Optional<FiniteAutomaton> language = Budget.standard()
                    .attempt(
                            3_000_000,
                            budget -> ConditionCompiler.compile(
                                    condition, Alphabet.of(symbols), Dialect.TEXTBOOK, budget))
                    .flatMap(found -> found);
            language.ifPresent(automaton -> {
                compiled.incrementAndGet();
                assertMeans(
                        automaton,
                        meant,
                        Stream.concat(
                                Samples.wordsUpTo(automaton.alphabet(), 7 - symbols.length()).stream(),
                                IntStream.range(6, 15).mapToObj(conditions::word)));
            });
        });
        assertThat(compiled.get()).isGreaterThan(TRIES / 2);
    }

    @Test
    void aBoundOnTheLengthMakesEveryConditionCompile() {
        Property.holds(TRIES, random -> {
            Meant free = new RandomConditions(random, "01").condition(1 + random.nextInt(2), false);
            Meant meant = new Meant(
                    "(" + free.text() + ") and length <= 5",
                    free.holds().and(place -> place.text().length() <= 5));
            Alphabet bits = Alphabet.of("01");
            try {
                assertMeans(compile(meant.text(), bits), meant, Samples.wordsUpTo(bits, 6).stream());
            } catch (RuntimeException e) {
                throw new AssertionError(meant.text(), e);
            }
        });
    }

    @Test
    void shuffleHalfAndRootMeanWhatTheirDefinitionsSay() {
        Alphabet bits = Alphabet.of("01");
        List<String> words = Samples.wordsUpTo(bits, 4);
        Property.holds(60, random -> {
            RandomConditions conditions = new RandomConditions(random, "01");
            Meant meant = conditions.condition(0, false);
            String other = conditions.word(random.nextInt(3));
            String l = "((" + meant.text() + ") and length <= 8)";
            for (Meant operation : List.of(
                    new Meant("sqrt" + l, place -> meant.of(place.text().repeat(2))),
                    new Meant(
                            "half" + l,
                            place -> words.stream()
                                    .anyMatch(rest ->
                                            rest.length() == place.text().length() && meant.of(place.text() + rest))),
                    new Meant(
                            "shuffle(" + l + ", '" + other + "')",
                            place -> without(place.text(), other).stream().anyMatch(meant::of)))) {
                assertMeans(compile(operation.text(), bits), operation, words.stream());
            }
        });
    }

    /** What is left of {@code text} by each way to take {@code part} out as a scattered subword. */
    private static List<String> without(String text, String part) {
        if (part.isEmpty()) {
            return List.of(text);
        }
        List<String> rests = new ArrayList<>();
        for (int i = text.indexOf(part.charAt(0)); i >= 0; i = text.indexOf(part.charAt(0), i + 1)) {
            for (String rest : without(text.substring(i + 1), part.substring(1))) {
                rests.add(text.substring(0, i) + rest);
            }
        }
        return rests;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            count("ab") == count("ba") ~ ()|a|b|a.*a|b.*b
            count("a") >= count("ab") ~ .*
            count("a") >= count("b") and count("b") <= 1 ~ a*|a+ba*|ba+
            count("b") <= 1 implies count("a") == count("b") ~ ()|ab|ba|.*b.*b.*
            regex("a*b?") and count("a") > count("b") ~ a+|aa+b
            every prefix: 0 <= count("a") - count("b") <= 1 ~ (ab)*a?
            (every prefix: count("a") >= count("b")) and no prefix: count("a") > count("b") + 1 ~ (ab)*a?
            every suffix: 0 <= count("a") - count("b") <= 1 ~ a?(ba)*
            every suffix where ends("ab"): abs(count("a") - count("b")) <= 1 and length < 4 ~ ()|b|.*a|.*bb|.?ab
            every factor: count("a") - count("b") <= 1 ~ b*(ab+)*a?
            every factor where length == 2: count("a") == count("b") ~ b?(ab)*a?
            abs(count("a") - count("b")) % 2 == 0 ~ (..)*
            star(count("a") == count("b") and length == 2) ~ (ab|ba)*
            pattern("a^n b^n") and length < 5 ~ ()|ab|aabb
            pattern("a^n b^n") and every prefix: abs(count("a") - count("b")) <= 2 ~ ()|ab|aabb
            pattern("a^i b^j", i >= j, j <= 1) ~ a*|a+b
            pattern("a^i b^j", (i + j) mod 2 = 1) ~ a(aa)*(bb)*|(aa)*b(bb)*
            count(factor) <= 3 ~ .?
            every oneOf("a"): position % 2 == 1 ~ (.b)*.?
            length mod 3 == 1 ~ .(...)*
            length == 4 mod 3 ~ .(...)*
            count("a") = count("b") (mod 2) ~ (..)*
            starts("a") iff ends("a") ~ ()|a|b|a.*a|b.*b
            !starts("a") && (ends("a") || "b") ~ b.*a|b
            star("ab") ~ (ab)*
            contains(regex("ab*a")) and "a" == at(1) ~ ab*a.*
            starts("aa" or "b") ~ (aa|b).*
            subword(regex("aa+b")) ~ .*b.*|.*a.*a.*
            x = starts("a") ⏎ y = x or ends("b") ⏎ y and not x ~ b|b.*b
            d = count("a") - count("b") ⏎ every prefix: 0 <= d and d = 0 or d = 1 ~ (ab)*a?
            let odd = position % 2 == 1; every "a": odd ~ (.b)*.?
            length = 2 ~ ..
            insertions("ab", "a") ~ aab|aba
            deletions("aab") ~ ab|aa
            rotations(regex("a*b")) ~ a*ba*
            half(regex("a*bb")) ~ b|aa+
            sqrt(regex("(aaa)*+abab")) ~ (aaa)*|ab
            """)
    void denotes(String condition, String regex) {
        assertThat(Samples.counterexample(compile(condition), Samples.regex(regex)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            every prefix: count("a") >= 2*count("b") ~ `count("a") - 2*count("b")` grows without bound
            no factor where length > 0: count("a") == count("b") + 3 or length == count("aa") ~ may not be regular
            count(run("a")) == count("aa") ~ `count(run("a")) - count("aa")` grows
            count(factor) == count("a") + 3 ~ `count(factor) - count("a")` grows
            every suffix: 0 <= count("a") - count("b") ~ `count("a") - count("b")` grows without bound
            pattern("a^n b^n") ~ `n` grows without bound
            pattern("a^i b^j", i < j) ~ `i - j` grows without bound
            pattern("a^i", i < j) ~ no variable `j`
            pattern("a^i", length == 2) ~ one-letter variable
            pattern("a^{i-1}") ~ may not subtract
            pattern("c^i") ~ `c` is not in the alphabet
            position == 1 ~ `position` speaks of a quantifier's piece
            before(all) ~ `before` speaks of a quantifier's piece
            every "a": after(before(all)) ~ At character 18: `before` speaks
            every "a": star(position == 1) ~ `position` speaks
            p = position == 1 ⏎ p ~ `position` speaks
            every run("ab"): all ~ exactly one symbol
            every substring: all ~ `prefix`, `suffix`, `factor`, `symbol`, `run` or a word in quotes
            every prefix all ~ `:` should come here
            all prefixes: all ~ Write `every`
            length * length == 4 ~ must be a constant
            2000000000*2000000000*length == 1 ~ too large
            count("a") + count("b") mod 2 == 0 ~ parentheses around what `mod` divides
            count("a") == count("b") mod 2 ~ read in two ways
            all iff all iff all ~ needs parentheses
            x = all ~ no condition follows
            star = all ⏎ star ~ already has a meaning
            x = contains("a" ⏎ x ~ `)` should come here
            value(2, 1) == 0 ~ not a column
            substring("ab") ~ Write `contains("ab")`
            subsequence("ab") ~ Write `subword("ab")`
            prefix("a") ~ Write `starts("a")`
            complement(all) ~ Write `not`
            union(all, none) ~ Write `or`
            all union none ~ Write `or`
            len > 2 ~ Write `length`
            len = 2 ~ Write `length`
            2 < len ~ Write `length`
            even(length) ~ Write `% 2 == 0`
            count("a") is even ~ Write `% 2 == 0`
            |w| == 3 ~ Write `length` for |w|
            length(w) == 3 ~ takes no argument
            oneof("ab") ~ Did you mean `oneOf`?
            """)
    void refusesWithWhatToWrite(String condition, String reason) {
        assertThatThrownBy(() -> compile(condition))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aStrangeNameGetsNoSuggestionBySpelling() {
        assertThatThrownBy(() -> compile("wall(all)")).hasMessageEndingWith("there is no condition `wall`.");
    }

    @Test
    void namesCannotBlowAConditionUp() {
        StringBuilder text = new StringBuilder("x0 = all\n");
        IntStream.range(0, 60).forEach(i -> text.append("x%d = x%d or x%d\n".formatted(i + 1, i, i)));
        assertThatThrownBy(() -> compile(text + "x60")).hasMessageContaining("too long once its names are written out");
    }

    @Test
    void theDeepestAndLongestConditionsAreCompiledOrRefused() {
        for (String quantifier : List.of("some prefix: ", "every symbol: after(")) {
            String closers = quantifier.endsWith("(") ? ")".repeat(22) : "";
            assertThat(Samples.accepts(compile(quantifier.repeat(22) + "all" + closers), "ab"))
                    .isTrue();
        }
        assertThat(Samples.accepts(compile("some suffix: " + "not ".repeat(236) + "'b'"), "ab"))
                .isTrue();
        assertThatThrownBy(() -> compile("some suffix: ".repeat(26) + "all")).hasMessageContaining("250 levels");
        assertThat(Samples.accepts(compile("length" + " + length".repeat(9_000) + " == 9001"), "a"))
                .isTrue();
        assertThatThrownBy(() -> compile("length" + " % 7".repeat(9_000) + " == 1"))
                .hasMessageContaining("250 levels");
        assertThatThrownBy(() -> compile("abs(length) + ".repeat(5_000) + "1 == 1"))
                .hasMessageContaining("at most 8");
    }

    @Test
    void countingTheLastSymbolGivesTheMinimalDfaAtOnce() {
        assertThat(compile("count(at(-1)) >= 2", Alphabet.of("0123456789")).stateCount())
                .isEqualTo(2 * 1024 - 1);
    }

    @Test
    void theAlphabetCanDecideWhetherItIsRegular() {
        assertThatThrownBy(() -> compile("count('ab') == count('ba')", Alphabet.of("abc")))
                .hasMessageContaining("may not be regular");
    }

    @Test
    void rowsOfColumnsAreNumerals() {
        Alphabet columns = Alphabet.ofSymbols(List.of("[00]", "[01]", "[10]", "[11]"));
        FiniteAutomaton triple = compile("value(2, 2) == 3*value(2, 1) + 1", columns);
        for (int top = 0; top < 32; top++) {
            for (int bottom = 0; bottom < 32; bottom++) {
                int[] word = new int[5];
                for (int i = 0; i < 5; i++) {
                    word[4 - i] = 2 * ((top >> i) & 1) + ((bottom >> i) & 1);
                }
                assertThat(triple.accepts(Word.of(columns, word), Budget.standard()))
                        .isEqualTo(bottom == 3 * top + 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            every "00": after(starts("1")) ~ are such that every occurrence of `00` is directly followed by `1`
            every run("0"): length % 2 == 1 ~ are such that every run of `0` has an odd length
            not every prefix: ends("0") ~ have at least one prefix that does not end with `0`
            no run where length >= 2: length < 4 ~ have no run that has at least 2 symbols and that has fewer than 4 symbols
            count("01") == count("10") ~ have as many occurrences of `01` as of `10`
            count(at(-1)) >= 2 ~ have at least 2 occurrences of their last symbol
            count(run("a") where length == 3) == 2 ~ have exactly 2 runs of `a` that have exactly 3 symbols
            at(1) != at(-1) ~ have a first symbol that differs from their last symbol
            length - 2*count("a") > 1 ~ are such that the length minus 2 times the number of occurrences of `a` is more than 1
            1 < length <= 5 ~ have from 2 to 5 symbols
            every prefix: 0 <= length - value(2) <= 2 ~ are such that for every prefix, the length minus the value in base 2 is from 0 to 2
            pattern("a^i b^j", (i + j) % 2 == 1) ~ have the form `a^i b^j` with `(i + j) % 2 == 1`
            pattern("a^i b^j", i < 2j) ~ have the form `a^i b^j` with `i < 2*j`
            starts("a") iff not ends("b") ~ start with `a` if and only if they do not end with `b`
            """)
    void isSaidInEnglish(String condition, String english) {
        assertThat(English.of(ConditionParser.parse(condition))).isEqualTo(english);
    }
}
