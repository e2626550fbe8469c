package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From an automaton to a grammar with a variable for each useful state. */
public final class RightLinearGrammar {
    private static final String LETTERS = "SABCDFGHJKMNPQRTVWXYZ";

    private RightLinearGrammar() {}

    /** The rules as text, the start variable's first. */
    public static String of(Machine machine, Board board) {
        Nfa nfa = machine.nfa();
        BitSet useful = Reachability.reachable(nfa, board.budget());
        useful.and(Reachability.productive(nfa, board.budget()));
        List<Integer> initial =
                nfa.initialStates().stream().filter(useful::get).boxed().toList();
        List<Integer> states = Stream.concat(initial.stream(), useful.stream().boxed())
                .distinct()
                .toList();
        int offset = initial.size() == 1 ? 0 : 1;
        List<String> letters = LETTERS.chars()
                .mapToObj(Character::toString)
                .filter(letter -> !machine.names().contains(letter))
                .toList();
        boolean lettered = states.size() + offset <= letters.size()
                && IntStream.rangeClosed('A', 'Z').noneMatch(machine.alphabet()::uses);
        IntFunction<String> letter = index -> lettered ? letters.get(index) : "<v" + index + ">";
        Map<Integer, String> variables = new HashMap<>();
        // A state that is named like a variable keeps its name, and lends it to no other.
        states.forEach(state -> variables.put(
                state,
                lettered && machine.name(state).matches("[A-Z]")
                        ? machine.name(state)
                        : letter.apply(variables.size() + offset)));
        List<List<String>> rows = new ArrayList<>();
        if (offset == 1) {
            rows.add(List.of(
                    "",
                    letter.apply(0) + " -> "
                            + (initial.isEmpty()
                                    ? letter.apply(0)
                                    : initial.stream().map(variables::get).collect(Collectors.joining(" | ")))));
            board.illustrate(panels -> panels.light(Place.INPUT, initial::contains));
            board.add(
                    "The start variable",
                    initial.isEmpty()
                            ? "No word is accepted, so the one rule never ends a derivation."
                            : "It chooses among the initial states.",
                    Board.growing(List.of("State", "Rules"), rows),
                    Board.graph(machine));
        }
        for (int state : states) {
            Stream<String> arrows = machine.moves(state)
                    .filter(move -> useful.get(nfa.target(move)))
                    .mapToObj(move -> (nfa.label(move) == Nfa.EPSILON
                                    ? ""
                                    : machine.label(nfa.label(move)).replace("|", "\\|"))
                            + variables.get(nfa.target(move)));
            Stream<String> ending = nfa.isAccepting(state)
                    ? Stream.of(machine.alphabet().contains('ε') ? "\\epsilon" : "ε")
                    : Stream.empty();
            rows.add(List.of(
                    machine.name(state),
                    variables.get(state) + " -> "
                            + Stream.concat(arrows, ending).distinct().collect(Collectors.joining(" | "))));
            board.illustrate(panels -> {
                panels.light(Place.INPUT, other -> other == state);
                panels.stress(Place.INPUT, edge -> edge.from() == state && useful.get(edge.to()));
            });
            board.add(
                    "The rules for " + board.inTitle(machine.name(state)),
                    "Its variable is " + Board.code(String.valueOf(variables.get(state)))
                            + ". Each arrow that can still lead to acceptance gives a rule"
                            + (nfa.isAccepting(state) ? ", and since it accepts, so does `ε`." : "."),
                    Board.growing(List.of("State", "Rules"), rows),
                    Board.graph(machine));
        }
        return rows.stream().map(row -> row.get(1) + "\n").collect(Collectors.joining());
    }
}
