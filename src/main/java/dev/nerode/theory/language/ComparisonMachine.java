package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.OverBudgetException;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * Compares a counter's number with 0. A key pairs the counter's state with its gains so far, until no continuation can
 * change the verdict.
 */
final class ComparisonMachine extends Machine {
    /** Added to the gains in a key, so that it is not negative. */
    private static final int OFFSET = 1 << 30;

    private final Counter counter;
    private final Relation relation;
    private final IntFunction<Range> future;
    private final LongConsumer checkGrowth;

    /** {@code future} bounds what the rest of a word can add from a state, and is empty if no such word matters. */
    ComparisonMachine(
            Counter counter,
            Relation relation,
            IntFunction<Range> future,
            LongConsumer checkGrowth,
            Alphabet alphabet,
            Budget budget) {
        super(alphabet, budget);
        this.counter = counter;
        this.relation = relation;
        this.future = future;
        this.checkGrowth = checkGrowth;
    }

    @Override
    long start() {
        return keyOf(counter.initial(), 0);
    }

    @Override
    long step(long key, int letter) {
        int state = Numbering.first(key);
        return keyOf(counter.next(state, letter), Math.addExact(gains(key), counter.gain(state, letter)));
    }

    private long keyOf(int state, long gains) {
        Range rest = future.apply(state);
        if (rest.isEmpty()) {
            return REJECTED;
        }
        Range total = rest.plus(Range.of(gains));
        if (total.settles(relation)) {
            return decided(relation.holds(total.least(), 0));
        }
        checkGrowth.accept(gains);
        if (Math.abs(gains) >= OFFSET) {
            throw new OverBudgetException();
        }
        return Numbering.pair(state, (int) gains + OFFSET);
    }

    private static long gains(long key) {
        return Numbering.second(key) - (long) OFFSET;
    }

    @Override
    boolean holds(long key) {
        return relation.holds(Math.addExact(gains(key), counter.pending(Numbering.first(key))), 0);
    }

    @Override
    boolean keyImplies(long first, long second) {
        return Numbering.first(first) == Numbering.first(second)
                && relation.holds(1, 0) != relation.holds(-1, 0)
                && relation.holds(gains(second), gains(first));
    }
}
