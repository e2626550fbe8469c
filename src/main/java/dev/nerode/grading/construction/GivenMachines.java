package dev.nerode.grading.construction;

import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.grading.task.Given;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the automata that a construction starts from. Students must be able to name every state of them. */
final class GivenMachines {
    private static final int MOST_STATES = 30;
    private static final int LONGEST_NAME = 40;

    private GivenMachines() {}

    static Machine one(TaskKeys keys) {
        return all(keys, 1).get(0);
    }

    static List<Machine> dfas(TaskKeys keys, int count) {
        List<Machine> machines = all(keys, count);
        for (Given given : keys.given()) {
            Optional<String> why = given.automaton().flatMap(NamedAutomaton::nondeterminism);
            if (why.isPresent()) {
                throw keys.refusal("given", "It must be a DFA, but " + why.get() + ".");
            }
        }
        return machines;
    }

    private static List<Machine> all(TaskKeys keys, int count) {
        List<NamedAutomaton> automata = keys.given().stream()
                .flatMap(given -> given.automaton().stream())
                .toList();
        if (automata.size() != count || keys.given().size() != count) {
            throw new UnreadableException("It needs " + (count == 1 ? "one automaton" : "a list of two automata")
                    + " under `given`" + (automata.size() < keys.given().size() ? ", and no regex or grammar." : "."));
        }
        return automata.stream().map(automaton -> checked(automaton, keys)).toList();
    }

    private static Machine checked(NamedAutomaton automaton, TaskKeys keys) {
        if (automaton.states().size() > MOST_STATES) {
            throw keys.refusal("given", "For a construction by hand, it may have at most " + MOST_STATES + " states.");
        }
        Set<String> seen = new HashSet<>();
        for (State state : automaton.states()) {
            String name = state.name();
            if (name.isBlank()
                    || name.length() > LONGEST_NAME
                    || Stream.of(":", "=", "#", "//").anyMatch(name::contains)
                    || !seen.add(MarkedName.key(name))) {
                throw keys.refusal(
                        "given",
                        "Rename the state " + Text.quote(name) + ". Students type the names, so each must be unique,"
                                + " have at most " + LONGEST_NAME
                                + " characters, and be without `:`, `=`, `#` and `//`.");
            }
        }
        Machine machine = Machines.of(automaton, keys.budget());
        if (machine.size() != automaton.states().size()) {
            throw keys.refusal("given", "For this task, an arrow may read at most one symbol.");
        }
        return machine;
    }

    /** The states that lie on a path from an initial state to an accepting one. */
    static BitSet useful(Nfa nfa, Budget budget) {
        BitSet useful = Reachability.reachable(nfa, budget);
        useful.and(Reachability.productive(nfa, budget));
        return useful;
    }

    /** Equal for two automata that are drawn alike. Two for one language are different work. */
    static Object essence(Machine machine) {
        return Machines.named(machine);
    }
}
