package dev.nerode.grading.task;

import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.SubsetConstruction;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Run the subset construction on a given NFA, naming each state by its subset. The empty subset may be left out. */
public record SubsetTask(Machine nfa, Target language, int reachable) implements RowsTask {
    public static final TaskType TYPE =
            new TaskType("subset", "run the subset construction", List.of(), SubsetTask::read);

    public static SubsetTask of(Machine nfa, Target language, Budget budget) {
        return new SubsetTask(nfa, language, (int) SubsetConstruction.of(nfa, new Board(budget)).names().stream()
                .filter(name -> !name.equals("∅"))
                .count());
    }

    private static SubsetTask read(TaskKeys keys) {
        return of(
                Machines.of(keys.givenAutomaton(), keys.budget()),
                keys.operands(1).get(0),
                keys.budget());
    }

    @Override
    public Grade grade(NamedAutomaton answer, Budget budget) {
        List<BitSet> subsets =
                answer.states().stream().map(state -> subset(state.name())).toList();
        if (Set.copyOf(subsets).size() < subsets.size()) {
            throw new UnreadableException("Two states are named by the same subset. Give each subset one row.");
        }
        Dfa dfa = answer.compile(budget).toDfa(budget);
        BitSet start = nfa.closure(nfa.nfa().initialStates(), budget);
        List<String> faults = new ArrayList<>();
        Set<BitSet> rightRows = new HashSet<>();
        for (int row = 0; row < subsets.size(); row++) {
            BitSet subset = subsets.get(row);
            State state = answer.states().get(row);
            Optional<String> fault = state.initial() && !subset.equals(start)
                    ? Optional.of(
                            "it is not the initial subset. That holds every state that the NFA can be in before it reads anything.")
                    : state.accepting() != subset.intersects(nfa.nfa().acceptingStates())
                            ? Optional.of("a subset accepts exactly if one of its states does.")
                            : wrongMove(dfa, row, subsets, budget);
            fault.ifPresentOrElse(
                    why -> faults.add("The row of " + Text.quote(state.name()) + " is wrong: " + why),
                    () -> rightRows.add(subset));
        }
        if (faults.isEmpty()) {
            return Grade.right("Every row is right.");
        }
        Set<String> needed =
                Set.copyOf(SubsetConstruction.of(nfa, new Board(budget)).names());
        return Grade.wrong(
                faults.get(0),
                Credit.forParts(
                        (int) rightRows.stream()
                                .filter(row -> !row.isEmpty() && needed.contains(nfa.named(row)))
                                .count(),
                        reachable
                                + (int) subsets.stream()
                                        .filter(row -> !rightRows.contains(row)
                                                && (row.isEmpty() || !needed.contains(nfa.named(row))))
                                        .count(),
                        "row"));
    }

    private Optional<String> wrongMove(Dfa answer, int row, List<BitSet> subsets, Budget budget) {
        for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
            BitSet expected = nfa.closure(nfa.after(subsets.get(row), symbol, budget), budget);
            BitSet given =
                    answer.next(row, symbol) < subsets.size() ? subsets.get(answer.next(row, symbol)) : new BitSet();
            BitSet differing = (BitSet) expected.clone();
            differing.xor(given);
            if (!differing.isEmpty()) {
                int state = differing.nextSetBit(0);
                return Optional.of("on " + Text.quote(nfa.alphabet().symbol(symbol)) + ", the NFA "
                        + (expected.get(state) ? "can" : "cannot") + " get from there to "
                        + Text.quote(nfa.names().get(state)) + ".");
            }
        }
        return Optional.empty();
    }

    private BitSet subset(String name) {
        return subset(nfa.names(), name)
                .orElseThrow(() -> new UnreadableException(
                        Text.quote(name) + " is not a set of the NFA's states. Name each state by its subset, such as "
                                + Text.quote(nfa.names().stream().limit(2).collect(Collectors.joining(",", "{", "}")))
                                + ", or `∅`."));
    }

    /**
     * {@code {p,q}}, {@code p,q} or {@code pq}. Where names run together, the longest that fits is taken. The editor's
     * {@code naming.js} must read them the same way.
     */
    private static Optional<BitSet> subset(List<String> states, String name) {
        BitSet subset = new BitSet();
        String rest = name.strip();
        if (!states.contains(rest)
                && List.of("∅", "Ø", "ø", "φ", "ϕ", "empty", "dead").contains(rest)) {
            return Optional.of(subset);
        }
        while (!rest.isEmpty()) {
            Optional<String> member =
                    states.stream().filter(rest::startsWith).max(Comparator.comparingInt(String::length));
            if (member.isEmpty() && "{}[](),; ".indexOf(rest.charAt(0)) < 0) {
                return Optional.empty();
            }
            member.ifPresent(found -> subset.set(states.indexOf(found)));
            rest = rest.substring(member.map(String::length).orElse(1));
        }
        return Optional.of(subset);
    }

    /** The same for all the spellings of a subset of {@code states}. Empty if the name is no such subset. */
    public static Optional<String> standardName(List<String> states, String name) {
        return subset(states, name)
                .map(subset -> subset.isEmpty()
                        ? "∅"
                        : subset.stream().mapToObj(states::get).collect(Collectors.joining(",", "{", "}")));
    }

    /** With ε moves or several initial states, finding the initial subset is part of the task, so its row has no name. */
    @Override
    public List<State> prescribedStates() {
        BitSet initial = nfa.nfa().initialStates();
        boolean isObvious = !nfa.hasEpsilonMoves() && initial.cardinality() == 1;
        return List.of(new State(isObvious ? nfa.named(initial) : "", true, false));
    }

    @Override
    public Rules rules() {
        return Rules.only(AnswerForm.DFA);
    }

    @Override
    public int size() {
        return reachable;
    }

    @Override
    public String summary() {
        return "a DFA, with states named by subsets";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("runs the subset construction");
    }
}
