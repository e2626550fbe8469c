package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gives an NFA without ε moves one initial state with no way in and one accepting state with no way out. It loses ε.
 */
public final class Normalisation {
    private Normalisation() {}

    public static Machine of(Machine machine, Board board) {
        Nfa old = machine.nfa();
        List<String> names = new ArrayList<>(machine.names());
        Nfa.Builder first = new Nfa.Builder(machine.alphabet(), board.budget());
        first.addCopy(old);
        old.acceptingStates().stream().forEach(first::accepting);
        int start = first.addState();
        first.initial(start);
        names.add(machine.freshName("s"));
        old.initialStates().stream()
                .flatMap(machine::moves)
                .forEach(move -> first.move(start, old.label(move), old.target(move)));
        Machine started = new Machine(first.build(), names);
        board.illustrate(panels -> {
            panels.light(Place.INPUT, old.initialStates()::get);
            panels.stress(Place.INPUT, edge -> old.initialStates().get(edge.from()));
            panels.draw(Place.RESULT, "The normalised NFA", machine);
            panels.redraw(Place.RESULT, Board.graph(started));
            panels.light(Place.RESULT, state -> state == start);
        });
        board.add(
                "One initial state",
                "The new state " + Board.code(names.get(start))
                        + " gets a copy of each arrow that leaves an initial state. No arrow enters it, and it does not accept"
                        + (old.initialStates().intersects(old.acceptingStates())
                                ? ", so the language loses `ε`."
                                : "."),
                Optional.empty(),
                Board.graph(started));

        Nfa.Builder second = new Nfa.Builder(machine.alphabet(), board.budget());
        second.addCopy(started.nfa());
        second.initial(start);
        int end = second.addState();
        second.accepting(end);
        names.add(machine.freshName("f"));
        IntStream.rangeClosed(0, start)
                .forEach(state -> started.moves(state)
                        .filter(move -> old.isAccepting(started.nfa().target(move)))
                        .map(started.nfa()::label)
                        .distinct()
                        .forEach(label -> second.move(state, label, end)));
        Machine result = new Machine(second.build(), names);
        board.illustrate(panels -> {
            panels.light(Place.INPUT, old::isAccepting);
            panels.stress(Place.INPUT, edge -> old.isAccepting(edge.to()));
            panels.redraw(Place.RESULT, Board.graph(result));
            panels.light(Place.RESULT, state -> state == end);
        });
        board.add(
                "One accepting state",
                "Each arrow into an accepting state gets a copy into the new state " + Board.code(names.get(end))
                        + ". That alone accepts, and no arrow leaves it.",
                Optional.empty(),
                Board.graph(result));
        return result;
    }
}
