package dev.nerode.format.model;

import dev.nerode.theory.automata.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether two automata are one but for the names and order of their states, by colour refinement on both at
 * once. Where that leaves a choice, it pairs two states and refines again. A round is linear in the arrows but for
 * sorting. A DFA whose states can all be reached needs no choice, and the budget bounds the search for any other.
 */
public final class Isomorphism {
    /** Each arrow is stored in several boxed collections in a round, which costs about this many steps. */
    private static final int STEPS_PER_ENTRY = 8;

    /** An arrow as one of its ends sees it. {@code kind} stands for its label and direction. */
    private record Neighbour(int kind, int state) {}

    /** The first automaton's states come first, and the second's follow. */
    private final List<List<Neighbour>> neighbours = new ArrayList<>();

    private final int size;
    private final Budget budget;

    private Isomorphism(NamedAutomaton first, NamedAutomaton second, Budget budget) {
        this.size = first.states().size();
        this.budget = budget;
        Map<String, Integer> labels = new HashMap<>();
        for (NamedAutomaton automaton : List.of(first, second)) {
            int offset = neighbours.size();
            automaton.states().forEach(state -> neighbours.add(new ArrayList<>()));
            for (Arrow arrow : automaton.arrows()) {
                int label = labels.computeIfAbsent(arrow.label(), absent -> labels.size());
                neighbours.get(offset + arrow.from()).add(new Neighbour(2 * label, offset + arrow.to()));
                neighbours.get(offset + arrow.to()).add(new Neighbour(2 * label + 1, offset + arrow.from()));
            }
        }
    }

    /** Spends nothing unless the two have as many states and as many arrows. */
    public static boolean exists(NamedAutomaton first, NamedAutomaton second, Budget budget) {
        if (first.states().size() != second.states().size()
                || first.arrows().size() != second.arrows().size()) {
            return false;
        }
        budget.store(first.states().size() + (long) first.arrows().size());
        return new Isomorphism(first, second, budget)
                .respects(Stream.concat(first.states().stream(), second.states().stream())
                        .mapToInt(state -> (state.initial() ? 2 : 0) + (state.accepting() ? 1 : 0))
                        .toArray());
    }

    /** Whether some isomorphism keeps each state's colour. */
    private boolean respects(int[] start) {
        int[] colours = start;
        long before = -1;
        while (count(colours) > before) {
            before = count(colours);
            colours = refined(colours);
            if (!Arrays.equals(
                    Arrays.stream(colours, 0, size).sorted().toArray(),
                    Arrays.stream(colours, size, 2 * size).sorted().toArray())) {
                return false;
            }
        }
        return before == size || canPair(colours);
    }

    /** Tries each partner for the first state that shares its colour within its own automaton. */
    private boolean canPair(int[] colours) {
        int[] states = new int[size];
        IntStream.range(0, size).forEach(state -> states[colours[state]]++);
        int chosen = IntStream.range(0, size)
                .filter(state -> states[colours[state]] > 1)
                .findFirst()
                .orElseThrow();
        for (int partner = size; partner < 2 * size; partner++) {
            if (colours[partner] == colours[chosen]) {
                int[] paired = colours.clone();
                paired[chosen] = size;
                paired[partner] = size;
                if (respects(paired)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Two states keep one colour only if their arrows lead to the same colours. The new colours count from 0. */
    private int[] refined(int[] colours) {
        Map<List<Long>, Integer> numbers = new HashMap<>();
        int[] next = new int[colours.length];
        for (int state = 0; state < colours.length; state++) {
            budget.spend(STEPS_PER_ENTRY * (1L + neighbours.get(state).size()));
            List<Long> signature = Stream.concat(
                            Stream.of((long) colours[state]),
                            neighbours.get(state).stream()
                                    .map(other -> ((long) other.kind() << Integer.SIZE) | colours[other.state()])
                                    .sorted())
                    .toList();
            next[state] = numbers.computeIfAbsent(signature, absent -> numbers.size());
        }
        return next;
    }

    private static long count(int[] colours) {
        return Arrays.stream(colours).distinct().count();
    }
}
