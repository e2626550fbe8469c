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
}
