package dev.nerode.theory.language;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Word;
import java.util.function.LongUnaryOperator;

/**
 * A machine that keeps one number while it reads. A state is {@code value * phases + phase}, where the phase is how
 * much of a counted factor has just been read.
 */
final class Counter {

    /** The number after one more symbol, before it is reduced. */
    @FunctionalInterface
    private interface Update {
        long apply(long value, int nextPhase, int symbol);
    }

    private final int phases;
    private final int symbolCount;
    private final int[] nextPhase;
    private final long start;
    private final Update update;
    private final LongUnaryOperator reduce;

    private Counter(Word factor, int symbolCount, long start, Update update, LongUnaryOperator reduce, Budget budget) {
        this.phases = factor.length() + 1;
        this.symbolCount = symbolCount;
        this.nextPhase = matcher(factor, symbolCount, budget);
        this.start = start;
        this.update = update;
        this.reduce = reduce;
    }

    /** An unbounded quantity stops growing at {@code ceiling}, which must exceed whatever it is compared with. */
    static Counter of(Quantity quantity, long ceiling, Scope scope, Budget budget) {
        Quantity measure = quantity;
        LongUnaryOperator reduce = value -> Math.min(value, ceiling);
        long values = ceiling + 1;
        if (quantity instanceof Quantity.Remainder remainder) {
            measure = remainder.dividend();
            reduce = value -> value % remainder.modulus();
            values = remainder.modulus();
        }
        Word none = Word.of(scope.alphabet());
        int symbolCount = scope.alphabet().size();
        if (measure instanceof Quantity.Constant constant) {
            return new Counter(none, symbolCount, constant.value(), (value, phase, symbol) -> value, v -> v, budget);
        }
        Word factor = measure instanceof Quantity.Count count ? scope.word(count.factor()) : none;
        // Paying for every state at once refuses a huge modulus quickly, and keeps state numbers within an int.
        budget.store(values * (factor.length() + 1));
        if (measure instanceof Quantity.Value numeral) {
            int[] digits = scope.digits(numeral);
            Update shift = (value, phase, symbol) -> value * numeral.base() + digits[symbol];
            return new Counter(none, symbolCount, 0, shift, reduce, budget);
        }
        // The length is the count of ε, less its occurrence before the first symbol.
        long start = measure instanceof Quantity.Count && factor.length() == 0 ? reduce.applyAsLong(1) : 0;
        Update tally = (value, phase, symbol) -> phase == factor.length() ? value + 1 : value;
        return new Counter(factor, symbolCount, start, tally, reduce, budget);
    }

    /** The Knuth–Morris–Pratt table: from each matched length and symbol to the next matched length. */
    static int[] matcher(Word factor, int symbolCount, Budget budget) {
        budget.store((factor.length() + 1L) * symbolCount);
        int[] table = new int[(factor.length() + 1) * symbolCount];
        int fallback = 0;
        for (int matched = 0; matched <= factor.length(); matched++) {
            System.arraycopy(table, fallback * symbolCount, table, matched * symbolCount, symbolCount);
            if (matched < factor.length()) {
                int entry = matched * symbolCount + factor.symbolAt(matched);
                fallback = table[entry];
                table[entry] = matched + 1;
            }
        }
        return table;
    }

    int initial() {
        return (int) (start * phases);
    }

    int next(int state, int symbol) {
        int phase = nextPhase[state % phases * symbolCount + symbol];
        return (int) (reduce.applyAsLong(update.apply(value(state), phase, symbol)) * phases + phase);
    }

    long value(int state) {
        return state / phases;
    }
}
