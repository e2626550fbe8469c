package dev.nerode.theory.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionTest {
    private static final Alphabet BITS = Alphabet.of("01");
    private static final List<String> WORDS = Samples.wordsUpTo(BITS, 6);
    private static final List<String> SHORT = Samples.wordsUpTo(BITS, 3);

    /** A condition's text beside its meaning, written from the definition. */
    private record Meant(String text, Predicate<String> holds) {}

    private static FiniteAutomaton compile(String condition, String alphabet) {
        return ConditionCompiler.compile(
                condition, Alphabet.of(alphabet), Dialect.TEXTBOOK, new Notes(), Budget.standard());
    }

    private static long count(String word, String factor) {
        return IntStream.rangeClosed(0, word.length())
                .filter(at -> word.startsWith(factor, at))
                .count();
    }

    private static Meant atom(Random random) {
        String w = Property.pick(random, SHORT);
        int n = random.nextInt(5);
        int m = 1 + random.nextInt(4);
        int at = 1 + random.nextInt(3);
        return Property.pick(
                random,
                List.of(
                        new Meant("contains('" + w + "')", word -> word.contains(w)),
                        new Meant("starts('" + w + "')", word -> word.startsWith(w)),
                        new Meant("ends('" + w + "')", word -> word.endsWith(w)),
                        new Meant("subword('" + w + "')", word -> word.matches(w.replace("", ".*"))),
                        new Meant("length > " + n, word -> word.length() > n),
                        new Meant(n + " >= length", word -> word.length() <= n),
                        new Meant("count('" + w + "') != " + n, word -> count(word, w) != n),
                        new Meant("count('" + w + "') % " + m + " < " + n, word -> count(word, w) % m < n),
                        new Meant("length % " + m + " == count('1')", word -> word.length() % m == count(word, "1")),
                        new Meant(
                                "value(2) % " + (m + 2) + " == " + n,
                                word -> new BigInteger("0" + word, 2)
                                                .mod(BigInteger.valueOf(m + 2))
                                                .intValue()
                                        == n),
                        new Meant("value(3) <= " + 3 * n, word -> new BigInteger("0" + word, 3).doubleValue() <= 3 * n),
                        new Meant("at(" + at + ") == '1'", word -> word.startsWith("1", at - 1)),
                        new Meant("at(-" + at + ") != '1'", word -> word.startsWith("0", word.length() - at)),
                        new Meant("words('" + w + "', '11')", word -> word.equals(w) || word.equals("11"))));
    }

    private static Meant condition(Random random, int depth) {
        if (depth == 0) {
            return atom(random);
        }
        Meant k = condition(random, random.nextInt(depth));
        Meant l = condition(random, depth - 1);
        Predicate<String> p = k.holds();
        Predicate<String> q = l.holds();
        List<String> divisor = List.of(Property.pick(random, SHORT), Property.pick(random, SHORT));
        String words = "words('" + String.join("', '", divisor) + "')";
        return Property.pick(
                random,
                List.of(
                        new Meant("not (" + l.text() + ")", q.negate()),
                        new Meant("(" + k.text() + ") and (" + l.text() + ")", p.and(q)),
                        new Meant("(" + k.text() + ") or (" + l.text() + ")", p.or(q)),
                        new Meant("(" + k.text() + ") xor (" + l.text() + ")", word -> p.test(word) != q.test(word)),
                        new Meant(
                                "(" + k.text() + ") implies (" + l.text() + ")",
                                p.negate().or(q)),
                        new Meant("concat(" + k.text() + ", " + l.text() + ")", word -> splits(word, 0, p, q)),
                        new Meant("power(" + l.text() + ", 2)", word -> splits(word, 0, q, q)),
                        new Meant("star(" + k.text() + ")", word -> inStar(word, p)),
                        new Meant("plus(" + k.text() + ")", word -> word.isEmpty() ? p.test("") : inStar(word, p)),
                        new Meant(
                                "reverse(" + l.text() + ")",
                                word -> q.test(new StringBuilder(word).reverse().toString())),
                        new Meant(
                                "leftQuotient(" + words + ", " + l.text() + ")",
                                word -> divisor.stream().anyMatch(w -> q.test(w + word))),
                        new Meant(
                                "rightQuotient(" + l.text() + ", " + words + ")",
                                word -> divisor.stream().anyMatch(w -> q.test(word + w))),
                        new Meant(
                                "leftResidual(" + words + ", " + l.text() + ")",
                                word -> divisor.stream().allMatch(w -> q.test(w + word))),
                        new Meant(
                                "rightResidual(" + l.text() + ", " + words + ")",
                                word -> divisor.stream().allMatch(w -> q.test(word + w))),
                        new Meant(
                                "preimage(" + k.text() + ", '0' -> '" + divisor.get(0) + "')",
                                word -> p.test(word.replace("0", divisor.get(0))))));
    }

    private static boolean splits(String word, int from, Predicate<String> head, Predicate<String> tail) {
        return IntStream.rangeClosed(from, word.length())
                .anyMatch(cut -> head.test(word.substring(0, cut)) && tail.test(word.substring(cut)));
    }

    private static boolean inStar(String word, Predicate<String> piece) {
        return word.isEmpty() || splits(word, 1, piece, rest -> inStar(rest, piece));
    }

    @Test
    void conditionsMeanWhatTheirDefinitionsSay() {
        Property.holds(900, random -> {
            Meant meant = condition(random, random.nextInt(3));
            FiniteAutomaton language = compile(meant.text(), "01");
            assertThat(WORDS.stream()
                            .filter(word -> Samples.accepts(language, word)
                                    != meant.holds().test(word)))
                    .as(meant.text())
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            all ~ .*
            none ~ ∅
            prefixes(words("aab")) ~ ()|a|aa|aab
            suffixes(regex("ab*a")) ~ ()|a?b*a
            factors(words("aba")) ~ ()|a|b|ab|ba|aba
            subwords(words("aba")) ~ a?b?a?
            prefixes(none) ~ ∅
            power(words("ab"), 0) ~ ()
            concat(words("a"), all, words("b")) ~ a.*b
            image(regex("a*b"), "a" -> "ba", "b" -> "") ~ (ba)*
            image(starts("1"), "0" -> "a", "1" -> "bb") ~ bb(a|bb)*
            preimage(ends("00"), "a" -> "0", "b" -> "10") ~ .+a
            leftResidual(none, none) ~ .*
            not starts("a") and ends("a") ~ b.*a
            starts("a") or starts("b") and none ~ a.*
            all xor all and none ~ .*
            all or all xor all ~ .*
            none implies none implies none ~ .*
            length ≥ 2 and at(1) = “a” ~ a.+
            """)
    void denotes(String condition, String regex) {
        assertThat(Samples.counterexample(compile(condition, "ab"), Samples.regex(regex)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            count("a") == count("b") ~ `count("a") - count("b")` grows without bound, so the language may not be regular
            contain("a") ~ Did you mean `contains`?
            contains(ab) ~ At character 10: a word in quotes
            contains("c") ~ `c` is not in the alphabet
            contains("a" ~ `)` should come here
            contains("a) ~ never closed
            all all ~ `and`, `or`
            all & all ~ join conditions with `and`
            at(0) == "a" ~ count from 1
            at(1) == "ab" ~ exactly one symbol
            length % 0 == 0 ~ must be from 1
            length == 99999999999999999999 ~ must be from 0
            value(2) == 1 ~ not a digit in base 2
            regex("a(") ~ this regex cannot be read
            image(all, "a" -> "a", "a" -> "b") ~ already has a replacement
            """)
    void refusesWithTheReason(String condition, String reason) {
        assertThatThrownBy(() -> compile(condition, "ab"))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "length % 2000000011 == 1",
                "at(2000000000) == 'a'",
                "not at(-40) == 'a'",
                "power(all, 2000000000)",
                "length > 2147483645"
            })
    void whatIsTooLargeRunsOutOfBudget(String condition) {
        assertThatThrownBy(() -> compile(condition, "ab")).isInstanceOf(OverBudgetException.class);
    }

    @Test
    void aPositionFromTheEndStaysSmall() {
        assertThat(compile("at(-40) == 'a' and length % 2 == 0", "ab").stateCount())
                .isLessThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reverse(all and ", "(none or ", "(all implies ", "(none xor ", "concat(all, "})
    void theDeepestConditionsFitTheStack(String level) {
        String condition = level.repeat(245) + "all" + ")".repeat(245);
        assertThat(Samples.accepts(compile(condition, "ab"), "a")).isTrue();
        assertThat(English.of(ConditionParser.parse(condition))).contains("over the alphabet");
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> compile("not ".repeat(20_000) + "all", "ab")).hasMessageContaining("250 levels");
        assertThat(Samples.accepts(compile("(".repeat(240) + "all" + ")".repeat(240), "ab"), "a"))
                .isTrue();
    }
}
