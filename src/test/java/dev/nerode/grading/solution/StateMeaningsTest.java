package dev.nerode.grading.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StateMeaningsTest {
    private static List<String> said(String keys) {
        Exercise exercise = SolverTest.exercise("answer: dfa; " + keys);
        NamedAutomaton dfa =
                Solver.solve(exercise).flatMap(ModelAnswer::automaton).orElseThrow();
        return StateMeanings.of(dfa, exercise).stream()
                .map(meaning -> meaning.state() + ": " + meaning.text())
                .toList();
    }

    /** Returns how many of the statements claim to be exact. */
    private static long assertTrue(NamedAutomaton automaton, Exercise exercise) {
        Dfa dfa = automaton.compile(Budget.standard()).toDfa(Budget.standard());
        List<StateMeaning> meanings = StateMeanings.of(automaton, exercise);
        assertThat(meanings).hasSameSizeAs(automaton.states());
        for (int state = 0; state < meanings.size(); state++) {
            int reached = state;
            meanings.get(state)
                    .described()
                    .ifPresent(words -> assertThat(
                                    Samples.counterexample(words, dfa.accepting(other -> other == reached)))
                            .as(meanings.get(reached).text())
                            .isEmpty());
        }
        return meanings.stream().filter(StateMeaning::isExact).count();
    }

    @Test
    void aStateRemembersTheLongestUsefulSuffix() {
        assertThat(said("target: not contains('aba')"))
                .containsExactly(
                        "q0: Words that do not contain `aba`, and do not end with `a` or `ab`.",
                        "q1: Words that end with `a` and do not contain `aba`.",
                        "q2: Words that end with `ab` and do not contain `aba`.",
                        "q3: Words that contain `aba`. They can no longer be accepted.");
    }

    @Test
    void aTargetWithoutAConditionStillGetsItsCounts() {
        assertThat(said("target: a*b(a+ba*b)*"))
                .containsExactly(
                        "q0: Words that have an even number of `b`s.", "q1: Words that have an odd number of `b`s.");
    }

    @Test
    void theAuthorsStatesKeepTheirNamesAlsoIfTheyAreSpare() {
        assertThat(said("""
                target: ends('a')
                solution:
                  table: |2
                            a      b
                    ->start lastA  lastB
                     *lastA lastA  lastB
                      lastB lastA  lastB
                      stray start  start
                """))
                .containsExactly(
                        "start: Only the empty word: nothing has been read yet.",
                        "lastA: Words that end with `a`.",
                        "lastB: Words that end with `b`.",
                        "stray: No word leads here.");
    }

    @Test
    void whatIsSaidOfARandomDfaIsExactOrOnlyGivesExamples() {
        Random random = new Random(4);
        Exercise exercise = SolverTest.exercise("answer: dfa; target: contains('ab') and length % 2 == 0");
        for (int round = 0; round < 15; round++) {
            assertTrue(
                    NamedAutomaton.of(
                            Samples.dfa(random, Samples.AB, 2 + round % 5).toNfa(Budget.standard())),
                    exercise);
        }
    }

    @Test
    void nearlyEveryStateOfABundledDfaIsDescribedExactly() {
        long states = 0;
        long exact = 0;
        for (Library.Entry entry : Library.bundled().entries()) {
            for (NamedAutomaton dfa : Solver.solve(entry.exercise()).flatMap(ModelAnswer::automaton).stream()
                    .filter(automaton -> automaton.nondeterminism().isEmpty())
                    .toList()) {
                states += dfa.states().size();
                exact += assertTrue(dfa, entry.exercise());
            }
        }
        assertThat(exact).isGreaterThan(200).isGreaterThan(states * 95 / 100);
    }
}
