package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.IntList;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.Numbering;
import java.util.BitSet;
import java.util.Optional;

/**
 * A deterministic automaton that is built as it is walked, and may have infinitely many states. A subclass names its
 * states by keys, which are not negative. Two more states say that the verdict can no longer change; they are what
 * lets one part of a condition keep another's counters bounded.
 */
abstract class Machine {
    static final int REJECT = 0;
    static final int ACCEPT = 1;
    static final long REJECTED = -1;
    static final long ACCEPTED = -2;

    final Alphabet alphabet;
    final Budget budget;
    private final Numbering keys = new Numbering();
    /** A row for each state, with -1 for a move that has not been worked out. */
    private final IntList moves = new IntList();

    Machine(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    abstract long start();

    abstract long step(long key, int letter);

    abstract boolean holds(long key);

    /** True only if every word that is accepted from the first state is accepted from the second. */
    boolean keyImplies(long first, long second) {
        return false;
    }

    /** Its automaton, if it is known to have one. */
    Optional<FiniteAutomaton> finite() {
        return Optional.empty();
    }

    /** The key that stands for a verdict which can no longer change. */
    static long decided(boolean accepted) {
        return accepted ? ACCEPTED : REJECTED;
    }

    static boolean isDecided(int state) {
        return state == REJECT || state == ACCEPT;
    }

    final int initial() {
        number(REJECTED);
        number(ACCEPTED);
        return number(start());
    }

    final int next(int state, int letter) {
        budget.spend(1);
        int index = state * alphabet.size() + letter;
        if (moves.get(index) < 0) {
            int target = isDecided(state) ? state : number(step(key(state), letter));
            moves.set(index, target);
        }
        return moves.get(index);
    }

    final boolean accepts(int state) {
        return isDecided(state) ? state == ACCEPT : holds(key(state));
    }

    final boolean implies(int first, int second) {
        return first == second
                || first == REJECT
                || second == ACCEPT
                || (!isDecided(first) && !isDecided(second) && keyImplies(key(first), key(second)));
    }

    final long key(int state) {
        return keys.key(state);
    }

    /** How many states have been reached so far, the two decided ones included. */
    final int stateCount() {
        return keys.size();
    }

    private int number(long key) {
        int known = keys.size();
        int state = keys.number(key);
        if (state == known) {
            budget.store(Numbering.INTS_PER_KEY + (long) alphabet.size());
            for (int letter = 0; letter < alphabet.size(); letter++) {
                moves.add(-1);
            }
        }
        return state;
    }

    /**
     * Visits every state, unless that takes more than {@code steps}. It goes depth first, so that a counter without a
     * bound soon throws {@link UnboundedException}.
     */
    final boolean search(long steps) {
        long floor = budget.remaining() - steps;
        BitSet seen = new BitSet();
        IntList pending = new IntList();
        pending.add(initial());
        while (!pending.isEmpty() && budget.remaining() >= floor) {
            int state = pending.removeLast();
            for (int letter = 0; letter < alphabet.size(); letter++) {
                int target = next(state, letter);
                if (!seen.get(target)) {
                    seen.set(target);
                    pending.add(target);
                }
            }
        }
        return pending.isEmpty();
    }

    /** The minimal DFA, of a machine that has finitely many states. */
    final Dfa minimal() {
        return Minimisation.minimise(
                Dfa.explore(
                        alphabet,
                        start(),
                        (key, letter) -> key < 0 ? key : step(key, letter),
                        key -> key < 0 ? key == ACCEPTED : holds(key),
                        budget),
                budget);
    }
}
