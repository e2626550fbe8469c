package dev.nerode.theory.repair;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.IntList;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Numbering;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Edits of an NFA of up to 64 states: an arrow added, removed, redirected or relabelled; an accepting or initial mark.
 */
final class NfaDraft implements Draft {
    /** What the tables of one search cost to set up. */
    private static final int STEPS_PER_SEARCH = 60;

    private final Dfa target;
    private final Budget budget;
    private final int stateCount;
    private final int symbolCount;

    /** At q * (symbolCount + 1) + a: the set that the arrows from q with label a lead to. The last label is ε. */
    private final long[] moves;

    /** The last label that an edit may use. */
    private final int lastLabel;

    private long initial;
    private long accepting;

    NfaDraft(Nfa answer, boolean withEpsilon, Dfa target, Budget budget) {
        this.target = target;
        this.budget = budget;
        stateCount = answer.stateCount();
        symbolCount = target.alphabet().size();
        lastLabel = withEpsilon ? symbolCount : symbolCount - 1;
        moves = new long[stateCount * (symbolCount + 1)];
        answer.initialStates().stream().forEach(state -> initial |= 1L << state);
        answer.acceptingStates().stream().forEach(state -> accepting |= 1L << state);
        for (int state = 0; state < stateCount; state++) {
            for (int move = answer.firstMove(state); move < answer.endOfMoves(state); move++) {
                moves[cell(state, answer.label(move) == Nfa.EPSILON ? symbolCount : answer.label(move))] |=
                        1L << answer.target(move);
            }
        }
    }

    private int cell(int state, int label) {
        return state * (symbolCount + 1) + label;
    }

    private long step(long states, int label) {
        long next = 0;
        for (long rest = states; rest != 0; rest &= rest - 1) {
            next |= moves[cell(Long.numberOfTrailingZeros(rest), label)];
        }
        budget.spend(1L + Long.bitCount(states));
        return next;
    }

    private long closure(long states) {
        long all = states;
        for (long fresh = states; fresh != 0; all |= fresh) {
            fresh = step(fresh, symbolCount) & ~all;
        }
        return all;
    }

    @Override
    public boolean accepts(int[] word) {
        long states = closure(initial);
        for (int symbol : word) {
            states = closure(step(states, symbol));
        }
        return (states & accepting) != 0;
    }

    @Override
    public int @Nullable [] mistake() {
        budget.spend(STEPS_PER_SEARCH);
        Numbering subsets = new Numbering();
        Numbering pairs = new Numbering();
        IntList reachedBy = new IntList();
        pairs.number(Numbering.pair(subsets.number(closure(initial)), target.initial()));
        reachedBy.add(0);
        for (int node = 0; node < pairs.size(); node++) {
            budget.spend(8L * symbolCount);
            long states = subsets.key(Numbering.first(pairs.key(node)));
            int other = Numbering.second(pairs.key(node));
            if (((states & accepting) != 0) != target.isAccepting(other)) {
                return Repair.wordTo(node, reachedBy::get, symbolCount);
            }
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                if (pairs.number(Numbering.pair(
                                subsets.number(closure(step(states, symbol))), target.next(other, symbol)))
                        == reachedBy.size()) {
                    reachedBy.add(node * symbolCount + symbol);
                }
            }
        }
        return null;
    }

    /** An accepted word must lose something that its runs use, and a rejected one gain something that they reach. */
    @Override
    public void forEachEdit(int[] word, Consumer<Place> edited) {
        long[] touched = new long[symbolCount + 1];
        long states = closure(initial);
        for (int symbol : word) {
            touched[symbol] |= states;
            touched[symbolCount] |= states;
            states = closure(step(states, symbol));
        }
        touched[symbolCount] |= states;
        boolean accepted = (states & accepting) != 0;
        for (int label = 0; label <= lastLabel; label++) {
            for (long rest = touched[label]; rest != 0; rest &= rest - 1) {
                editArrows(Long.numberOfTrailingZeros(rest), label, accepted, edited);
            }
        }
        for (long rest = accepted ? states & accepting : states; rest != 0; rest &= rest - 1) {
            accepting ^= Long.lowestOneBit(rest);
            edited.accept(Place.accepting(Long.numberOfTrailingZeros(rest)));
            accepting ^= Long.lowestOneBit(rest);
        }
        long own = initial;
        forEachVariant(own, accepted, variant -> {
            initial = variant;
            edited.accept(Place.START);
        });
        initial = own;
    }

    private void editArrows(int state, int label, boolean accepted, Consumer<Place> edited) {
        int cell = cell(state, label);
        long own = moves[cell];
        Place place = Place.arrow(state, label == symbolCount ? Nfa.EPSILON : label);
        forEachVariant(own, accepted, variant -> {
            moves[cell] = variant;
            edited.accept(place);
        });
        moves[cell] = own;
        for (int other = cell(state, 0); other <= cell(state, lastLabel); other++) {
            for (long rest = accepted ? own & ~moves[other] : moves[other] & ~own; rest != 0; rest &= rest - 1) {
                moves[cell] ^= Long.lowestOneBit(rest);
                moves[other] ^= Long.lowestOneBit(rest);
                edited.accept(place);
                moves[cell] = own;
                moves[other] ^= Long.lowestOneBit(rest);
            }
        }
    }

    /** The set with one member exchanged, and with one fewer if {@code shrink} or else one more. */
    private void forEachVariant(long set, boolean shrink, LongConsumer variant) {
        for (int state = 0; state < stateCount; state++) {
            long bit = 1L << state;
            if (((set & bit) != 0) == shrink) {
                variant.accept(set ^ bit);
            }
            for (long rest = (set & bit) == 0 ? set : 0; rest != 0; rest &= rest - 1) {
                variant.accept(set ^ bit ^ Long.lowestOneBit(rest));
            }
        }
    }
}
