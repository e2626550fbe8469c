package dev.nerode.theory.language;

import dev.nerode.theory.automata.Numbering;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A counter run beside the words that matter, to find how far its number can still move from each state. Bellman and
 * Ford's algorithm gives that, in time proportional to the states times the moves.
 */
final class CounterGraph extends Machine {
    private static final long NO_PATH = Long.MAX_VALUE;
    private static final long NO_BOUND = Long.MIN_VALUE;

    private final Counter counter;
    private final Machine care;

    CounterGraph(Counter counter, Machine care) {
        super(care.alphabet, care.budget);
        this.counter = counter;
        this.care = care;
    }

    @Override
    long start() {
        return keyOf(counter.initial(), care.initial());
    }

    @Override
    long step(long key, int letter) {
        int word = care.next(Numbering.second(key), letter);
        return word == REJECT ? REJECTED : keyOf(counter.next(Numbering.first(key), letter), word);
    }

    private static long keyOf(int state, int word) {
        return word == REJECT ? REJECTED : Numbering.pair(state, word);
    }

    @Override
    boolean holds(long key) {
        return care.accepts(Numbering.second(key));
    }

    /** The counter on this graph's states. It must not be run on from {@link #REJECT}. */
    Counter counter() {
        return new Counter(
                initial(),
                this::next,
                (state, letter) -> counter.gain(Numbering.first(key(state)), letter),
                state -> counter.pending(Numbering.first(key(state))));
    }

    /** For each state, what the rest of a word that matters can add. Every state must have been visited. */
    Range[] futures() {
        Counter weights = counter();
        long[] least = leastSums(1, true, state -> accepts(state) ? weights.pending(state) : NO_PATH);
        long[] most = leastSums(-1, true, state -> accepts(state) ? -weights.pending(state) : NO_PATH);
        Range[] futures = new Range[stateCount()];
        Arrays.setAll(
                futures,
                state -> least[state] == NO_PATH
                        ? Range.EMPTY
                        : new Range(least[state], most[state] == NO_BOUND ? Long.MAX_VALUE : -most[state]));
        return futures;
    }

    /** Whether the gains stay bounded while they matter: no state is reached with any lead that can then be lost. */
    boolean isBounded(Range[] futures) {
        int initial = initial();
        long[] least = leastSums(1, false, state -> state == initial ? 0 : NO_PATH);
        long[] most = leastSums(-1, false, state -> state == initial ? 0 : NO_PATH);
        return IntStream.range(0, futures.length)
                .noneMatch(state -> (least[state] == NO_BOUND && !futures[state].hasMost())
                        || (most[state] == NO_BOUND && !futures[state].hasLeast()));
    }

    /** The least sum of {@code sign} times the gains, on paths from each state to an end, or from an end to it. */
    private long[] leastSums(int sign, boolean toAnEnd, IntToLongFunction atEnd) {
        int letters = alphabet.size();
        Counter weights = counter();
        budget.store(2L * stateCount() * (letters + 1));
        long[] gains = new long[stateCount() * letters];
        Arrays.setAll(
                gains, move -> isDecided(move / letters) ? 0 : sign * weights.gain(move / letters, move % letters));
        long[] sums = new long[stateCount()];
        Arrays.setAll(sums, state -> isDecided(state) ? NO_PATH : atEnd.applyAsLong(state));
        boolean changed = true;
        // What still falls after as many rounds as there are states lies on, or behind, a negative cycle.
        for (int round = 0; changed; round++) {
            changed = false;
            for (int i = 0; i < gains.length; i++) {
                int move = toAnEnd ? gains.length - 1 - i : i;
                int target = next(move / letters, move % letters);
                long known = sums[toAnEnd ? target : move / letters];
                int improved = toAnEnd ? move / letters : target;
                if (known != NO_PATH && target != REJECT) {
                    long sum = known == NO_BOUND ? NO_BOUND : Math.addExact(known, gains[move]);
                    if (sum < sums[improved]) {
                        sums[improved] = round < sums.length ? sum : NO_BOUND;
                        changed = true;
                    }
                }
            }
        }
        return sums;
    }
}
