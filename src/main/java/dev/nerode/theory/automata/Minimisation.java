package dev.nerode.theory.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Hopcroft's partition refinement (1971), in O(k n log n) for n states and k symbols, from a start that hashing gives.
 */
public final class Minimisation {
    private static final int LOOKAHEAD = 6;

    private final Dfa dfa;
    private final int stateCount;
    private final Budget budget;
    /** The sources of moves on symbol a into q lie from firstSource[a * stateCount + q] up to the next entry. */
    private final int[] firstSource;

    private final int[] sources;
    /** States grouped by block: block b lies from start[b] up to end[b], with its marked[b] marked states first. */
    private final int[] states;

    private final int[] position;
    private final int[] blockOf;
    private final int[] start;
    private final int[] end;
    private final int[] marked;
    /**
     * A bit for each state that has a block to itself. Most soon do, and this fits the cache where the blocks do not.
     */
    private final long[] alone;

    private final IntList touched = new IntList();
    private int blockCount;

    /** The minimal complete DFA. Its numbering is canonical, so equal languages give equal results. */
    public static Dfa minimise(FiniteAutomaton automaton, Budget budget) {
        return new Minimisation(automaton.toDfa(budget), budget).quotient();
    }

    private Minimisation(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.budget = budget;
        stateCount = dfa.stateCount();
        int symbolCount = dfa.alphabet().size();
        budget.store(stateCount * (2L * symbolCount + 11));
        firstSource = new int[stateCount * symbolCount + 1];
        sources = new int[stateCount * symbolCount];
        for (int state = 0; state < stateCount; state++) {
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                firstSource[symbol * stateCount + dfa.next(state, symbol)]++;
            }
        }
        for (int i = 1; i < firstSource.length; i++) {
            firstSource[i] += firstSource[i - 1];
        }
        for (int state = 0; state < stateCount; state++) {
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                sources[--firstSource[symbol * stateCount + dfa.next(state, symbol)]] = state;
            }
        }
        states = new int[stateCount];
        position = new int[stateCount];
        blockOf = new int[stateCount];
        start = new int[stateCount];
        end = new int[stateCount];
        marked = new int[stateCount];
        alone = new long[(stateCount >> 6) + 1];
    }

    /**
     * Equivalent states get equal signatures, whose lowest bit says whether they accept. A collision only leaves more
     * to refine.
     */
    private int[] signatures() {
        int symbolCount = dfa.alphabet().size();
        budget.spend((long) LOOKAHEAD * stateCount * symbolCount);
        int[] signatures = new int[stateCount];
        Arrays.setAll(signatures, state -> dfa.isAccepting(state) ? 1 : 0);
        for (int round = 0; round < LOOKAHEAD; round++) {
            // `position` is not yet in use, and holds the round's results.
            for (int state = 0; state < stateCount; state++) {
                long hash = signatures[state];
                for (int symbol = 0; symbol < symbolCount; symbol++) {
                    hash = (hash + 1) * 0x9E3779B97F4A7C15L + signatures[dfa.next(state, symbol)];
                }
                position[state] = ((int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) << 1) | (signatures[state] & 1);
            }
            System.arraycopy(position, 0, signatures, 0, stateCount);
        }
        return signatures;
    }

    /** A block for each signature. Most states of most DFAs differ on a short word, so little is left to split. */
    private void groupBySignature() {
        int[] signatures = signatures();
        int[] firstPlusOne = new int[4 * Integer.highestOneBit(stateCount)];
        int mask = firstPlusOne.length - 1;
        for (int state = 0; state < stateCount; state++) {
            int slot = (signatures[state] >>> 1) & mask;
            while (firstPlusOne[slot] != 0 && signatures[firstPlusOne[slot] - 1] != signatures[state]) {
                budget.spend(1);
                slot = (slot + 1) & mask;
            }
            if (firstPlusOne[slot] == 0) {
                firstPlusOne[slot] = state + 1;
                blockOf[state] = blockCount++;
            }
            blockOf[state] = blockOf[firstPlusOne[slot] - 1];
            end[blockOf[state]]++;
        }
        for (int block = 0, taken = 0; block < blockCount; block++) {
            start[block] = taken;
            taken += end[block];
            end[block] = start[block];
        }
        for (int state = 0; state < stateCount; state++) {
            position[state] = end[blockOf[state]]++;
            states[position[state]] = state;
        }
        IntStream.range(0, blockCount).forEach(this::noteIfAlone);
    }

    private Dfa quotient() {
        groupBySignature();
        // A new block is always the smaller half, so the blocks from 1 on are exactly Hopcroft's work list.
        int[] splitter = new int[stateCount];
        for (int block = 1; block < blockCount && blockCount < stateCount; block++) {
            int size = end[block] - start[block];
            System.arraycopy(states, start[block], splitter, 0, size);
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                splitBy(splitter, size, symbol);
            }
        }
        return renumbered();
    }

    /** The reachable blocks, in shortlex order of first word. */
    private Dfa renumbered() {
        int symbolCount = dfa.alphabet().size();
        budget.store(blockCount * (2L * symbolCount + 2));
        int[] numberPlusOne = new int[blockCount];
        int[] members = new int[blockCount];
        int[] moves = new int[blockCount * symbolCount];
        BitSet accepting = new BitSet(blockCount);
        members[0] = dfa.initial();
        numberPlusOne[blockOf[dfa.initial()]] = 1;
        int count = 1;
        for (int number = 0; number < count; number++) {
            accepting.set(number, dfa.isAccepting(members[number]));
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                int next = dfa.next(members[number], symbol);
                if (numberPlusOne[blockOf[next]] == 0) {
                    members[count++] = next;
                    numberPlusOne[blockOf[next]] = count;
                }
                moves[number * symbolCount + symbol] = numberPlusOne[blockOf[next]] - 1;
            }
        }
        return Dfa.of(dfa.alphabet(), count, 0, Arrays.copyOf(moves, count * symbolCount), accepting);
    }

    private void splitBy(int[] splitter, int size, int symbol) {
        long steps = size;
        for (int i = 0; i < size; i++) {
            int entry = symbol * stateCount + splitter[i];
            for (int source = firstSource[entry]; source < firstSource[entry + 1]; source++) {
                mark(sources[source]);
                steps++;
            }
        }
        budget.spend(steps);
        splitTouchedBlocks();
    }

    /** A state has one move per symbol, so it is marked at most once between two splits. */
    private void mark(int state) {
        if ((alone[state >> 6] & (1L << state)) != 0) {
            return;
        }
        int block = blockOf[state];
        if (marked[block] == 0) {
            touched.add(block);
        }
        int front = start[block] + marked[block]++;
        int displaced = states[front];
        states[position[state]] = displaced;
        position[displaced] = position[state];
        states[front] = state;
        position[state] = front;
    }

    private void noteIfAlone(int block) {
        if (end[block] - start[block] == 1) {
            alone[states[start[block]] >> 6] |= 1L << states[start[block]];
        }
    }

    private void splitTouchedBlocks() {
        while (!touched.isEmpty()) {
            int block = touched.removeLast();
            int border = start[block] + marked[block];
            marked[block] = 0;
            if (border == end[block]) {
                continue;
            }
            int smaller = blockCount++;
            if (border - start[block] <= end[block] - border) {
                start[smaller] = start[block];
                end[smaller] = border;
                start[block] = border;
            } else {
                start[smaller] = border;
                end[smaller] = end[block];
                end[block] = border;
            }
            for (int i = start[smaller]; i < end[smaller]; i++) {
                blockOf[states[i]] = smaller;
            }
            noteIfAlone(block);
            noteIfAlone(smaller);
        }
    }
}
