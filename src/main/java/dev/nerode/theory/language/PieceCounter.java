package dev.nerode.theory.language;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * Counts the ways to mark a piece in a text so that a machine accepts it. It is the subset construction with
 * multiplicities: a state says how many of the markings so far lead to each pair of a zone and a state of the machine.
 */
final class PieceCounter {
    private static final long SURE = Numbering.pair(Zone.AFTER.index, Machine.ACCEPT);

    private final Machine body;
    private final int symbolCount;
    private final LongUnaryOperator reduce;
    private final boolean existence;
    private final Budget budget;
    /** Each state lists its pairs in order, each followed by its multiplicity. */
    private final List<long[]> states = new ArrayList<>();

    private final Map<long[], Integer> numbers = new TreeMap<>(Arrays::compare);

    private PieceCounter(Machine body, LongUnaryOperator reduce, boolean existence) {
        this.body = body;
        this.symbolCount = body.alphabet.size() - 2;
        this.reduce = reduce;
        this.existence = existence;
        this.budget = body.budget;
    }

    /**
     * {@code reduce} keeps multiplicities small. With {@code existence} it only matters whether there is such a piece,
     * so a marking is dropped if another is accepted whenever it is.
     */
    static Counter of(Machine body, LongUnaryOperator reduce, boolean existence) {
        PieceCounter counter = new PieceCounter(body, reduce, existence);
        NavigableMap<Long, Long> first = new TreeMap<>();
        counter.add(first, Zone.BEFORE, body.initial(), 1);
        return new Counter(
                counter.number(first), counter::next, (state, letter) -> counter.sure(state), counter::pending);
    }

    /** The markings that are sure to be accepted leave the state, as the gain of its next move. */
    private int next(int state, int symbol) {
        long[] markings = states.get(state);
        NavigableMap<Long, Long> moved = new TreeMap<>();
        for (int i = 0; i < markings.length; i += 2) {
            if (markings[i] != SURE) {
                Zone zone = Zone.ALL.get(Numbering.first(markings[i]));
                add(moved, zone, body.next(Numbering.second(markings[i]), symbol), markings[i + 1]);
            }
        }
        return number(moved);
    }

    /** Adds the markings that go on in {@code zone}, and those that end it here. */
    private void add(NavigableMap<Long, Long> markings, Zone zone, int state, long multiplicity) {
        if (state != Machine.REJECT) {
            budget.spend(8);
            markings.merge(Numbering.pair(zone.index, state), multiplicity, Long::sum);
            if (zone != Zone.AFTER) {
                int mark = zone.endMark(symbolCount);
                add(markings, zone.after(mark, symbolCount), body.next(state, mark), multiplicity);
            }
        }
    }

    private int number(NavigableMap<Long, Long> markings) {
        markings.replaceAll((pair, multiplicity) -> reduce.applyAsLong(multiplicity));
        markings.values().removeIf(multiplicity -> multiplicity == 0);
        if (existence) {
            dropNeedless(markings);
        }
        long[] flat = markings.entrySet().stream()
                .flatMapToLong(marking -> LongStream.of(marking.getKey(), marking.getValue()))
                .toArray();
        return numbers.computeIfAbsent(flat, key -> {
            budget.store(20L + 2L * flat.length);
            states.add(flat);
            return states.size() - 1;
        });
    }

    /** This is what bounds {@code every factor: count("a") - count("b") <= 2}, where only the largest lead matters. */
    private void dropNeedless(NavigableMap<Long, Long> markings) {
        if (markings.containsKey(SURE)) {
            markings.keySet().removeIf(pair -> pair != SURE);
        } else if (body.finite().isEmpty()) {
            budget.spend((long) markings.size() * markings.size());
            for (long pair : List.copyOf(markings.keySet())) {
                if (markings.keySet().stream()
                        .anyMatch(other -> other != pair
                                && Numbering.first(other) == Numbering.first(pair)
                                && body.implies(Numbering.second(pair), Numbering.second(other)))) {
                    markings.remove(pair);
                }
            }
        }
    }

    private long sure(int state) {
        long[] markings = states.get(state);
        for (int i = 0; i < markings.length; i += 2) {
            if (markings[i] == SURE) {
                return markings[i + 1];
            }
        }
        return 0;
    }

    private long pending(int state) {
        long[] markings = states.get(state);
        long accepted = 0;
        for (int i = 0; i < markings.length; i += 2) {
            if (Numbering.first(markings[i]) == Zone.AFTER.index && body.accepts(Numbering.second(markings[i]))) {
                accepted += markings[i + 1];
            }
        }
        return accepted;
    }
}
