package dev.nerode.theory.repair;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Edits that keep an automaton deterministic: another end for an arrow, or none; an accepting mark; the initial state.
 */
final class DfaDraft implements Draft {
    private final Dfa target;
    private final Budget budget;
    private final int symbolCount;

    /** The state that missing arrows lead to. It comes last, and is never edited. */
    private final int dead;

    private final int[] moves;
    private final boolean[] accepting;
    private int initial;

    /** A pair of states is in this round's search when seen[pair] equals round. */
    private final int[] seen;

    private final int[] queue;
    private final int[] reachedBy;
    private int round;

    DfaDraft(Nfa answer, Dfa target, Budget budget) {
        this.target = target;
        this.budget = budget;
        symbolCount = target.alphabet().size();
        dead = answer.stateCount();
        budget.store((dead + 1L) * (3L * target.stateCount() + symbolCount));
        moves = new int[(dead + 1) * symbolCount];
        Arrays.fill(moves, dead);
        accepting = new boolean[dead + 1];
        initial = answer.initialStates().nextSetBit(0);
        for (int state = 0; state < dead; state++) {
            accepting[state] = answer.isAccepting(state);
            for (int move = answer.firstMove(state); move < answer.endOfMoves(state); move++) {
                moves[state * symbolCount + answer.label(move)] = answer.target(move);
            }
        }
        seen = new int[(dead + 1) * target.stateCount()];
        queue = new int[seen.length];
        reachedBy = new int[seen.length];
    }

    @Override
    public boolean accepts(int[] word) {
        int state = initial;
        for (int symbol : word) {
            state = moves[state * symbolCount + symbol];
        }
        return accepting[state];
    }

    @Override
    public int @Nullable [] mistake() {
        int width = target.stateCount();
        int size = 1;
        queue[0] = initial * width + target.initial();
        seen[queue[0]] = ++round;
        for (int node = 0; node < size; node++) {
            budget.spend(2L * symbolCount);
            int state = queue[node] / width;
            int other = queue[node] % width;
            if (accepting[state] != target.isAccepting(other)) {
                return Repair.wordTo(node, at -> reachedBy[at], symbolCount);
            }
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                int pair = moves[state * symbolCount + symbol] * width + target.next(other, symbol);
                if (seen[pair] != round) {
                    seen[pair] = round;
                    reachedBy[size] = node * symbolCount + symbol;
                    queue[size++] = pair;
                }
            }
        }
        return null;
    }

    @Override
    public void forEachEdit(int[] word, Consumer<Place> edited) {
        BitSet tried = new BitSet();
        int state = initial;
        for (int i = 0; i < word.length && state != dead; i++) {
            int move = state * symbolCount + word[i];
            int end = moves[move];
            Place place = Place.arrow(state, word[i]);
            for (int other = 0; other <= dead && !tried.get(move); other++) {
                moves[move] = other;
                if (other != end) {
                    edited.accept(place);
                }
            }
            tried.set(move);
            moves[move] = end;
            state = end;
        }
        if (state != dead) {
            accepting[state] = !accepting[state];
            edited.accept(Place.accepting(state));
            accepting[state] = !accepting[state];
        }
        int own = initial;
        for (initial = 0; initial < dead; initial++) {
            if (initial != own) {
                edited.accept(Place.START);
            }
        }
        initial = own;
    }
}
