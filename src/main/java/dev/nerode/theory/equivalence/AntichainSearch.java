package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.IntList;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.SparseSubsets;
import dev.nerode.theory.automata.Word;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a word that only the left NFA accepts, where the subset construction is too large to walk (De Wulf, Doyen,
 * Henzinger and Raskin, 2006). A node pairs one left state with a right subset. Of two nodes with the same state, the
 * one with the smaller subset has every witness that the other has, so it replaces it, unless it lies deeper. That
 * keeps the witness shortest, but not always first in alphabet order.
 */
final class AntichainSearch {
    private static final int INTS_PER_NODE = 8;
    private static final int NONE = -1;

    private final Nfa left;
    private final SparseSubsets leftSubsets;
    private final SparseSubsets rightSubsets;
    private final Budget budget;
    /** The ε-closure of each left state, as a subset number plus one; 0 until needed. */
    private final int[] closures;

    AntichainSearch(Nfa left, Nfa right, Budget budget) {
        this.left = left;
        this.leftSubsets = new SparseSubsets(left, budget);
        this.rightSubsets = new SparseSubsets(right, budget);
        this.budget = budget;
        budget.store(left.stateCount());
        this.closures = new int[left.stateCount()];
    }

    /** A shortest word that only the left side has: the first of them, unless the budget ends before that is known. */
    Optional<Word> onlyInLeft() {
        int[] word = new Run().witness(leftSubsets.initial(), rightSubsets.initial(), Integer.MAX_VALUE);
        if (word == null) {
            return Optional.empty();
        }
        try {
            lower(word);
        } catch (OverBudgetException e) {
            // The word is a shortest witness after each change, so it stands as it is.
        }
        return Optional.of(Word.of(left.alphabet(), word));
    }

    /** At each position, takes the lowest symbol after which a witness of the remaining length exists. */
    private void lower(int[] word) {
        int leftSubset = leftSubsets.initial();
        int rightSubset = rightSubsets.initial();
        for (int i = 0; i < word.length; i++) {
            for (int symbol = 0; symbol < word[i]; symbol++) {
                int[] rest = new Run()
                        .witness(
                                leftSubsets.next(leftSubset, symbol),
                                rightSubsets.next(rightSubset, symbol),
                                word.length - i - 1);
                if (rest != null) {
                    word[i] = symbol;
                    System.arraycopy(rest, 0, word, i + 1, rest.length);
                }
            }
            leftSubset = leftSubsets.next(leftSubset, word[i]);
            rightSubset = rightSubsets.next(rightSubset, word[i]);
        }
    }

    private int closureOf(int state) {
        if (closures[state] == 0) {
            closures[state] = leftSubsets.closureOf(state) + 1;
        }
        return closures[state] - 1;
    }

    /** One breadth-first search. */
    private final class Run {
        private final Trail trail = new Trail();
        private final IntList states = new IntList();
        private final IntList subsets = new IntList();
        private final BitSet replaced = new BitSet();
        /** For each left state, its nodes with minimal subsets. */
        private final Map<Integer, IntList> antichains = new HashMap<>();
        /** Nodes from this one on are as deep as those being added. */
        private int deepest;

        int @Nullable [] witness(int leftSubset, int rightSubset, int longest) {
            int found = add(leftSubset, rightSubset, Trail.ROOT, 0);
            int node = 0;
            for (int depth = 0; found == NONE && depth < longest && node < trail.size(); depth++) {
                deepest = trail.size();
                for (; found == NONE && node < deepest; node++) {
                    found = replaced.get(node) ? NONE : expand(node);
                }
            }
            return found == NONE ? null : trail.symbolsTo(found);
        }

        private int expand(int node) {
            int state = states.get(node);
            for (int move = left.firstMove(state); move < left.endOfMoves(state); move++) {
                budget.spend(1);
                int symbol = left.label(move);
                if (symbol != Nfa.EPSILON) {
                    int subset = rightSubsets.next(subsets.get(node), symbol);
                    int found = add(closureOf(left.target(move)), subset, node, symbol);
                    if (found != NONE) {
                        return found;
                    }
                }
            }
            return NONE;
        }

        /** Adds a node for each state of {@code leftSubset}, and returns one that is a witness. */
        private int add(int leftSubset, int subset, int parent, int symbol) {
            if (leftSubsets.isAccepting(leftSubset) && !rightSubsets.isAccepting(subset)) {
                return trail.add(parent, symbol);
            }
            for (int i = 0; i < leftSubsets.size(leftSubset); i++) {
                int state = leftSubsets.member(leftSubset, i);
                IntList antichain = antichains.computeIfAbsent(state, key -> newAntichain());
                if (makeRoom(antichain, subset)) {
                    budget.store(INTS_PER_NODE);
                    antichain.add(trail.add(parent, symbol));
                    states.add(state);
                    subsets.add(subset);
                }
            }
            return NONE;
        }

        private IntList newAntichain() {
            budget.store(5L * INTS_PER_NODE);
            return new IntList();
        }

        /** False if a node here already covers {@code subset}; otherwise removes those that it covers. */
        private boolean makeRoom(IntList antichain, int subset) {
            for (int i = antichain.size() - 1; i >= 0; i--) {
                int other = antichain.get(i);
                if (rightSubsets.isSubsetOf(subsets.get(other), subset)) {
                    return false;
                }
                if (rightSubsets.isSubsetOf(subset, subsets.get(other))) {
                    if (other >= deepest) {
                        replaced.set(other);
                    }
                    antichain.set(i, antichain.get(antichain.size() - 1));
                    antichain.removeLast();
                }
            }
            return true;
        }
    }
}
