package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.IntList;
import dev.nerode.theory.automata.Word;
import java.util.Arrays;
import java.util.Optional;

/**
 * {@link ProductSearch#firstInOne} for two DFAs whose tables are known. A left state belongs to the class of the first
 * right state that it meets, so union-find is needed only for a second meeting, and most moves cost one look-up.
 */
final class TableSearch {
    private static final int BATCH_MOVES = 256;
    private static final int INTS_PER_PAIR = 6;

    private final Dfa left;
    private final Dfa right;
    private final int symbolCount;

    /** For each left state, the first right state that it met, plus one. */
    private final int[] partners;

    private final UnionFind rightClasses = new UnionFind(0);

    /** For each pair: its two states, and the move that first led to it, as parent * symbolCount + symbol. */
    private int[] pairs;

    private int size = 1;

    TableSearch(Dfa left, Dfa right) {
        this.left = left;
        this.right = right;
        symbolCount = left.alphabet().size();
        partners = new int[left.stateCount()];
        pairs = new int[3 * (left.stateCount() + 1)];
    }

    Optional<Word> firstInOne(Budget budget) {
        pairs[0] = left.initial();
        pairs[1] = right.initial();
        partners[left.initial()] = right.initial() + 1;
        int expanded = 0;
        int checked = 0;
        while (true) {
            budget.store((long) INTS_PER_PAIR * (size - checked));
            for (; checked < size; checked++) {
                if (left.isAccepting(pairs[3 * checked]) != right.isAccepting(pairs[3 * checked + 1])) {
                    return Optional.of(wordTo(checked));
                }
            }
            if (expanded == size) {
                return Optional.empty();
            }
            int to = Math.min(size, expanded + Math.max(1, BATCH_MOVES / Math.max(1, symbolCount)));
            budget.spend(2L * (to - expanded) * symbolCount);
            keepNew(lookUp(expanded, to), expanded * symbolCount);
            expanded = to;
        }
    }

    /**
     * Writes the successors of those pairs after the last one, all before any is judged, so that cache misses overlap.
     */
    private int lookUp(int from, int to) {
        int needed = 3 * (size + (to - from) * symbolCount);
        if (needed > pairs.length) {
            pairs = Arrays.copyOf(pairs, Math.max(needed, 2 * pairs.length));
        }
        int end = size;
        for (int symbol = 0; symbol < symbolCount; symbol++) {
            for (int pair = from, at = size + symbol; pair < to; pair++, at += symbolCount, end++) {
                pairs[3 * at] = left.next(pairs[3 * pair], symbol);
                pairs[3 * at + 1] = right.next(pairs[3 * pair + 1], symbol);
            }
        }
        return end;
    }

    /** Whether a left state is new cannot be predicted, so that is decided by arithmetic and not by a branch. */
    private void keepNew(int end, int firstMove) {
        int kept = size;
        for (int pair = size, move = firstMove; pair < end; pair++, move++) {
            int p = pairs[3 * pair];
            int q = pairs[3 * pair + 1];
            int isNew = (partners[p] - 1) >>> 31;
            int partner = partners[p] | (-isNew & (q + 1));
            partners[p] = partner;
            pairs[3 * kept] = p;
            pairs[3 * kept + 1] = q;
            pairs[3 * kept + 2] = move;
            kept += isNew;
            if (partner != q + 1 && rightClasses.union(partner - 1, q)) {
                kept++;
            }
        }
        size = kept;
    }

    private Word wordTo(int pair) {
        IntList backwards = new IntList();
        for (int at = pair; at > 0; at = pairs[3 * at + 2] / symbolCount) {
            backwards.add(pairs[3 * at + 2] % symbolCount);
        }
        int[] symbols = new int[backwards.size()];
        Arrays.setAll(symbols, i -> backwards.removeLast());
        return Word.of(left.alphabet(), symbols);
    }
}
