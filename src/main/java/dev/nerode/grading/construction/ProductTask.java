package dev.nerode.grading.construction;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.grading.construction.PairNames.Pair;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.RowsTask;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.ProductConstruction.Operation;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Build the product of two DFAs, naming each state by its pair. Pairs that cannot be reached may be left out, and so may
 * those that a dead state keeps from ever accepting.
 */
public final class ProductTask implements RowsTask {
    public static final TaskType TYPE = new TaskType(
            "product", "run the product construction", List.of(Key.text("operation", "Operation")), ProductTask::read);

    private final List<Machine> machines;
    private final Operation operation;
    private final Target language;
    private final PairNames names;
    private final List<Dfa> dfas;
    private final List<BitSet> productive;

    /** The pairs whose rows earn credit. */
    private final Set<Pair> needed = new HashSet<>();

    private ProductTask(List<Machine> machines, Operation operation, Dialect dialect, Budget budget) {
        this.machines = machines;
        this.operation = operation;
        names = new PairNames(machines);
        dfas = machines.stream().map(Machine::completed).toList();
        productive = dfas.stream()
                .map(dfa -> Reachability.productive(dfa.toNfa(budget), budget))
                .toList();
        Dfa product = Product.of(dfas.get(0), dfas.get(1), operation::accepts, budget);
        language = new Target(product, Optional.empty(), dialect);
        product.firstWords(budget).values().stream()
                .map(word -> new Pair(dfas.get(0).stateAfter(word), dfas.get(1).stateAfter(word)))
                .filter(pair -> !isDead(pair))
                .forEach(needed::add);
    }

    private static ProductTask read(TaskKeys keys) {
        keys.file().require("operation");
        Optional<Operation> operation = keys.file().oneOf("operation", Operation.values());
        List<Machine> machines = GivenMachines.dfas(keys, 2);
        return new ProductTask(machines, operation.orElseThrow(keys::stop), keys.dialect(), keys.budget());
    }

    @Override
    public Grade grade(NamedAutomaton answer, Budget budget) {
        return Stream.of(false, true)
                .flatMap(swapped -> pairs(answer, swapped, budget).stream())
                .map(pairs -> grade(answer, pairs, budget))
                .max(Comparator.comparingInt(grade -> grade.credit().percent()))
                .orElseThrow(() -> unreadable(answer, budget));
    }

    /** Empty unless each name stands for exactly one pair, and no two for the same. */
    private Optional<List<Pair>> pairs(NamedAutomaton answer, boolean swapped, Budget budget) {
        Set<Pair> pairs = new LinkedHashSet<>();
        for (State state : answer.states()) {
            Set<Pair> readings = names.readings(state.name(), swapped, budget);
            if (readings.size() != 1 || !pairs.addAll(readings)) {
                return Optional.empty();
            }
        }
        return Optional.of(List.copyOf(pairs));
    }

    private UnreadableException unreadable(NamedAutomaton answer, Budget budget) {
        for (State state : answer.states()) {
            int readings = names.readings(state.name(), false, budget).size();
            if (readings != 1) {
                return names.refusal(state.name(), readings);
            }
        }
        return new UnreadableException("Two states are named by the same pair. Give each pair one row.");
    }

    private Grade grade(NamedAutomaton answer, List<Pair> pairs, Budget budget) {
        Dfa drawn = answer.compile(budget).toDfa(budget);
        List<String> faults = new ArrayList<>();
        int right = 0;
        int spare = 0;
        for (int row = 0; row < pairs.size(); row++) {
            State state = answer.states().get(row);
            List<Pair> cells = new ArrayList<>();
            for (int symbol = 0; symbol < drawn.alphabet().size(); symbol++) {
                int to = drawn.next(row, symbol);
                cells.add(to < pairs.size() ? pairs.get(to) : PairNames.DEAD);
            }
            Pair pair = pairs.get(row);
            Optional<String> fault = wrongMark(state, pair).or(() -> wrongMove(pair, cells));
            fault.ifPresent(why -> faults.add("The row of " + Text.quote(state.name()) + " is wrong: " + why));
            right += fault.isEmpty() && needed.contains(pair) ? 1 : 0;
            spare += fault.isPresent() && !needed.contains(pair) ? 1 : 0;
        }
        // The word that follows may owe its fate to another row.
        String more = faults.size() > 1 ? " It is not the only wrong row." : "";
        return faults.isEmpty()
                ? Grade.right("Every row is right.")
                : wrong(faults.get(0) + more, Credit.forParts(right, needed.size() + spare, "row"), answer, budget);
    }

