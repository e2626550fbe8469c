package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.IntList;
import dev.nerode.theory.automata.LazyDfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Word;
import java.util.Optional;

/**
 * The emptiness check on the product of two lazy DFAs. Pairs are visited breadth-first and symbols in order, so the
 * first word found is the first in shortlex order, and nothing beyond it is ever built.
 */
final class ProductSearch {
    private static final int INTS_PER_PAIR = 6;

    private final Alphabet alphabet;
    private final LazyDfa left;
    private final LazyDfa right;
    private final Budget budget;

    /** Decides whether a pair of states must be looked at, and remembers that it was. */
    @FunctionalInterface
    private interface Visits {
        boolean isNew(int left, int right);
    }

    ProductSearch(FiniteAutomaton left, FiniteAutomaton right, Budget budget) {
        this.alphabet = left.alphabet();
        this.left = left.onDemand(budget);
        this.right = right.onDemand(budget);
        this.budget = budget;
    }

    /**
     * The first word in exactly one language. A pair is skipped when earlier pairs already link its two states
     * (Hopcroft and Karp, 1971), which leaves fewer pairs than states. A word that separated the skipped pair would
     * separate one of those, and they were reached by earlier words, so the first word is never lost.
     */
    Optional<Word> firstInOne() {
        if (left instanceof Dfa first && right instanceof Dfa second) {
            return new TableSearch(first, second).firstInOne(budget);
        }
        UnionFind classes = new UnionFind(32);
        return search((p, q) -> classes.union(2 * p, 2 * q + 1), (inLeft, inRight) -> inLeft != inRight);
    }

    /** The first word that only the left side has. Inclusion is not symmetric, so every pair counts. */
    Optional<Word> firstOnlyInLeft() {
        Numbering seen = new Numbering();
        Visits visits = (p, q) -> {
            int known = seen.size();
            boolean isNew = seen.number(Numbering.pair(p, q)) == known;
            budget.store(isNew ? Numbering.INTS_PER_KEY : 0);
            return isNew;
        };
        return search(visits, (inLeft, inRight) -> inLeft && !inRight);
    }

    private Optional<Word> search(Visits visits, Product.Rule sought) {
        if (sought.accepts(left.isAccepting(left.initial()), right.isAccepting(right.initial()))) {
            return Optional.of(Word.of(alphabet));
        }
        Trail trail = new Trail();
        IntList pairs = new IntList();
        visits.isNew(left.initial(), right.initial());
        trail.add(Trail.ROOT, 0);
        pairs.add(left.initial());
        pairs.add(right.initial());
        for (int node = 0; node < trail.size(); node++) {
            budget.spend(2L * alphabet.size());
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                int p = left.next(pairs.get(2 * node), symbol);
                int q = right.next(pairs.get(2 * node + 1), symbol);
                if (visits.isNew(p, q)) {
                    budget.store(INTS_PER_PAIR);
                    int reached = trail.add(node, symbol);
                    if (sought.accepts(left.isAccepting(p), right.isAccepting(q))) {
                        return Optional.of(Word.of(alphabet, trail.symbolsTo(reached)));
                    }
                    pairs.add(p);
                    pairs.add(q);
                }
            }
        }
        return Optional.empty();
    }
}
