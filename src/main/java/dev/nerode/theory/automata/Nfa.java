package dev.nerode.theory.automata;

import java.util.BitSet;
import java.util.Objects;

/** A nondeterministic automaton, with ε moves and any number of initial states. A missing move rejects. */
public final class Nfa implements FiniteAutomaton {
    /** The label of an ε move. */
    public static final int EPSILON = -1;

    private final Alphabet alphabet;
    /** The moves out of state q are those from firstMove[q] up to firstMove[q + 1]. */
    private final int[] firstMove;

    private final int[] labels;
    private final int[] targets;
    private final BitSet initial;
    private final BitSet accepting;

    private Nfa(Builder builder) {
        alphabet = builder.alphabet;
        initial = (BitSet) builder.initial.clone();
        accepting = (BitSet) builder.accepting.clone();
        IntList moves = builder.moves;
        firstMove = new int[builder.stateCount + 1];
        labels = new int[moves.size() / 3];
        targets = new int[labels.length];
        for (int i = 0; i < moves.size(); i += 3) {
            firstMove[moves.get(i)]++;
        }
        for (int state = 1; state < firstMove.length; state++) {
            firstMove[state] += firstMove[state - 1];
        }
        for (int i = moves.size() - 3; i >= 0; i -= 3) {
            int move = --firstMove[moves.get(i)];
            labels[move] = moves.get(i + 1);
            targets[move] = moves.get(i + 2);
        }
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int stateCount() {
        return firstMove.length - 1;
    }

    public int moveCount() {
        return labels.length;
    }

    public int firstMove(int state) {
        return firstMove[state];
    }

    public int endOfMoves(int state) {
        return firstMove[state + 1];
    }

    public int label(int move) {
        return labels[move];
    }

    public int target(int move) {
        return targets[move];
    }

    public BitSet initialStates() {
        return (BitSet) initial.clone();
    }

    public BitSet acceptingStates() {
        return (BitSet) accepting.clone();
    }

    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    @Override
    public Nfa toNfa(Budget budget) {
        return this;
    }

    @Override
    public LazyDfa onDemand(Budget budget) {
        return stateCount() <= Long.SIZE ? new BitSubsets(this, budget) : new SparseSubsets(this, budget);
    }

    /** Collects states and moves, paying for each. */
    public static final class Builder {
        private final Alphabet alphabet;
        private final Budget budget;
        /** Triples of source, label and target. */
        private final IntList moves = new IntList();

        private final BitSet initial = new BitSet();
        private final BitSet accepting = new BitSet();
        private int stateCount;

        public Builder(Alphabet alphabet, Budget budget) {
            this.alphabet = alphabet;
            this.budget = budget;
        }

        public int addState() {
            return addStates(1);
        }

        /** Returns the first of the new states. */
        public int addStates(int count) {
            budget.store(count);
            stateCount += count;
            return stateCount - count;
        }

        /** Copies the states and moves of {@code nfa}, none of them marked, and returns what its state 0 became. */
        public int addCopy(Nfa nfa) {
            int offset = addStates(nfa.stateCount());
            for (int state = 0; state < nfa.stateCount(); state++) {
                for (int move = nfa.firstMove(state); move < nfa.endOfMoves(state); move++) {
                    move(offset + state, nfa.label(move), offset + nfa.target(move));
                }
            }
            return offset;
        }

        public void initial(int state) {
            initial.set(Objects.checkIndex(state, stateCount));
        }

        public void accepting(int state) {
            accepting.set(Objects.checkIndex(state, stateCount));
        }

        public void move(int from, int label, int to) {
            Objects.checkIndex(label + 1, alphabet.size() + 1);
            budget.store(5);
            moves.add(Objects.checkIndex(from, stateCount));
            moves.add(label);
            moves.add(Objects.checkIndex(to, stateCount));
        }

        public void moveOnAnySymbol(int from, int to) {
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                move(from, symbol, to);
            }
        }

        /** Spells {@code word} through new states; the empty word gives an ε move. */
        public void path(int from, Word word, int to) {
            int state = from;
            for (int i = 0; i + 1 < word.length(); i++) {
                int next = addState();
                move(state, word.symbolAt(i), next);
                state = next;
            }
            move(state, word.length() == 0 ? EPSILON : word.symbolAt(word.length() - 1), to);
        }

        public Nfa build() {
            return new Nfa(this);
        }
    }
}
