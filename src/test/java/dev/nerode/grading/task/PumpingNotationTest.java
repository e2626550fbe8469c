package dev.nerode.grading.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.pumping.Powers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Throughout, p is 3. */
class PumpingNotationTest {
    private static PumpingNotation over(String alphabet) {
        return new PumpingNotation(Alphabet.of(alphabet), 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ab; a^p b^p; aaabbb",
                "ab; a^pb^p; aaabbb",
                "ab; a^{p+1}b^{2p}; aaaabbbbbb",
                "ab; (ab)^p; ababab",
                "ab; a^(p^2); aaaaaaaaa",
                "ab; b^{p+p!}; bbbbbbbbb",
                "ab; (a^p b)^p; aaabaaabaaab",
                "ab; aᵖbᵖ⁺¹; aaabbbb",
                "ab; $a^{p-3} \\cdot b^2$; bb",
                "01; 0^p1^p; 000111",
                "01; 0^21^2; 0011",
                "pq; p^p q^pp; pppqqqp",
                "a^p; a^p; a^p",
                "a^; a^ᵖaᵖ; a^^^aaa",
                "(); (^p )^p; ((()))",
                "{ if then }; if^p then; ifififthen"
            })
    void aWordIsRead(String alphabet, String typed, String spelled) {
        assertThat(over(alphabet).word(typed).text()).isEqualTo(spelled);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a^n b^n; `n` has no value here",
                "a^{p-4}; With p = 3, the exponent `p-4` is not one of 0, 1, 2",
                "a^{2^{-p}}; is not one of 0, 1, 2",
                "a^2p; in braces. Write powers as in `a^p` or `a^{2p+1}`.",
                "a^p+1; in braces. Write powers as in `a^p`",
                "a^{p/2}; and `*`. Write powers as in `a^p`",
                "a^P; or a sum in braces. Write powers as in `a^p`",
                "a^p b*; if it has one. Write powers as in `a^p`",
                "a^{p; never closed",
                "a^p c; `c` is not in the alphabet",
                "a^{p^p^p}; over the limit of 1,000 symbols",
                "(a^{99p})^{99p}; over the limit of 1,000 symbols",
                "a^{(99p)!}; over the limit of 1,000 symbols",
                "a+b; is not one word"
            })
    void aFaultIsNamed(String typed, String says) {
        assertThatThrownBy(() -> over("ab").word(typed))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(says);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "007, 7", "200, 200", "p, 3", "p! + 1, 7"})
    void theExponentMayUseP(String typed, int value) {
        assertThat(over("ab").exponent(typed, 200)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"201", "-1", "1 2", "1}a^{2", "1}a{a", "1.5", "i", "99999999999", "p^99"})
    void anythingElseIsNoExponent(String typed) {
        assertThatThrownBy(() -> over("ab").exponent(typed, 200)).isInstanceOf(UnreadableException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ab; aaabbb; aaabbb",
                "ab; aaaabbbbbbbbbbbb; a^4 b^12",
                "ab; bbababababaa; b (ba)^5 a",
                "ab; abbabaab; abbabaab",
                "01; 0000000000001111; 0^{12} 1^4",
                "(); (((()))); (⁴ )⁴",
                "{ if then }; ififififififthen; (if)^6 then"
            })
    void aLongWordIsShownWithExponents(String symbols, String spelled, String shown) {
        Alphabet alphabet = Alphabet.of(symbols);
        assertThat(Powers.text(Word.parse(alphabet, spelled), alphabet)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a", "ab", "01", "0123456789", "eps", "a^p", "()", "{}1", "+*,", "^²", "{ if then [01] 10 }"})
    void whatIsShownCanBeTypedBack(String symbols) {
        Alphabet alphabet = Alphabet.of(symbols);
        Property.holds(100, random -> {
            Word word = Word.of(alphabet);
            for (int block = random.nextInt(4); block >= 0; block--) {
                int[] base =
                        random.ints(1 + random.nextInt(3), 0, alphabet.size()).toArray();
                word = word.then(Word.of(alphabet, base).power(1 + random.nextInt(random.nextBoolean() ? 3 : 14)));
            }
            String shown = Powers.text(word, alphabet);
            assertThat(over(symbols).word(shown)).as(shown).isEqualTo(word);
        });
    }
}
