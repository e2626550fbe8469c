package dev.nerode.theory.automata;

import java.util.BitSet;

/** The subset construction on demand, for at most 64 states: a subset is one long, and a step a few ORs. */
final class BitSubsets implements LazyDfa {
    private final int symbolCount;
    private final Budget budget;
    /** At q * symbolCount + a: the ε-closed successors of state q on symbol a. */
    private final long[] successors;

    private final long accepting;
    private final Numbering subsets = new Numbering();

    BitSubsets(Nfa nfa, Budget budget) {
        this.symbolCount = nfa.alphabet().size();
        this.budget = budget;
        int stateCount = nfa.stateCount();
        budget.spend(nfa.moveCount() + (long) stateCount * (stateCount + symbolCount));
        long[] closures = closures(nfa);
        successors = new long[stateCount * symbolCount];
        accepting = bits(nfa.acceptingStates());
        // A state that only passes on by ε moves is left out, so that subsets which behave alike coincide.
        long important = accepting;
        for (int state = 0; state < stateCount; state++) {
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (nfa.label(move) != Nfa.EPSILON) {
                    important |= 1L << state;
                    successors[state * symbolCount + nfa.label(move)] |= closures[nfa.target(move)];
                }
            }
        }
        for (int i = 0; i < successors.length; i++) {
            successors[i] &= important;
        }
        long start = 0;
        for (long rest = bits(nfa.initialStates()); rest != 0; rest &= rest - 1) {
            start |= closures[Long.numberOfTrailingZeros(rest)];
        }
        subsets.number(start & important);
    }

    private static long bits(BitSet states) {
        return states.isEmpty() ? 0 : states.toLongArray()[0];
    }

    /** Warshall's algorithm on the ε moves. */
    private static long[] closures(Nfa nfa) {
        long[] closures = new long[nfa.stateCount()];
        for (int state = 0; state < closures.length; state++) {
            closures[state] = 1L << state;
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (nfa.label(move) == Nfa.EPSILON) {
                    closures[state] |= 1L << nfa.target(move);
                }
            }
        }
        for (int via = 0; via < closures.length; via++) {
            if (closures[via] != 1L << via) {
                for (int state = 0; state < closures.length; state++) {
                    closures[state] |= closures[via] & -((closures[state] >>> via) & 1);
                }
            }
        }
        return closures;
    }

    @Override
    public int initial() {
        return 0;
    }

    @Override
    public int next(int state, int symbol) {
        long members = subsets.key(state);
        budget.spend(1L + Long.bitCount(members));
        long next = 0;
        for (long rest = members; rest != 0; rest &= rest - 1) {
            next |= successors[Long.numberOfTrailingZeros(rest) * symbolCount + symbol];
        }
        int known = subsets.size();
        int number = subsets.number(next);
        if (number == known) {
            budget.store(Numbering.INTS_PER_KEY);
        }
        return number;
    }

    @Override
    public boolean isAccepting(int state) {
        return (subsets.key(state) & accepting) != 0;
    }
}
