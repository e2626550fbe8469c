package dev.nerode.grading.shortanswer;

import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Give the ε-closures of some states, or of sets of them. */
public final class EpsilonClosureTask extends StateSetsTask {
    public static final TaskType TYPE = new TaskType(
            "epsilon-closure",
            "give the ε-closures of states",
            List.of(new Key("states", Key.Kind.LIST, "The states to close")),
            EpsilonClosureTask::read);

    private EpsilonClosureTask(Machine automaton, List<AskedSet> asked) {
        super(automaton, asked);
    }

    private static EpsilonClosureTask read(TaskKeys keys) {
        Machine automaton = automaton(keys);
        StateSetReader reader = new StateSetReader(automaton.names());
        List<BitSet> starts = keys.file().has("states")
                ? keys.file().readEach("states", reader::read)
                : IntStream.range(0, automaton.size()).mapToObj(Machine::only).toList();
        keys.requireSound("states");
        if (starts.isEmpty() || starts.size() > MOST_SETS || Set.copyOf(starts).size() < starts.size()) {
            throw keys.refusal("states", "List from 1 to " + MOST_SETS + " different states, or sets of states.");
        }
        return new EpsilonClosureTask(
                automaton,
                starts.stream()
                        .map(start -> new AskedSet(
                                "the ε-closure of " + quoted(automaton, start),
                                argument -> reader.read(argument).equals(start),
                                Selection.of(automaton.closure(start, keys.budget()), automaton.size(), start),
                                given -> hint(automaton, start, given)))
                        .toList());
    }

    private static String quoted(Machine automaton, BitSet states) {
        return Text.quote(
                states.cardinality() == 1 ? automaton.names().get(states.nextSetBit(0)) : automaton.named(states));
    }

    private static String hint(Machine automaton, BitSet start, BitSet given) {
        Budget budget = Budget.standard();
        BitSet closure = automaton.closure(start, budget);
        if (!start.stream().allMatch(given::get)) {
            return "Taking no move at all counts too, so a closure has the states that it starts from.";
        }
        if (given.stream().allMatch(closure::get)) {
            return "An ε move leads out of your set. Go through its states, and add where their ε moves lead until"
                    + " nothing new turns up.";
        }
        return "Each state in it needs a path from " + quoted(automaton, start)
                + " of ε moves alone. Follow arrows only forwards, and none that reads a symbol.";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("lists the closures");
    }
}
