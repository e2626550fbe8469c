package dev.nerode.theory.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Lists a language's words by length, then in alphabet order, without determinising it. A prefix is extended only if
 * it can still end in a word of the length sought, so no branch is entered in vain (Ackerman and Shallit, 2009).
 */
public final class Shortlex {
    private final Nfa nfa;
    private final Budget budget;
    private final SparseSubsets forward;
    private final List<Word> words = new ArrayList<>();
    /** Entry n holds the reachable states that accept a word of length n, beginning with a symbol if n > 0. */
    private final List<BitSet> finishing = new ArrayList<>();

    private Shortlex(Nfa nfa, Budget budget) {
        this.nfa = nfa;
        this.budget = budget;
        this.forward = new SparseSubsets(nfa, budget);
    }

    /** The first {@code count} words, or all if there are fewer. */
    public static List<Word> first(FiniteAutomaton language, int count, Budget budget) {
        return new Shortlex(language.toNfa(budget), budget).list(count);
    }

    private List<Word> list(int count) {
        Nfa backward = RegularOperations.reverse(nfa, budget);
        BitSet reachable = Reachability.reachable(nfa, budget);
        BitSet level = nfa.acceptingStates();
        level.and(reachable);
        while (!level.isEmpty() && words.size() < count) {
            budget.store(8L + level.size() / Integer.SIZE);
            finishing.add(level);
            addWordsOfLength(finishing.size() - 1, count);
            level = oneSymbolEarlier(backward, level);
            level.and(reachable);
        }
        return List.copyOf(words);
    }

    private BitSet oneSymbolEarlier(Nfa backward, BitSet level) {
        BitSet earlier = new BitSet();
        BitSet closure = (BitSet) level.clone();
        IntList pending = new IntList();
        level.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int state = pending.removeLast();
            budget.spend(1L + backward.endOfMoves(state) - backward.firstMove(state));
            for (int move = backward.firstMove(state); move < backward.endOfMoves(state); move++) {
                int source = backward.target(move);
                if (backward.label(move) != Nfa.EPSILON) {
                    earlier.set(source);
                } else if (!closure.get(source)) {
                    closure.set(source);
                    pending.add(source);
                }
            }
        }
        return earlier;
    }

    /** Depth-first on explicit stacks, since a word may be longer than the call stack is deep. */
    private void addWordsOfLength(int length, int count) {
        if (!canFinish(forward.initial(), length)) {
            return;
        }
        int[] subsets = new int[length + 1];
        int[] symbols = new int[length + 1];
        subsets[0] = forward.initial();
        symbols[0] = -1;
        int depth = 0;
        while (depth >= 0 && words.size() < count) {
            if (depth == length) {
                budget.store(8L + length);
                words.add(Word.of(nfa.alphabet(), Arrays.copyOf(symbols, length)));
                depth--;
            } else if (++symbols[depth] == nfa.alphabet().size()) {
                depth--;
            } else {
                int next = forward.next(subsets[depth], symbols[depth]);
                if (canFinish(next, length - depth - 1)) {
                    subsets[++depth] = next;
                    symbols[depth] = -1;
                }
            }
        }
    }

    private boolean canFinish(int subset, int length) {
        budget.spend(1L + forward.size(subset));
        for (int i = 0; i < forward.size(subset); i++) {
            if (finishing.get(length).get(forward.member(subset, i))) {
                return true;
            }
        }
        return false;
    }
}
