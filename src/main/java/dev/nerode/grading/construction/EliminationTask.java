package dev.nerode.grading.construction;

import dev.nerode.format.model.Source;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Fields;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/** Turn an automaton into a regex by removing its states in any order, and write down the arrows that change. */
public record EliminationTask(Machine machine, Target language, Dialect dialect) implements LinesTask {
    public static final TaskType TYPE =
            new TaskType("eliminate", "find a regex by state elimination", List.of(), EliminationTask::read);

    private static EliminationTask read(TaskKeys keys) {
        Machine machine = GivenMachines.one(keys);
        if (GivenMachines.useful(machine.nfa(), keys.budget()).cardinality() < 2) {
            throw keys.refusal(
                    "given",
                    "It leaves nothing to eliminate. At least two states must lie on paths to acceptance. To ask for the"
                            + " regex alone, use `task: convert`.");
        }
        return new EliminationTask(machine, keys.operands(1).get(0), keys.dialect());
    }

    @Override
    public Question question() {
        String label = "x" + WrittenWork.or(dialect) + "yz*y";
        return Question.lines(
                "steps",
                "Your steps, one to a line",
                "start -> p: ε\nr -> end: ε\nremove q\np -> r: " + label + "\n…\nregex: …",
                "Write `remove q`, then each arrow that changes with its whole label, as in `p -> r: " + label
                        + "`. Choose the order yourself"
                        + (machine.size() == 2 ? ", and remove at least one state" : "")
                        + ". You may add the states `start` and `end`. Finish with `regex:`"
                        + " and the result. If you make one run for each accepting state, `restore q` goes back. "
                        + WrittenWork.HELP);
    }

    @Override
    public Grade grade(WrittenWork work) {
        return new EliminationCheck(machine, work).grade();
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(Fields.of("steps", new WorkedElimination(machine, dialect, budget).steps()));
    }

    @Override
    public String summary() {
        return "the steps of a state elimination";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("eliminates the states");
    }
}
