package dev.nerode.theory.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ab;   a^ib^j;                   aabbb",
                "ab;   a^{i+1}b;                 aaab",
                "ab;   b ^ {j − i};              b",
                "ab;   (a b)^i;                  abab",
                "ab;   a^(2i);                   aaaa",
                "ab;   a^(2(j-i));               aa",
                "ab;   aⁱ⁺¹bʲ⁻ⁱa²;               aaabaa",
                "ab;   (a^i b)^2;                aabaab",
                "ab;   (a^2 b)^i;                aabaab",
                "ab;   $a^{2 \\cdot i} \\cdot b$; aaaab",
                "ab;   a^{i²} b^{j!-2^i};        aaaabb",
                "ab;   a^{ij};                   aaaaaa",
                "ab;   ε;                        ε",
                "ab;   eps;                      ε",
                "ab;   \\varepsilon^i a;         a",
                "01;   0^i1^j0;                  001110",
                "ij;   i^ij^j;                   iijjj",
                "();   (^i )^j;                  (()))",
                "();   {()}^i;                   ()()",
            })
    void readsWhatStudentsWrite(String symbols, String text, String word) {
        assertThat(atTwoAndThree(text, Alphabet.of(symbols))).isEqualTo(word);
    }

    @Test
    void aLongSymbolIsRaisedAsAWhole() {
        assertThat(atTwoAndThree("if^i (then id)^j", Alphabet.ofSymbols(List.of("if", "then", "id"))))
                .isEqualTo("ififthenidthenidthenid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a^i+1;   in braces",
                "a^i - 1; in braces",
                "a^2i;    in braces",
                "a^i^2;   in braces",
                "a^i!;    in braces",
                "a^{i/2}; whole numbers",
                "a^{i2};  whole numbers",
                "a^{i;    never closed",
                "a^;      After `^`",
                "(ab;     `)` is missing",
                "a*;      each with an exponent",
                "c^i;     `c` is not in the alphabet",
            })
    void explainsWhatItCannotRead(String text, String advice) {
        assertThatThrownBy(() -> WordExpression.parse(text, Alphabet.of("ab")))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(advice);
    }

    private static String atTwoAndThree(String text, Alphabet alphabet) {
        return WordExpression.parse(text, alphabet)
                .linear(Map.of('i', 2L, 'j', 3L))
                .orElseThrow()
                .word(alphabet, Budget.standard())
                .toString();
    }
}
