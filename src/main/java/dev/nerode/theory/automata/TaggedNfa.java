package dev.nerode.theory.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An NFA in which a state may carry a tag, so that a path shows which parts of a regex, an automaton or a grammar it
 * uses. Several states may share a tag. Tags are numbered in the order in which they were first given.
 */
public final class TaggedNfa<T> {
    static final int NONE = -1;

    private final Nfa nfa;
    private final int[] tagOfState;
    private final List<T> tags;

    private TaggedNfa(Nfa nfa, int[] tagOfState, List<T> tags) {
        this.nfa = nfa;
        this.tagOfState = tagOfState;
        this.tags = List.copyOf(tags);
    }

    public Nfa nfa() {
        return nfa;
    }

    public List<T> tags() {
        return tags;
    }

    public Optional<T> tag(int state) {
        return tagOfState[state] == NONE ? Optional.empty() : Optional.of(tags.get(tagOfState[state]));
    }

    int tagNumber(int state) {
        return tagOfState[state];
    }

    /** Accepts the words that have an accepting path which avoids the tag. */
    public Nfa without(int tagNumber, Budget budget) {
        BitSet kept = new BitSet();
        for (int state = 0; state < tagOfState.length; state++) {
            kept.set(state, tagOfState[state] != tagNumber);
        }
        return restricted(nfa.initialStates(), kept, budget);
    }

    /** The same states, of which only those in {@code kept} can be entered, and with other initial ones. */
    public Nfa restricted(BitSet initial, BitSet kept, Budget budget) {
        Nfa.Builder copy = new Nfa.Builder(nfa.alphabet(), budget);
        copy.addStates(nfa.stateCount());
        initial.stream().filter(kept::get).forEach(copy::initial);
        nfa.acceptingStates().stream().forEach(copy::accepting);
        for (int state = 0; state < nfa.stateCount(); state++) {
            for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                if (kept.get(nfa.target(move))) {
                    copy.move(state, nfa.label(move), nfa.target(move));
                }
            }
        }
        return copy.build();
    }

    /** Adds tagged states to an NFA that is being built. */
    public static final class Builder<T> {
        private final Nfa.Builder nfa;
        private final Map<T, Integer> numbers = new HashMap<>();
        private final List<T> tags = new ArrayList<>();
        private final IntList tagOfState = new IntList();

        public Builder(Nfa.Builder nfa) {
            this.nfa = nfa;
        }

        /** A new state with that tag, which an ε move from {@code from} leads to. */
        public int after(int from, T tag) {
            int state = nfa.addState();
            nfa.move(from, Nfa.EPSILON, state);
            if (numbers.putIfAbsent(tag, tags.size()) == null) {
                tags.add(tag);
            }
            leaveUntaggedUpTo(state);
            tagOfState.add(numbers.getOrDefault(tag, NONE));
            return state;
        }

        private void leaveUntaggedUpTo(int state) {
            while (tagOfState.size() < state) {
                tagOfState.add(NONE);
            }
        }

        public TaggedNfa<T> build() {
            Nfa built = nfa.build();
            leaveUntaggedUpTo(built.stateCount());
            return new TaggedNfa<>(built, tagOfState.toArray(), tags);
        }
    }
}
