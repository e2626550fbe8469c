package dev.nerode.theory.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.Property;
import dev.nerode.theory.Naive;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.regex.Regex;
import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
    private static final Alphabet AB = Samples.AB;

    private static Optional<Difference> compare(FiniteAutomaton target, FiniteAutomaton answer) {
        return Equivalence.compare(target, answer, Budget.standard());
    }

    /** Often equal or nearly so, which two independent automata hardly ever are. */
    private static List<Nfa> pair(Random random, int states) {
        Budget budget = Budget.standard();
        Nfa first = Samples.nfa(random, AB, 1 + random.nextInt(states));
        Nfa second = Samples.nfa(random, AB, 1 + random.nextInt(states));
        return switch (random.nextInt(4)) {
            case 0 -> List.of(first, second);
            case 1 -> List.of(first, RegularOperations.union(first, second, budget));
            case 2 -> List.of(first, Minimisation.minimise(first, budget).toNfa(budget));
            default ->
                List.of(
                        RegularOperations.concat(first, second, budget),
                        RegularOperations.concat(second, first, budget));
        };
    }

    @Test
    void findsTheFirstWordInEachDirection() {
        List<String> words = Samples.wordsUpTo(AB, 6);
        Property.holds(400, random -> {
            List<Nfa> pair = pair(random, 5);
            Nfa target = pair.get(0);
            Nfa answer = pair.get(1);
            Optional<Difference> difference = compare(target, answer);
            assertThat(difference
                            .map(Difference::counterexample)
                            .map(Word::text)
                            .filter(words::contains))
                    .isEqualTo(words.stream()
                            .filter(w -> Naive.accepts(target, w) != Naive.accepts(answer, w))
                            .findFirst());
            assertThat(difference.flatMap(Difference::missing).map(Word::text).filter(words::contains))
                    .isEqualTo(words.stream()
                            .filter(w -> Naive.accepts(target, w) && !Naive.accepts(answer, w))
                            .findFirst());
            assertThat(difference.flatMap(Difference::extra).map(Word::text).filter(words::contains))
                    .isEqualTo(words.stream()
                            .filter(w -> !Naive.accepts(target, w) && Naive.accepts(answer, w))
                            .findFirst());
        });
    }

    @Test
    void agreesWithBricsAndItsWordsReplay() {
        Property.holds(500, random -> {
            List<Nfa> pair = pair(random, 12);
            Automaton target = Naive.inBrics(pair.get(0));
            Automaton answer = Naive.inBrics(pair.get(1));
            Optional<Difference> difference = compare(pair.get(0), pair.get(1));
            assertThat(difference.flatMap(Difference::missing).map(Word::length))
                    .isEqualTo(Optional.ofNullable(target.minus(answer).getShortestExample(true))
                            .map(String::length));
            assertThat(difference.flatMap(Difference::extra).map(Word::length))
                    .isEqualTo(Optional.ofNullable(answer.minus(target).getShortestExample(true))
                            .map(String::length));
            difference.ifPresent(found -> {
                String word = found.counterexample().text();
                assertThat(target.run(word)).isNotEqualTo(answer.run(word));
                assertThat(Naive.accepts(pair.get(0), word)).isNotEqualTo(Naive.accepts(pair.get(1), word));
            });
        });
    }

    /** A product with a stranger has many twins of each state, so that states meet several partners on either side. */
    @Test
    void tablesGiveTheSameWordAsAProductThatSkipsNothing() {
        Property.holds(1500, random -> {
            Budget budget = Budget.standard();
            Alphabet alphabet = Alphabet.of("abc".substring(0, 1 + random.nextInt(3)));
            Dfa base = Samples.dfa(random, alphabet, 1 + random.nextInt(40));
            Supplier<Dfa> twins =
                    () -> Product.of(base, Samples.dfa(random, alphabet, 1 + random.nextInt(12)), (p, q) -> p, budget);
            Dfa left = twins.get();
            Dfa right = random.nextInt(4) == 0 ? twins.get() : Samples.slipped(random, twins.get());
            assertThat(new TableSearch(left, right).firstInOne(budget))
                    .isEqualTo(Shortlex.first(Product.of(left, right, (p, q) -> p != q, budget), 1, budget).stream()
                            .findFirst());
        });
    }

    @Test
    void pruningFindsTheSameWordAsThePlainProduct() {
        Property.holds(1500, random -> {
            List<Nfa> pair = pair(random, 14);
            assertThat(new AntichainSearch(pair.get(0), pair.get(1), Budget.standard()).onlyInLeft())
                    .isEqualTo(new ProductSearch(pair.get(0), pair.get(1), Budget.standard()).firstOnlyInLeft());
        });
    }

    @Test
    void aSmallBudgetGivesTheRightAnswerOrNone() {
        Property.holds(1500, random -> {
            List<Nfa> pair = pair(random, 8);
            Optional<Difference> truth = compare(pair.get(0), pair.get(1));
            Budget.standard()
                    .attempt(random.nextInt(20_000), budget -> Equivalence.compare(pair.get(0), pair.get(1), budget))
                    .ifPresent(found -> {
                        assertThat(found.map(it -> it.counterexample().length()))
                                .isEqualTo(truth.map(it -> it.counterexample().length()));
                        found.filter(Difference::complete).ifPresent(it -> {
                            assertThat(it.missing().isPresent())
                                    .isEqualTo(truth.orElseThrow().missing().isPresent());
                            assertThat(it.extra().isPresent())
                                    .isEqualTo(truth.orElseThrow().extra().isPresent());
                        });
                    });
        });
    }

    @Test
    void followsTheOrderOfTheAlphabet() {
        Alphabet backwards = Alphabet.of("ba");
        assertThat(Samples.counterexample(
                        Samples.compile(Regex.ANY_SYMBOL, backwards), Samples.compile(Regex.EMPTY_SET, backwards)))
                .contains("b");
    }

    @Test
    void decidesLanguagesWhoseDfasAreHuge() {
        assertThat(compare(Samples.regex(".*b.{40}"), Samples.regex("(b*a*)*b[ab]{40}")))
                .isEmpty();
        assertThat(Samples.counterexample(Samples.regex(".*b.{40}"), Samples.regex(".*b.{39}a")))
                .contains("b" + "a".repeat(39) + "b");
    }

    @Test
    void keepsTheCounterexampleWhenTheOtherDirectionRunsOut() {
        Difference difference = Equivalence.compare(
                        Samples.regex("(a{97})*|b"), Samples.regex("(a{97}){0,60}"), Budget.of(150_000))
                .orElseThrow();
        assertThat(difference.counterexample().text()).isEqualTo("b");
        assertThat(difference.complete()).isFalse();
        assertThat(difference.extra()).isEmpty();
    }

    @Test
    void refusesToGuessWhenTheBudgetRunsOut() {
        assertThatThrownBy(() -> Equivalence.compare(Samples.regex("a*"), Samples.regex("a{0,900}"), Budget.of(1000)))
                .isInstanceOf(OverBudgetException.class);
    }

    @Test
    void decidesInclusionAndUniversality() {
        assertThat(Equivalence.isIncluded(Samples.regex("a+"), Samples.regex(".*a"), Budget.standard()))
                .isTrue();
        assertThat(Equivalence.isIncluded(Samples.regex(".*a"), Samples.regex("a+"), Budget.standard()))
                .isFalse();
        assertThat(Equivalence.isUniversal(Samples.regex("(a*b*)*"), Budget.standard()))
                .isTrue();
        assertThat(Equivalence.isUniversal(Samples.regex(".+"), Budget.standard()))
                .isFalse();
    }
}
