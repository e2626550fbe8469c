package dev.nerode.theory.automata;

import java.util.BitSet;

/** Which states of an NFA lie on a path from an initial state, or to an accepting one. Linear time. */
public final class Reachability {
    private Reachability() {}

    public static BitSet reachable(Nfa nfa, Budget budget) {
        budget.spend((long) nfa.stateCount() + nfa.moveCount());
        BitSet reached = nfa.initialStates();
        IntList pending = new IntList();
        reached.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (!reached.get(nfa.target(move))) {
                    reached.set(nfa.target(move));
                    pending.add(nfa.target(move));
                }
            }
        }
        return reached;
    }

    /** The states from which some word is accepted. */
    public static BitSet productive(Nfa nfa, Budget budget) {
        return reachable(RegularOperations.reverse(nfa, budget), budget);
    }

    public static boolean isEmpty(FiniteAutomaton automaton, Budget budget) {
        Nfa nfa = automaton.toNfa(budget);
        return !reachable(nfa, budget).intersects(nfa.acceptingStates());
    }

    /** Whether the language is finite: its useful states can all be removed, each once no move leads to it. */
    public static boolean isFinite(Dfa dfa, Budget budget) {
        Nfa nfa = dfa.toNfa(budget);
        BitSet useful = reachable(nfa, budget);
        useful.and(productive(nfa, budget));
        int[] incoming = new int[dfa.stateCount()];
        useful.stream().forEach(state -> {
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                incoming[dfa.next(state, symbol)]++;
            }
        });
        IntList pending = new IntList();
        useful.stream().filter(state -> incoming[state] == 0).forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            useful.clear(state);
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                int next = dfa.next(state, symbol);
                if (--incoming[next] == 0 && useful.get(next)) {
                    pending.add(next);
                }
            }
        }
        return useful.isEmpty();
    }
}
