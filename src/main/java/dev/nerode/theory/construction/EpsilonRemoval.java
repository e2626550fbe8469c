package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From an ε-NFA to an NFA with the same states. */
public final class EpsilonRemoval {
    private static final String CAPTION = "The NFA without ε moves";

    private EpsilonRemoval() {}

    public static Machine of(Machine machine, Board board) {
        Budget budget = board.budget();
        BitSet accepting = machine.nfa().acceptingStates();
        Nfa.Builder nfa = new Nfa.Builder(machine.alphabet(), budget);
        nfa.addStates(machine.size());
        machine.nfa().initialStates().stream().forEach(nfa::initial);
        List<String> head = Stream.concat(Stream.of("State", "ε-closure"), machine.alphabet().symbols().stream())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        board.illustrate(panels -> panels.draw(Place.RESULT, CAPTION, soFar(machine, nfa, 0)));
        for (int state = 0; state < machine.size(); state++) {
            int from = state;
            BitSet closure = machine.closure(Machine.only(state), budget);
            if (closure.intersects(accepting)) {
                nfa.accepting(state);
            }
            List<String> row = new ArrayList<>(
                    List.of((closure.intersects(accepting) ? "* " : "") + machine.name(state), machine.named(closure)));
            for (int symbol = 0; symbol < machine.alphabet().size(); symbol++) {
                int label = symbol;
                BitSet next = machine.after(closure, symbol, budget);
                next.stream().forEach(to -> nfa.move(from, label, to));
                row.add(machine.named(next));
            }
            rows.add(row);
            board.illustrate(panels -> {
                panels.light(Place.INPUT, closure::get);
                panels.stress(Place.INPUT, edge -> closure.get(edge.from()));
                panels.redraw(Place.RESULT, soFar(machine, nfa, from + 1));
                panels.light(Place.RESULT, other -> other == from);
            });
            board.add(
                    "The closure of " + board.inTitle(machine.name(state)),
                    "By ε moves alone it reaches " + Board.code(machine.named(closure))
                            + ". It takes over their other arrows"
                            + (closure.intersects(accepting) ? ", and accepts because one of them does." : "."),
                    Board.growing(head, rows),
                    Board.graph(machine));
        }
        Machine result = new Machine(nfa.build(), machine.names());
        board.illustrate(panels -> {
            panels.draw(Place.RESULT, CAPTION, machine);
            panels.redraw(Place.RESULT, Board.graph(result));
        });
        board.add(
                "Without ε moves",
                "The ε moves can now go.",
                board.isIllustrated() && rows.size() <= Board.MOST_DRAWN
                        ? Optional.of(new Step.Table(head, rows, -1))
                        : Optional.empty(),
                Board.graph(result));
        return result;
    }

    /** The first {@code done} states have their new arrows. The others have their old ones, without the ε moves. */
    private static Optional<Step.Graph> soFar(Machine machine, Nfa.Builder built, int done) {
        return Board.graph(machine)
                .flatMap(old -> Board.graph(new Machine(built.build(), machine.names()))
                        .map(fresh -> new Step.Graph(
                                IntStream.range(0, machine.size())
                                        .mapToObj(state -> (state < done ? fresh : old)
                                                .nodes()
                                                .get(state))
                                        .toList(),
                                Stream.concat(
                                                fresh.edges().stream(),
                                                IntStream.range(done, machine.size())
                                                        .boxed()
                                                        .flatMap(state -> readingEdges(machine, state)))
                                        .toList())));
    }

    private static Stream<Step.Edge> readingEdges(Machine machine, int state) {
        Nfa nfa = machine.nfa();
        return machine.moves(state)
                .filter(move -> nfa.label(move) != Nfa.EPSILON)
                .mapToObj(move -> new Step.Edge(state, machine.label(nfa.label(move)), nfa.target(move)));
    }
}
