package dev.nerode.theory.automata;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A complete deterministic automaton: every state has exactly one move on every symbol. */
public final class Dfa implements FiniteAutomaton, LazyDfa {

    /** The moves of a machine whose states are named by longs. */
    @FunctionalInterface
    public interface Step {
        long next(long state, int symbol);
    }

    private final Alphabet alphabet;
    private final int symbolCount;
    private final int stateCount;
    private final int initial;
    /** The move from state q on symbol a is at q * symbolCount + a. */
    private final int[] moves;

    private final BitSet accepting;

    private Dfa(Alphabet alphabet, int stateCount, int initial, int[] moves, BitSet accepting) {
        this.alphabet = alphabet;
        this.symbolCount = alphabet.size();
        this.stateCount = stateCount;
        this.initial = initial;
        this.moves = moves;
        this.accepting = accepting;
    }

    /** From a row of {@code moves} per state, with an entry per symbol. */
    public static Dfa of(Alphabet alphabet, int stateCount, int initial, int[] moves, BitSet accepting) {
        Objects.checkIndex(initial, stateCount);
        if (moves.length != (long) stateCount * alphabet.size()) {
            throw new IllegalArgumentException("A DFA needs one move per state and symbol");
        }
        for (int target : moves) {
            Objects.checkIndex(target, stateCount);
        }
        return new Dfa(alphabet, stateCount, initial, moves.clone(), accepting.get(0, stateCount));
    }

    public static Dfa allWords(Alphabet alphabet, Budget budget) {
        return explore(alphabet, 0, (state, symbol) -> 0, state -> true, budget);
    }

    /** The part of a machine that {@code start} reaches, with states numbered in shortlex order of first word. */
    public static Dfa explore(Alphabet alphabet, long start, Step step, LongPredicate isAccepting, Budget budget) {
        Numbering states = new Numbering();
        IntList moves = new IntList();
        BitSet accepting = new BitSet();
        states.number(start);
        for (int state = 0; state < states.size(); state++) {
            budget.store(Numbering.INTS_PER_KEY + 2L * alphabet.size());
            long name = states.key(state);
            accepting.set(state, isAccepting.test(name));
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                moves.add(states.number(step.next(name, symbol)));
            }
        }
        return new Dfa(alphabet, states.size(), 0, moves.toArray(), accepting);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int stateCount() {
        return stateCount;
    }

    @Override
    public int initial() {
        return initial;
    }

    @Override
    public int next(int state, int symbol) {
        return moves[state * symbolCount + symbol];
    }

    @Override
    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    /** The same moves, with other accepting states. */
    public Dfa accepting(IntPredicate isAccepting) {
        BitSet states = new BitSet(stateCount);
        for (int state = 0; state < stateCount; state++) {
            states.set(state, isAccepting.test(state));
        }
        return new Dfa(alphabet, stateCount, initial, moves, states);
    }

    /** The words that lead from {@code state} to acceptance. */
    public Dfa startingAt(int state) {
        return new Dfa(alphabet, stateCount, Objects.checkIndex(state, stateCount), moves, accepting);
    }

    public int stateAfter(Word word) {
        int state = initial;
        for (int i = 0; i < word.length(); i++) {
            state = next(state, word.symbolAt(i));
        }
        return state;
    }

    /** The reachable part, numbered in shortlex order of first word, and so without a trace of this numbering. */
    public Dfa reachable(Budget budget) {
        return explore(
                alphabet,
                initial,
                (state, symbol) -> next((int) state, symbol),
                state -> isAccepting((int) state),
                budget);
    }

    /** The first word that leads to each reachable state, in shortlex order. */
    public Map<Integer, Word> firstWords(Budget budget) {
        Map<Integer, Word> words = new LinkedHashMap<>(Map.of(initial, Word.of(alphabet)));
        for (Deque<Integer> queue = new ArrayDeque<>(words.keySet()); !queue.isEmpty(); ) {
            int state = queue.remove();
            Word word = requireNonNull(words.get(state));
            budget.store(20L + word.length() + symbolCount);
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                if (!words.containsKey(next(state, symbol))) {
                    words.put(next(state, symbol), word.then(Word.of(alphabet, symbol)));
                    queue.add(next(state, symbol));
                }
            }
        }
        return words;
    }

    public Dfa complement() {
        return accepting(state -> !isAccepting(state));
    }

    @Override
    public LazyDfa onDemand(Budget budget) {
        return this;
    }

    @Override
    public Dfa toDfa(Budget budget) {
        return this;
    }

    @Override
    public Nfa toNfa(Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        nfa.addStates(stateCount);
        nfa.initial(initial);
        accepting.stream().forEach(nfa::accepting);
        for (int state = 0; state < stateCount; state++) {
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                nfa.move(state, symbol, next(state, symbol));
            }
        }
        return nfa.build();
    }

    /** Equal tables. Two minimal DFAs from {@link Minimisation} are equal exactly when their languages are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dfa that
                && alphabet.equals(that.alphabet)
                && stateCount == that.stateCount
                && initial == that.initial
                && Arrays.equals(moves, that.moves)
                && accepting.equals(that.accepting);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(moves) + accepting.hashCode();
    }

    /** The table, row by row. For a DFA from {@link Minimisation}, that names its language. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(alphabet.text()).append(' ').append(initial);
        for (int state = 0; state < stateCount; state++) {
            text.append(isAccepting(state) ? " +" : " -");
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                text.append(' ').append(next(state, symbol));
            }
        }
        return text.toString();
    }
}
