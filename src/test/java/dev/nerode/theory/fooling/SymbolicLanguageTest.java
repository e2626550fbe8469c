package dev.nerode.theory.fooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.fooling.RandomLanguage.RandomWord;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.WordPattern;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolicLanguageTest {
    private int inside;
    private int outside;

    @Test
    void patternsAgreeWithRealWords() {
        agreesWithRealWords(600, RandomLanguage::pattern);
    }

    @Test
    void countsAgreeWithRealWords() {
        agreesWithRealWords(300, RandomLanguage::counts);
    }

    @Test
    void combinationsAgreeWithRealWords() {
        agreesWithRealWords(200, RandomLanguage::any);
    }

    @Test
    void quantifiersAgreeWithRealWords() {
        agreesWithRealWords(80, RandomLanguage::inPieces);
    }

    private void agreesWithRealWords(int tries, Function<Random, RandomLanguage> languages) {
        Property.holds(tries, random -> {
            RandomLanguage language = languages.apply(random);
            RandomWord word = RandomWord.of(random, 1 + random.nextInt(3), "i", "j", -1);
            Arithmetic arithmetic = new Arithmetic(Budget.of(10 * Budget.STANDARD_STEPS));
            LinearTerm first = arithmetic.variable();
            LinearTerm second = arithmetic.variable();
            Solutions solutions = language.symbolic().contains(parametric(word.text(), first, second), arithmetic);
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    if (word.existsAt(i, j)) {
                        boolean contained = language.contains().test(word.at(i, j));
                        Solutions there = solutions
                                .and(arithmetic.equal(first, LinearTerm.of(i)))
                                .and(arithmetic.equal(second, LinearTerm.of(j)));
                        assertThat(!there.isEmpty())
                                .as("%s at %d, %d in %s", word.text(), i, j, language.text())
                                .isEqualTo(contained);
                        inside += contained ? 1 : 0;
                        outside += contained ? 0 : 1;
                    }
                }
            }
        });
        assertThat(Math.min(inside, outside)).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(ab)^i a;              pattern('a (ba)^n')",
                "(abab)^i (ab)^{2j};    pattern('(ab)^{2n}')",
                "a^i a^j b^j b^i;       pattern('a^n b^n')",
                "a^i b^0 a^i;           pattern('(aa)^n')",
                "(aab)^i aa (baa)^j;    pattern('a (aba)^n a')",
                "a^i b^j a^i b^j;       pattern('a^k b^l a^m b^n', k == m and l == n)",
                "(ab)^i (ba)^j a b a;   count('ab') == count('ba') or starts('b')",
            })
    void blocksMergeVanishAndRotate(String word, String condition) {
        Arithmetic arithmetic = new Arithmetic(Budget.standard());
        ParametricWord any = parametric(word, arithmetic.variable(), arithmetic.variable());
        assertThat(RandomLanguage.symbolic(condition).contains(any, arithmetic).isEverything())
                .isTrue();
    }

    @Test
    void aPartBeyondTheProcedureIsRefused() {
        assertThatThrownBy(() -> RandomLanguage.symbolic("star(pattern('a^n b^n'))"))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("cannot be checked");
    }

    private static ParametricWord parametric(String text, LinearTerm i, LinearTerm j) {
        return ParametricWord.of(WordPattern.parse(text, RandomLanguage.AB), Map.of('i', i, 'j', j));
    }
}
