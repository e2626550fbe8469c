package dev.nerode.format.construction;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.write.Names;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Notes;
import java.util.stream.IntStream;

/** Between the automata that people write and those that constructions work on. */
public final class Machines {
    private Machines() {}

    /** Labels of several symbols are spelled out, and repeated names are replaced. */
    public static Machine of(NamedAutomaton automaton, Budget budget) {
        NamedAutomaton spelled = automaton.spelledOut();
        return new Machine(spelled.toNfa(budget), Names.distinct(spelled, name -> true, new Notes()));
    }

    /** DFA, NFA or ε-NFA. */
    static String kind(NamedAutomaton automaton) {
        return automaton.arrows().stream().anyMatch(arrow -> arrow.label().isEmpty())
                ? "ε-NFA"
                : automaton.nondeterminism().isPresent() ? "NFA" : "DFA";
    }

    public static NamedAutomaton named(Machine machine) {
        NamedAutomaton plain = NamedAutomaton.of(machine.nfa());
        return new NamedAutomaton(
                plain.alphabet(),
                IntStream.range(0, machine.size())
                        .mapToObj(state -> new State(
                                machine.names().get(state),
                                plain.states().get(state).initial(),
                                plain.states().get(state).accepting()))
                        .toList(),
                plain.arrows());
    }
}
