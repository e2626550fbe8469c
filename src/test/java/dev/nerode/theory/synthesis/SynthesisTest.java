package dev.nerode.theory.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexParser;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesisTest {
    private static Dfa minimal(FiniteAutomaton language) {
        return Minimisation.minimise(language, Budget.standard());
    }

    private static Nfa read(String text, Dialect dialect, Alphabet alphabet) {
        return Samples.compile(RegexParser.parse(text, dialect, alphabet, new Notes()), alphabet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            TEXTBOOK;   ab;     (a+ba)*(ε+b)
            TEXTBOOK;   ab;     (a+b)*aba(a+b)*
            TEXTBOOK;   ab;     a*b(a+ba*b)*
            TEXTBOOK;   01;     (0+1(01*0)*1)*
            TEXTBOOK;   ab;     (aa+bb+(ab+ba)(aa+bb)*(ab+ba))*
            TEXTBOOK;   ab;     Σ*aΣ^{5}
            TEXTBOOK;   ab;     ∅
            TEXTBOOK;   ab;     ε
            SIPSER;     abc;    a^+(b∪c)Σ*
            PROGRAMMER; abcd01; [a-d]+(0[01])?
            """)
    void fromTheMinimalDfaAloneARegexIsAsShortAsThis(Dialect dialect, String symbols, String model) {
        Alphabet alphabet = Alphabet.of(symbols);
        Dfa language = minimal(read(model, dialect, alphabet));
        String found = RegexStyle.usual(
                ShortRegex.of(language, dialect, Budget.of(30_000_000)).orElseThrow(), dialect, alphabet);
        assertThat(minimal(read(found, dialect, alphabet))).isEqualTo(language);
        assertThat(found).hasSizeLessThanOrEqualTo(model.length());
    }

    @Test
    void everyRegexThatIsFoundReadsBackWithItsLanguageInEveryDialect() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            Alphabet alphabet =
                    Alphabet.of(List.of("a", "ab", "abc", "+*.", "01abc").get(round % 5));
            Dialect dialect = Dialect.values()[round % 3];
            Regex known = Samples.regex(random, alphabet, 4, true);
            Nfa nfa = round % 2 == 0 ? Samples.compile(known, alphabet) : Samples.nfa(random, alphabet, 3);
            List<Regex> found = ShortRegex.of(
                    round % 4 < 2 ? minimal(nfa) : nfa,
                    round % 2 == 0 ? List.of(known) : List.of(),
                    dialect,
                    Budget.of(1_000_000));
            assertThat(found).isNotEmpty();
            for (Regex regex : found) {
                assertThat(List.of(
                                RegexStyle.usual(regex, dialect, alphabet), RegexStyle.brief(regex, dialect, alphabet)))
                        .allSatisfy(text -> assertThat(minimal(read(text, dialect, alphabet)))
                                .as(text)
                                .isEqualTo(minimal(nfa)));
            }
        }
    }

    @Test
    void everySmallNfaHasItsLanguageAndTheFirstIsNoLargerThanOneThatIsKnown() {
        Random random = new Random(2);
        for (int round = 0; round < 100; round++) {
            Nfa known = Samples.nfa(random, Samples.AB, 4);
            List<Nfa> found = SmallNfas.of(minimal(known), Budget.standard());
            assertThat(found).allSatisfy(nfa -> assertThat(minimal(nfa)).isEqualTo(minimal(known)));
            assertThat(found.get(0).stateCount()).isLessThanOrEqualTo(known.stateCount());
        }
    }

    @Test
    void aSearchWithoutStepsFindsNothingAndDoesNotFail() {
        assertThat(ShortRegex.of(minimal(Samples.regex("(a+b)*abb")), Dialect.TEXTBOOK, Budget.of(100)))
                .isEmpty();
    }
}
