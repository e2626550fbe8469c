package dev.nerode.theory.construction;

import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** From an automaton to a regex, by removing one state at a time (Brzozowski and McCluskey, 1963). */
public final class StateElimination {
    private StateElimination() {}

    /** The states named in {@code order} go first, and the rest in a good order. */
    public static Regex of(Machine machine, List<String> order, Board board) {
        Gnfa gnfa = new Gnfa(machine, board.budget());
        Deque<Integer> chosen = new ArrayDeque<>();
        for (String name : order) {
            if (!machine.names().contains(name)
                    || chosen.contains(machine.names().indexOf(name))) {
                throw new UnreadableException(
                        "In the order, " + Text.quote(name) + " is no state, or comes twice. The states are "
                                + Text.quote(String.join(" ", machine.names())) + ".");
            }
            chosen.add(machine.names().indexOf(name));
        }
        String title = "A new start and end";
        String text =
                "ε moves join them to the initial and the accepting states. Arrows between the same two states merge into one regex.";
        board.illustrate(panels -> panels.draw(Place.RESULT, "The generalised NFA", machine));
        while (!gnfa.remaining.isEmpty()) {
            int state = chosen.isEmpty() ? gnfa.cheapest() : chosen.remove();
            board.illustrate(panels -> {
                panels.redraw(Place.RESULT, gnfa.graph());
                panels.light(Place.RESULT, node -> gnfa.states().get(node) == state);
                panels.light(Place.INPUT, node -> node == state);
            });
            board.add(title, text + " Next goes " + Board.code(machine.name(state)) + ".", table(gnfa), gnfa.graph());
            title = "Without " + board.inTitle(machine.name(state));
            text = "Each path through it has become an arrow: the way in, "
                    + (gnfa.has(state, state)
                            ? "its loop " + Board.code(gnfa.algebra.show(gnfa.arrow(state, state))) + " starred, "
                            : "")
                    + "then the way out.";
            gnfa.unloop(state);
            gnfa.sources(state).forEach(from -> gnfa.bypass(from, state));
            gnfa.drop(state);
        }
        board.illustrate(panels -> panels.redraw(Place.RESULT, gnfa.graph()));
        Step.Table arrows = table(gnfa);
        String ending = arrows.rows().isEmpty()
                ? " No arrow leads from the start to the end, so the regex is `∅`."
                : " What leads from the start to the end is the regex.";
        board.add(title, text + ending, arrows, gnfa.graph());
        return gnfa.result();
    }

    private static Step.Table table(Gnfa gnfa) {
        List<Integer> states = gnfa.states();
        return new Step.Table(
                        List.of("From", "To", "Regex"),
                        states.stream()
                                .flatMap(from -> states.stream()
                                        .filter(to -> gnfa.has(from, to))
                                        .map(to -> List.of(
                                                gnfa.names.get(from),
                                                gnfa.names.get(to),
                                                gnfa.algebra.show(gnfa.arrow(from, to)))))
                                .toList(),
                        -1)
                .as(Step.Table.Kind.ARROWS);
    }
}
