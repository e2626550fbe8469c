package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Nfa;
import java.util.Arrays;

/**
 * A changeable NFA of up to 64 states, without ε moves, whose sets of states are the bits of a long. A search compares
 * many thousands of these with one DFA, and nearly all differ from it on a short word.
 */
final class BitNfa {
    static final int MOST_STATES = Long.SIZE;

    /** A comparison that meets more pairs of states than this counts as failed. */
    private static final int MOST_PAIRS = 1024;

    /** The states that a state and a symbol lead to. */
    final long[][] moves;

    long initial;
    long accepting;
    /** The states that count. A move to any other is ignored. */
    long present;

    BitNfa(int states, int symbols) {
        moves = new long[states][symbols];
        present = states == 0 ? 0 : -1L >>> (Long.SIZE - states);
    }

    BitNfa copy() {
        BitNfa copy = new BitNfa(moves.length, 0);
        Arrays.setAll(copy.moves, state -> moves[state].clone());
        copy.initial = initial;
        copy.accepting = accepting;
        copy.present = present;
        return copy;
    }

    /** Glushkov's automaton, for an expression with fewer than {@link #MOST_STATES} leaves. */
    static BitNfa of(Expression expression, int symbolCount, Budget budget) {
        budget.spend((10L + 2L * symbolCount) * expression.leaves);
        Positions positions = new Positions(expression.leaves + 1, symbolCount);
        Ends ends = positions.add(expression);
        positions.follow[0] = ends.first();
        BitNfa nfa = new BitNfa(positions.count, symbolCount);
        for (int state = 0; state < positions.count; state++) {
            for (int symbol = 0; symbol < symbolCount; symbol++) {
                nfa.moves[state][symbol] = positions.follow[state] & positions.reading[symbol];
            }
        }
        nfa.initial = 1;
        nfa.accepting = ends.last() | (expression.nullable ? 1 : 0);
        return nfa;
    }

    /** The positions with which a word of an expression can begin, and end. */
    private record Ends(long first, long last) {}

    /** Numbers the leaves from 1, and notes which may follow which. */
    private static final class Positions {
        private final long[] follow;
        private final long[] reading;
        private int count = 1;

        Positions(int most, int symbolCount) {
            follow = new long[most];
            reading = new long[symbolCount];
        }

        Ends add(Expression expression) {
            if (expression.kind == Expression.Kind.SYMBOLS) {
                long position = 1L << count++;
                for (long rest = expression.symbols; rest != 0; rest &= rest - 1) {
                    reading[Long.numberOfTrailingZeros(rest)] |= position;
                }
                return new Ends(position, position);
            }
            boolean product = expression.kind == Expression.Kind.CONCAT;
            boolean atStart = true;
            long first = 0;
            long last = 0;
            for (Expression part : expression.parts) {
                Ends ends = add(part);
                link(product ? last : 0, ends.first());
                first |= !product || atStart ? ends.first() : 0;
                last = ends.last() | (!product || part.nullable ? last : 0);
                atStart &= part.nullable;
            }
            link(expression.kind == Expression.Kind.STAR ? last : 0, first);
            return new Ends(first, last);
        }

        private void link(long from, long to) {
            for (long rest = from; rest != 0; rest &= rest - 1) {
                follow[Long.numberOfTrailingZeros(rest)] |= to;
            }
        }
    }

    /** True only if the languages are equal. The pairs are so few that a scan finds one faster than a table would. */
    boolean hasLanguageOf(Dfa dfa, Budget budget) {
        long[] sets = new long[16];
        int[] states = new int[sets.length];
        sets[0] = initial & present;
        states[0] = dfa.initial();
        int count = 1;
        for (int pair = 0; pair < count; pair++) {
            if (((sets[pair] & accepting) != 0) != dfa.isAccepting(states[pair]) || count > MOST_PAIRS) {
                return false;
            }
            budget.spend((4L + Long.bitCount(sets[pair]) + count / 8)
                    * dfa.alphabet().size());
            for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                if (count == sets.length) {
                    sets = Arrays.copyOf(sets, 2 * count);
                    states = Arrays.copyOf(states, 2 * count);
                }
                sets[count] = after(sets[pair], symbol);
                states[count] = dfa.next(states[pair], symbol);
                int known = 0;
                while (sets[known] != sets[count] || states[known] != states[count]) {
                    known++;
                }
                count += known == count ? 1 : 0;
            }
        }
        return true;
    }

    private long after(long set, int symbol) {
        long next = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            next |= moves[Long.numberOfTrailingZeros(rest)][symbol];
        }
        return next & present;
    }

    /** The part that can be reached, numbered breadth first. */
    Nfa toNfa(Alphabet alphabet, Budget budget) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet, budget);
        int[] numbers = new int[moves.length];
        int[] order = new int[moves.length];
        Arrays.fill(numbers, -1);
        int count = 0;
        for (long rest = initial & present; rest != 0; rest &= rest - 1) {
            order[count] = Long.numberOfTrailingZeros(rest);
            numbers[order[count]] = nfa.addState();
            nfa.initial(count++);
        }
        for (int from = 0; from < count; from++) {
            if ((accepting >>> order[from] & 1) != 0) {
                nfa.accepting(from);
            }
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                for (long rest = after(1L << order[from], symbol); rest != 0; rest &= rest - 1) {
                    int to = Long.numberOfTrailingZeros(rest);
                    if (numbers[to] < 0) {
                        order[count++] = to;
                        numbers[to] = nfa.addState();
                    }
                    nfa.move(from, symbol, numbers[to]);
                }
            }
        }
        return nfa.build();
    }
}
