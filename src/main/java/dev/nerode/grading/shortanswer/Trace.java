package dev.nerode.grading.shortanswer;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** The states that an automaton can be in before a word, and after each of its symbols. */
record Trace(List<BitSet> sets) {
    static Trace of(Machine automaton, Word word, Budget budget) {
        return of(automaton, word, states -> automaton.closure(states, budget), budget);
    }

    /** As someone would get it who overlooks the ε moves. */
    static Trace withoutEpsilonMoves(Machine automaton, Word word, Budget budget) {
        return of(automaton, word, states -> states, budget);
    }

    private static Trace of(Machine automaton, Word word, UnaryOperator<BitSet> closure, Budget budget) {
        List<BitSet> sets =
                new ArrayList<>(List.of(closure.apply(automaton.nfa().initialStates())));
        for (int i = 0; i < word.length(); i++) {
            sets.add(closure.apply(automaton.after(sets.get(i), word.symbolAt(i), budget)));
        }
        return new Trace(sets);
    }

    BitSet last() {
        return sets.get(sets.size() - 1);
    }

    BitSet visited() {
        BitSet visited = new BitSet();
        sets.forEach(visited::or);
        return visited;
    }
}
