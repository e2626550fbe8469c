package dev.nerode.theory.language;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;

/**
 * A deterministic weighted automaton. The number that it gives a word is the sum of the gains of its moves, and of
 * what is pending in the last state. Whoever runs it keeps that sum, so it is no part of the state.
 */
record Counter(int initial, IntBinaryOperator moves, Gain gains, IntToLongFunction pendings) {
    /** A numeral's state is its value plus this, and three times a state is still an int. */
    static final int LARGEST_NUMERAL = 1 << 28;

    @FunctionalInterface
    interface Gain {
        long of(int state, int letter);
    }

    int next(int state, int letter) {
        return moves.applyAsInt(state, letter);
    }

    long gain(int state, int letter) {
        return gains.of(state, letter);
    }

    long pending(int state) {
        return pendings.applyAsLong(state);
    }

    static Counter constant(long value) {
        return new Counter(0, (state, letter) -> 0, (state, letter) -> 0, state -> value);
    }

    static Counter length() {
        return new Counter(0, (state, letter) -> 0, (state, letter) -> 1, state -> 0);
    }

    /** A state is how much of the factor has just been read. */
    static Counter occurrences(Word factor, int symbolCount, Budget budget) {
        int[] matcher = matcher(factor, symbolCount, budget);
        return new Counter(
                0,
                (state, letter) -> matcher[state * symbolCount + letter],
                (state, letter) -> matcher[state * symbolCount + letter] == factor.length() ? 1 : 0,
                state -> factor.length() == 0 ? 1 : 0);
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

    /** Reads {@code digits}, which may be negative, most significant first. {@code reduce} keeps the value small. */
    static Counter numeral(int base, long[] digits, LongUnaryOperator reduce) {
        IntBinaryOperator shift = (state, letter) -> {
            long value = reduce.applyAsLong((long) (state - LARGEST_NUMERAL) * base + digits[letter]);
            if (Math.abs(value) > LARGEST_NUMERAL) {
                throw new OverBudgetException();
            }
            return (int) value + LARGEST_NUMERAL;
        };
        return new Counter(LARGEST_NUMERAL, shift, (state, letter) -> 0, state -> state - LARGEST_NUMERAL);
    }

    Counter times(long factor) {
        return new Counter(
                initial,
                moves,
                (state, letter) -> Math.multiplyExact(factor, gain(state, letter)),
                state -> Math.multiplyExact(factor, pending(state)));
    }

    Counter plus(long constant) {
        return new Counter(initial, moves, gains, state -> Math.addExact(pending(state), constant));
    }

    Counter plus(Counter other, Budget budget) {
        Pairs pairs = new Pairs(budget);
        return new Counter(
                pairs.number(initial, other.initial),
                (state, letter) ->
                        pairs.number(next(pairs.first(state), letter), other.next(pairs.second(state), letter)),
                (state, letter) ->
                        Math.addExact(gain(pairs.first(state), letter), other.gain(pairs.second(state), letter)),
                state -> Math.addExact(pending(pairs.first(state)), other.pending(pairs.second(state))));
    }

    /** Keeps the remainder of the gains in the state, and so has none of its own. */
    Counter modulo(long modulus, Budget budget) {
        Pairs pairs = new Pairs(budget);
        return new Counter(
                pairs.number(initial, 0),
                (state, letter) -> pairs.number(next(pairs.first(state), letter), (int)
                        Math.floorMod(Math.addExact(gain(pairs.first(state), letter), pairs.second(state)), modulus)),
                (state, letter) -> 0,
                state -> Math.floorMod(Math.addExact(pending(pairs.first(state)), pairs.second(state)), modulus));
    }

    /** Reads a marked text, and counts in one zone of it. */
    Counter within(Zone zone, int symbolCount) {
        int zones = Zone.ALL.size();
        return new Counter(
                initial * zones,
                (state, letter) -> (state % zones == zone.index && letter < symbolCount
                                        ? next(state / zones, letter)
                                        : state / zones)
                                * zones
                        + Zone.ALL.get(state % zones).after(letter, symbolCount).index,
                (state, letter) ->
                        state % zones == zone.index && letter < symbolCount ? gain(state / zones, letter) : 0,
                state -> pending(state / zones));
    }

    /** Numbers pairs of states, and pays for each new one. */
    private record Pairs(Numbering keys, Budget budget) {
        Pairs(Budget budget) {
            this(new Numbering(), budget);
        }

        int number(int first, int second) {
            int known = keys.size();
            int number = keys.number(Numbering.pair(first, second));
            budget.spend(1);
            budget.store(number == known ? Numbering.INTS_PER_KEY : 0);
            return number;
        }

        int first(int number) {
            return Numbering.first(keys.key(number));
        }

        int second(int number) {
            return Numbering.second(keys.key(number));
        }
    }
}
