package dev.nerode.format.construction;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.write.Names;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Figure.Place;
import dev.nerode.theory.construction.Glushkov;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.StateElimination;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.construction.Thompson;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Brings an input into the form that a method takes. Each conversion is one step on the board, without its own steps.
 */
final class Inputs {
    private static final String TITLE = "Converting the input";

    private final Board board;
    private final Place place;
    private final Map<String, String> shortNames = new HashMap<>();

    /** On an illustrated board, the automaton stays at {@code place} for the steps that follow. */
    Inputs(Board board, Place place) {
        this.board = board;
        this.place = place;
    }

    private Board aside() {
        return new Board(board.budget());
    }

    Regex regex(Description input) {
        if (input instanceof Description.OfRegex typed) {
            return typed.regex();
        }
        Regex regex =
                StateElimination.of(Machines.of(input.asAutomaton(board.budget()), board.budget()), List.of(), aside());
        board.say(
                TITLE,
                "This method takes a regex. State elimination gives "
                        + Board.code(RegexPrinter.print(regex, Dialect.TEXTBOOK, input.alphabet())) + ".");
        return regex;
    }

    Machine automaton(Description input, boolean withEpsilon) {
        if (input instanceof Description.OfRegex typed) {
            Optional<Thompson.Nested> nested =
                    withEpsilon ? Optional.of(Thompson.of(typed.regex(), typed.alphabet(), aside())) : Optional.empty();
            Machine machine = nested.map(Thompson.Nested::machine)
                    .orElseGet(() -> Glushkov.of(typed.regex(), typed.alphabet(), aside()));
            show(machine);
            board.illustrate(panels -> nested.ifPresent(pieces -> panels.nest(place, pieces.whole())));
            board.say(
                    TITLE,
                    "This method takes an automaton. " + (withEpsilon ? Method.THOMPSON : Method.GLUSHKOV).title()
                            + " gives this one.",
                    machine);
            return machine;
        }
        Machine given = Machines.of(input.asAutomaton(board.budget()), board.budget());
        Machine machine = new Machine(given.nfa(), shortened(given.names(), given.alphabet()));
        show(machine);
        if (input instanceof Description.OfAutomaton) {
            board.say("The automaton", "This is where we begin.", machine);
        } else {
            board.say(
                    TITLE,
                    input instanceof Description.OfGrammar
                            ? "The grammar becomes an automaton with a state for each variable."
                            : "The condition becomes its minimal DFA.",
                    machine);
        }
        return machine;
    }

    Machine withoutEpsilon(Description input) {
        Machine machine = automaton(input, false);
        if (!machine.hasEpsilonMoves()) {
            return machine;
        }
        Machine free = EpsilonRemoval.of(machine, aside());
        show(free);
        board.say(TITLE, "This method takes no ε moves, so they are removed first.", free);
        return free;
    }

    Machine dfa(Description input) {
        Machine machine = automaton(input, false);
        if (Machines.named(machine).nondeterminism().isEmpty()) {
            return machine;
        }
        Machine dfa = Machine.of(machine.nfa().toDfa(board.budget()).toNfa(board.budget()));
        show(dfa);
        board.say(
                TITLE,
                "This method takes a DFA. The subset construction gives this one, with its states renamed.",
                dfa);
        return dfa;
    }

    /** Its arrows may read several symbols. */
    void showAsWritten(NamedAutomaton automaton) {
        if (automaton.states().size() > Board.MOST_DRAWN) {
            return;
        }
        List<String> names = shortened(Names.distinct(automaton, name -> true, new Notes()), automaton.alphabet());
        List<State> states = automaton.states();
        Step.Graph graph = new Step.Graph(
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Step.Node(
                                names.get(i),
                                states.get(i).initial(),
                                states.get(i).accepting()))
                        .toList(),
                automaton.arrows().stream()
                        .map(arrow ->
                                new Step.Edge(arrow.from(), arrow.label().isEmpty() ? "ε" : arrow.label(), arrow.to()))
                        .toList());
        board.illustrate(panels -> panels.draw(place, "", Optional.of(graph)));
    }

    /** The states that a person named, by the names that they have on the board. */
    List<String> renamed(List<String> names) {
        return names.stream().map(name -> shortNames.getOrDefault(name, name)).toList();
    }

    /** An automaton that is too large to draw keeps its names. */
    private List<String> shortened(List<String> names, Alphabet alphabet) {
        if (!board.isIllustrated() || names.size() > Board.MOST_DRAWN) {
            return names;
        }
        List<String> chosen = board.shortNames().ofGiven(names, alphabet);
        IntStream.range(0, names.size()).forEach(i -> shortNames.put(names.get(i), chosen.get(i)));
        board.illustrate(panels -> panels.explain(chosen, names));
        return chosen;
    }

    /** Each conversion gives another kind of automaton, so the caption tells them apart. */
    private void show(Machine machine) {
        board.illustrate(panels -> panels.draw(
                place,
                (place == Place.INPUT ? "The input " : "The second ") + Machines.kind(Machines.named(machine)),
                machine));
    }
}