    private Optional<String> wrongMark(State state, Pair pair) {
        if (state.initial()
                && !standsFor(pair, new Pair(dfas.get(0).initial(), dfas.get(1).initial()))) {
            return Optional.of("it is not the pair of the two initial states.");
        }
        if (pair.equals(PairNames.DEAD)) {
            return Optional.of("a dead state does not accept.").filter(why -> state.accepting());
        }
        boolean accepts = operation.accepts(
                dfas.get(0).isAccepting(pair.first()), dfas.get(1).isAccepting(pair.second()));
        return Optional.of(
                        "for the " + operation.label() + ", a pair accepts if, and only if, " + operation.rule() + ".")
                .filter(why -> state.accepting() != accepts);
    }

    private Optional<String> wrongMove(Pair pair, List<Pair> cells) {
        if (pair.equals(PairNames.DEAD)) {
            return Optional.of("no move leaves a dead state.")
                    .filter(why -> !cells.stream().allMatch(pair::equals));
        }
        for (int symbol = 0; symbol < cells.size(); symbol++) {
            Pair expected =
                    new Pair(dfas.get(0).next(pair.first(), symbol), dfas.get(1).next(pair.second(), symbol));
            Pair given = cells.get(symbol);
            if (!standsFor(given, expected)) {
                int side = given.first() == expected.first() ? 1 : 0;
                return Optional.of("on " + Text.quote(dfas.get(0).alphabet().symbol(symbol)) + ", "
                        + (given.equals(PairNames.DEAD)
                                ? "it needs a move to a pair. There " + move(0, pair, expected) + ", and "
                                        + move(1, pair, expected)
                                : move(side, pair, expected))
                        + ".");
            }
        }
        return Optional.empty();
    }

    private String move(int side, Pair from, Pair to) {
        Machine machine = machines.get(side);
        String state = Text.quote(machine.name(from.of(side)));
        return (side == 0 ? "the first DFA " : "the second DFA ")
                + (to.of(side) == machine.size()
                        ? "has no move from " + state
                        : "goes from " + state + " to " + Text.quote(machine.name(to.of(side))));
    }

    private boolean standsFor(Pair given, Pair expected) {
        return given.equals(expected) || (given.equals(PairNames.DEAD) && isDead(expected));
    }

    /** Whether the pair can never accept, just because one of its states, or both, never can. */
    private boolean isDead(Pair pair) {
        boolean first = productive.get(0).get(pair.first());
        boolean second = productive.get(1).get(pair.second());
        return !operation.accepts(first, second)
                && !operation.accepts(first, false)
                && !operation.accepts(false, second);
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        Machine product = ProductConstruction.of(machines.get(0), machines.get(1), operation, new Board(budget));
        return Optional.of(RowsTask.table(product));
    }

    @Override
    public Target language() {
        return language;
    }

    @Override
    public Rules rules() {
        return Rules.only(AnswerForm.DFA);
    }

    @Override
    public int size() {
        return needed.size();
    }

    @Override
    public Object essence() {
        return List.of(operation, machines.stream().map(GivenMachines::essence).toList());
    }

    @Override
    public String summary() {
        return "a DFA, with states named by pairs such as " + names.example();
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("runs the product construction");
    }
}
