package dev.nerode.grading.construction;

import dev.nerode.format.model.Source;
import dev.nerode.grading.construction.PartitionReader.Partition;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Fields;
import dev.nerode.grading.task.Question;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.regex.Dialect;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Write down the rounds of Moore's minimisation of a DFA. States that cannot be reached, and dead states, may be listed
 * or not.
 */
public record RefinementTask(Machine machine, Target language, Dialect dialect) implements LinesTask {
    public static final TaskType TYPE =
            new TaskType("refine", "minimise a DFA in rounds of refinement", List.of(), RefinementTask::read);

    private static RefinementTask read(TaskKeys keys) {
        Machine dfa = GivenMachines.dfas(keys, 1).get(0);
        BitSet useful = GivenMachines.useful(dfa.nfa(), keys.budget());
        Rounds rounds = Rounds.of(dfa, new BitSet(), keys.budget());
        if (rounds.distinct(useful) < 2) {
            throw keys.refusal("given", "It leaves nothing to refine: round 0 is already the last.");
        }
        return new RefinementTask(dfa, keys.operands(1).get(0), keys.dialect());
    }

    @Override
    public Question question() {
        return Question.lines(
                "rounds",
                "Your rounds, one to a line",
                "0: {p,q,r} {s}\n1: {p,q} {r} {s}\n…",
                "Put each block in braces, as in `0: {p,q,r} {s}`. Round 0 separates the accepting states from the"
                        + " others. Each later round makes every split that the round before it allows. Stop when"
                        + " nothing splits. A remark goes after `#`.");
    }

    @Override
    public Grade grade(WrittenWork work) {
        List<Partition> partitions = new PartitionReader(machine).read(work);
        Budget budget = work.budget();
        // Some books begin with all states in one block.
        int first = partitions.size() > 1 && partitions.get(0).blocks().size() == 1 ? 1 : 0;
        BitSet listed = states(partitions.get(first));
        Rounds standard = Rounds.of(machine, new BitSet(), budget);
        boolean hasOneBlock = standard.blocks(0, listed) == 1;
        List<Partition> written = partitions.subList(hasOneBlock ? 0 : first, partitions.size());
        Grade grade = grade(written, standard, budget);

        // Those who leave out a dead state may also tell a move to it from every other move, from the first round on.
        Dfa dfa = machine.completed();
        BitSet omitted = Reachability.productive(dfa.toNfa(budget), budget);
        omitted.or(listed);
        omitted.flip(0, dfa.stateCount());
        Rounds apart = Rounds.of(machine, omitted, budget);
        if (omitted.isEmpty() || apart.blocks(apart.last(), listed) != standard.blocks(standard.last(), listed)) {
            return grade;
        }
        Grade other = grade(written, apart, budget);
        return other.credit().percent() > grade.credit().percent() ? other : grade;
    }

    private Grade grade(List<Partition> partitions, Rounds rounds, Budget budget) {
        BitSet needed = GivenMachines.useful(machine.nfa(), budget);
        BitSet listed = states(partitions.get(0));
        listed.or(needed);
        int all = rounds.distinct(listed);
        int round = -1;
        int right = 0;
        for (Partition partition : partitions) {
            BitSet states = states(partition);
            Optional<String> fault = notAPartition(partition, needed);
            int next = Math.min(round + 1, rounds.last());
            if (fault.isEmpty() && round >= 0) {
                next = rounds.meantAfter(round, partition.blocks(), states);
                // A line may also say the round before it again, without the states that cannot be reached.
                boolean drops = !states.equals(listed)
                        && rounds.fault(round, partition.blocks()).isEmpty();
                next = drops ? round : next;
            }
            int meant = next;
            fault = fault.or(() -> rounds.fault(meant, partition.blocks()));
            if (fault.isPresent()) {
                return partition.line().wrong(fault.get(), credit(right, all));
            }
            right += round < 0 || rounds.blocks(next, states) > rounds.blocks(round, states) ? 1 : 0;
            round = next;
            listed = states;
        }
        List<List<Integer>> blocks = partitions.get(partitions.size() - 1).blocks();
        int done = right;
        return rounds.fault(rounds.meantAfter(round, List.of(), listed), blocks)
                .map(why -> Grade.wrong(
                        "The rounds are right so far, but a block can still be split: " + why, credit(done, all)))
                .orElseGet(() -> Grade.right("Every round is right, and no block of the last can be split."));
    }

    /** A wrong round after the last one that splits counts as one more. */
    private static Credit credit(int right, int all) {
        return Credit.forParts(right, Math.max(all, right + 1), "round");
    }

    private Optional<String> notAPartition(Partition partition, BitSet needed) {
        BitSet seen = new BitSet();
        for (List<Integer> block : partition.blocks()) {
            for (int state : block) {
                if (seen.get(state)) {
                    return Optional.of(Text.quote(machine.name(state)) + " stands in it twice.");
                }
                seen.set(state);
            }
        }
        return needed.stream()
                .filter(state -> !seen.get(state))
                .mapToObj(state -> Text.quote(machine.name(state)) + " is in none of its blocks.")
                .findFirst();
    }

    private static BitSet states(Partition partition) {
        BitSet states = new BitSet();
        partition.blocks().forEach(block -> block.forEach(states::set));
        return states;
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(
                Fields.of("rounds", Rounds.of(machine, new BitSet(), budget).written()));
    }

    @Override
    public String summary() {
        return "the rounds of refinement";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("shows the rounds of refinement");
    }
}
