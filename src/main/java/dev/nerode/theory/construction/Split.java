package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * In a round of {@link Refinement}, the states {@code leaving} part from those {@code staying}, because {@code symbol}
 * leads the two groups into different classes of the round before.
 */
record Split(List<Integer> leaving, List<Integer> staying, int symbol) {
    private static final int MOST_EXPLAINED = 4;
    private static final int MOST_NAMED = 8;

    /** Of each earlier class, the part that comes first in {@code classes} stays. */
    static List<Split> between(Dfa dfa, List<List<Integer>> classes, int[] earlier) {
        Map<Integer, List<Integer>> firstParts = new HashMap<>();
        List<Split> splits = new ArrayList<>();
        for (List<Integer> part : classes) {
            List<Integer> staying = firstParts.putIfAbsent(earlier[part.get(0)], part);
            if (staying != null) {
                int symbol = IntStream.range(0, dfa.alphabet().size())
                        .filter(on -> earlier[dfa.next(part.get(0), on)] != earlier[dfa.next(staying.get(0), on)])
                        .findFirst()
                        .orElseThrow();
                splits.add(new Split(part, staying, symbol));
            }
        }
        return splits;
    }

    /** A line for each of the first few. Each begins with a line break. */
    static String explain(List<Split> splits, Machine machine, Dfa dfa) {
        int more = splits.size() - MOST_EXPLAINED;
        return splits.stream()
                        .limit(MOST_EXPLAINED)
                        .map(split -> "\n" + split.explain(machine, dfa))
                        .collect(Collectors.joining())
                + (more <= 0
                        ? ""
                        : "\n" + more + (more == 1 ? " more part splits" : " more parts split") + " off too.");
    }

    private String explain(Machine machine, Dfa dfa) {
        return named(leaving, machine) + " splits off from " + named(staying, machine) + ": on "
                + Board.code(machine.label(symbol)) + ", " + move(leaving.get(0), machine, dfa) + " but "
                + move(staying.get(0), machine, dfa) + ", and those were in different classes.";
    }

    private String move(int state, Machine machine, Dfa dfa) {
        return Board.code(machine.name(state)) + " goes to " + Board.code(machine.name(dfa.next(state, symbol)));
    }

    private static String named(List<Integer> states, Machine machine) {
        String first = Board.code(machine.name(states.get(0)));
        if (states.size() > MOST_NAMED) {
            return "the part with " + first;
        }
        return states.size() == 1
                ? first
                : Board.code(states.stream().sorted().map(machine::name).collect(Collectors.joining(",", "{", "}")));
    }

    /** Lights the states that leave, and stresses the two arrows that the explanation names. */
    void highlight(Machine machine, Panels panels) {
        panels.light(Place.INPUT, leaving::contains);
        panels.stress(
                Place.INPUT,
                edge -> (edge.from() == leaving.get(0) || edge.from() == staying.get(0))
                        && edge.label().equals(machine.label(symbol)));
    }
}
