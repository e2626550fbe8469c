package dev.nerode.theory.construction;

import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** From an NFA without ε moves to a regex, by solving an equation for each state with Arden's lemma (1961). */
public final class Arden {
    private final Gnfa system;
    private final Board board;
    private final Optional<Step.Graph> graph;

    private Arden(Machine machine, Board board) {
        this.system = new Gnfa(machine, board.budget());
        this.board = board;
        this.graph = Board.graph(machine);
    }

    public static Regex of(Machine machine, Board board) {
        return new Arden(machine, board).solve();
    }

    private Regex solve() {
        show(
                "The equations",
                "`X[q]` stands for the words that are accepted from the state q, and `L` for the language.",
                -1);
        while (!system.remaining.isEmpty()) {
            int state = system.cheapest();
            if (system.has(state, state)) {
                String loop = system.algebra.show(system.arrow(state, state));
                system.unloop(state);
                show(
                        "Arden's lemma for " + board.inTitle(variable(state)),
                        "`X = AX + B` has the one solution `X = A*B`, since `ε` is not in `A`. Here `A` is "
                                + Board.code(loop) + ".",
                        state);
            }
            for (int from : system.sources(state)) {
                system.bypass(from, state);
                show(
                        "Substitute " + board.inTitle(variable(state)) + " into " + board.inTitle(variable(from)),
                        "Its right side takes its place, and terms with the same unknown are gathered.",
                        from);
            }
            system.drop(state);
        }
        show("The solution", "No unknown is left.", system.start);
        return system.result();
    }

    private void show(String title, String text, int marked) {
        List<Integer> unknowns = system.states().stream()
                .filter(state -> state != system.end
                        && (system.remaining.size() < Board.MOST_DRAWN || marked < 0 || state == marked))
                .toList();
        board.illustrate(panels -> panels.light(Place.INPUT, state -> state == marked));
        board.add(
                title,
                text,
                new Step.Table(
                                List.of("Unknown", "Equals"),
                                unknowns.stream()
                                        .map(state -> List.of(variable(state), rightSide(state)))
                                        .toList(),
                                unknowns.indexOf(marked))
                        .as(Step.Table.Kind.EQUATIONS),
                graph);
    }

    private String rightSide(int state) {
        String sum = system.states().stream()
                .filter(to -> system.has(state, to))
                .map(to -> {
                    Term factor = system.arrow(state, to);
                    String shown = system.algebra.show(factor);
                    return to == system.end
                            ? shown
                            : (factor.kind == Term.Kind.EMPTY_WORD
                                            ? ""
                                            : factor.kind == Term.Kind.UNION ? "(" + shown + ") " : shown + " ")
                                    + variable(to);
                })
                .collect(Collectors.joining(" + "));
        return sum.isEmpty() ? "∅" : sum;
    }

    private String variable(int state) {
        return state == system.start ? "L" : "X[" + system.names.get(state) + "]";
    }
}
