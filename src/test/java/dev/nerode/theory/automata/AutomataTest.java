package dev.nerode.theory.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.Naive;
import dev.nerode.theory.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutomataTest {
    private static final Alphabet AB = Samples.AB;
    private static final List<String> WORDS = Samples.wordsUpTo(AB, 6);

    @Test
    void membershipAgreesWithTheDefinitionOnBothSidesOf64States() {
        Property.holds(120, random -> {
            Nfa nfa = Samples.nfa(random, AB, Property.pick(random, List.of(1, 4, 63, 64, 65, 90)));
            for (String word : Samples.wordsUpTo(AB, 4)) {
                assertThat(Samples.accepts(nfa, word)).as(word).isEqualTo(Naive.accepts(nfa, word));
            }
        });
    }

    @Test
    void minimisationKeepsTheLanguageAndHasTheSizeThatBricsFinds() {
        Property.holds(400, random -> {
            Budget budget = Budget.standard();
            Nfa nfa = random.nextBoolean()
                    ? Samples.nfa(random, AB, 1 + random.nextInt(9))
                    : Samples.dfa(random, AB, 1 + random.nextInt(40)).toNfa(budget);
            Dfa minimal = Minimisation.minimise(nfa, budget);
            dk.brics.automaton.Automaton reference = Naive.inBrics(nfa);
            reference.minimize();
            assertThat(Naive.inBrics(minimal.toNfa(budget))).isEqualTo(reference);
            // dk.brics leaves the dead state out.
            assertThat(Reachability.productive(minimal.toNfa(budget), budget).cardinality())
                    .isEqualTo(reference.isEmpty() ? 0 : reference.getNumberOfStates());
            assertThat(Reachability.isEmpty(nfa, budget)).isEqualTo(reference.isEmpty());
        });
    }

    @Test
    void equalLanguagesHaveEqualMinimalDfas() {
        Property.holds(200, random -> {
            Budget budget = Budget.standard();
            Nfa nfa = Samples.nfa(random, AB, 6);
            Nfa reshaped = RegularOperations.reverse(
                    RegularOperations.reverse(nfa, budget).toDfa(budget).toNfa(budget), budget);
            assertThat(Minimisation.minimise(reshaped, budget)).isEqualTo(Minimisation.minimise(nfa, budget));
        });
    }

    @Test
    void listsWordsInShortlexOrder() {
        Property.holds(300, random -> {
            Nfa nfa = Samples.nfa(random, AB, 1 + random.nextInt(7));
            assertThat(Shortlex.first(nfa, 12, Budget.standard()).stream()
                            .map(Word::text)
                            .filter(WORDS::contains))
                    .containsExactlyElementsOf(WORDS.stream()
                            .filter(word -> Naive.accepts(nfa, word))
                            .limit(12)
                            .toList());
        });
    }

    @Test
    void listsAFiniteLanguageWholeAndALongWordWithoutDeterminising() {
        assertThat(Shortlex.first(Samples.regex("ba|a|()"), 9, Budget.standard()))
                .map(Word::toString)
                .containsExactly("ε", "a", "ba");
        assertThat(Shortlex.first(Samples.regex(".*b.{50}"), 1, Budget.standard()))
                .map(Word::text)
                .containsExactly("b" + "a".repeat(50));
    }

    @Test
    void determinisingStopsAtTheBudget() {
        assertThatThrownBy(() -> Samples.regex(".*a.{30}").toDfa(Budget.of(1_000_000)))
                .isInstanceOf(OverBudgetException.class);
    }

    @Test
    void aSymbolIsACodePoint() {
        Alphabet alphabet = Alphabet.of("🙂e\u0301");
        assertThat(alphabet.symbols()).containsExactly("🙂", "é");
        assertThat(Word.parse(alphabet, "é🙂").length()).isEqualTo(2);
        assertThatThrownBy(() -> Alphabet.of("a b")).hasMessageContaining("space");
    }

    /** Long cycles with few accepting states, where short words tell hardly any states apart. */
    @Test
    void minimisesWhatOnlyLongWordsTellApart() {
        Property.holds(300, random -> {
            Budget budget = Budget.standard();
            int period = 8 + random.nextInt(40);
            int size = period * (1 + random.nextInt(4));
            int stride = random.nextInt(3);
            int odd = random.nextInt(2 * size);
            Dfa dfa = Dfa.explore(
                    AB,
                    0,
                    (state, symbol) -> (state + (symbol == 0 ? 1 : stride)) % size,
                    state -> state % period == 0 || state == odd,
                    budget);
            Dfa minimal = Minimisation.minimise(dfa, budget);
            assertThat(minimal.stateCount()).isEqualTo(odd >= size || odd % period == 0 ? period : size);
            assertThat(Samples.counterexample(dfa, minimal)).isEmpty();
        });
    }
}
