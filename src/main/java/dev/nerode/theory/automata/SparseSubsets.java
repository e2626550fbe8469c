package dev.nerode.theory.automata;

import java.util.BitSet;

/**
 * The subset construction on demand, for any number of states. A subset is a sorted array of those states in an
 * ε-closure that accept or read a symbol, so a step costs what it touches and not the size of the NFA.
 */
public final class SparseSubsets implements LazyDfa {
    private static final int UNKNOWN = -1;

    private final Nfa nfa;
    private final int symbolCount;
    private final Budget budget;
    private final Numbering hashes = new Numbering();
    /** The members of subset s lie in the pool from firstMember[s] up to firstMember[s + 1]. */
    private final IntList firstMember = new IntList();

    private final IntList pool = new IntList();
    private final BitSet accepting = new BitSet();
    /** Laid out as in {@link Dfa}, and filled in on first use. */
    private final IntList moves = new IntList();
    /** State q is in the closure being built when seen[q] equals round. */
    private final int[] seen;

    private final IntList pending = new IntList();
    private final IntList members = new IntList();
    private int round = 1;

    public SparseSubsets(Nfa nfa, Budget budget) {
        this.nfa = nfa;
        this.symbolCount = nfa.alphabet().size();
        this.budget = budget;
        budget.store(nfa.stateCount());
        this.seen = new int[nfa.stateCount()];
        firstMember.add(0);
        nfa.initialStates().stream().forEach(this::reach);
        close();
    }

    @Override
    public int initial() {
        return 0;
    }

    @Override
    public int next(int subset, int symbol) {
        int entry = subset * symbolCount + symbol;
        if (moves.get(entry) == UNKNOWN) {
            for (int i = 0; i < size(subset); i++) {
                int state = member(subset, i);
                budget.spend(1L + nfa.endOfMoves(state) - nfa.firstMove(state));
                for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                    if (nfa.label(move) == symbol) {
                        reach(nfa.target(move));
                    }
                }
            }
            moves.set(entry, close());
        }
        return moves.get(entry);
    }

    @Override
    public boolean isAccepting(int subset) {
        return accepting.get(subset);
    }

    /** The subset that is the ε-closure of one state. */
    public int closureOf(int state) {
        reach(state);
        return close();
    }

    public int size(int subset) {
        return firstMember.get(subset + 1) - firstMember.get(subset);
    }

    public int member(int subset, int index) {
        return pool.get(firstMember.get(subset) + index);
    }

    public boolean isSubsetOf(int smaller, int larger) {
        int part = firstMember.get(smaller);
        int partEnd = firstMember.get(smaller + 1);
        int whole = firstMember.get(larger);
        int wholeEnd = firstMember.get(larger + 1);
        while (part < partEnd && partEnd - part <= wholeEnd - whole && pool.get(whole) <= pool.get(part)) {
            if (pool.get(whole++) == pool.get(part)) {
                part++;
            }
        }
        budget.spend(2L + whole - firstMember.get(larger));
        return part == partEnd;
    }

    private void reach(int state) {
        if (seen[state] != round) {
            seen[state] = round;
            pending.add(state);
        }
    }

    /** Follows ε moves from the states reached so far, and numbers the subset. */
    private int close() {
        members.clear();
        boolean accepts = false;
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            budget.spend(2L + nfa.endOfMoves(state) - nfa.firstMove(state));
            boolean important = nfa.isAccepting(state);
            accepts |= important;
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (nfa.label(move) == Nfa.EPSILON) {
                    reach(nfa.target(move));
                } else {
                    important = true;
                }
            }
            if (important) {
                members.add(state);
            }
        }
        round++;
        members.sort();
        return number(accepts);
    }

    /** The number of the subset in {@code members}, which is stored if it is new. */
    private int number(boolean accepts) {
        long hash = 0;
        for (int i = 0; i < members.size(); i++) {
            hash = Long.rotateLeft((hash + members.get(i) + 1) * 0x9E3779B97F4A7C15L, 29);
        }
        // Two subsets with one hash are told apart by giving the later one the next free value.
        for (; ; hash++) {
            budget.spend(1L + members.size());
            int subset = hashes.number(hash);
            if (subset == firstMember.size() - 1) {
                store(accepts);
                return subset;
            }
            if (holdsMembers(subset)) {
                return subset;
            }
        }
    }

    private boolean holdsMembers(int subset) {
        boolean same = size(subset) == members.size();
        for (int i = 0; same && i < members.size(); i++) {
            same = member(subset, i) == members.get(i);
        }
        return same;
    }

    private void store(boolean accepts) {
        accepting.set(firstMember.size() - 1, accepts);
        for (int i = 0; i < members.size(); i++) {
            pool.add(members.get(i));
        }
        firstMember.add(pool.size());
        for (int symbol = 0; symbol < symbolCount; symbol++) {
            moves.add(UNKNOWN);
        }
        // Paid last, so that running out leaves every number with its subset.
        budget.store(1L + Numbering.INTS_PER_KEY + members.size() + symbolCount);
    }
}
