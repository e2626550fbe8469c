package dev.nerode.grading.construction;

import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.grading.construction.EpsilonFreeTable.Side;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.RowsTask;
import dev.nerode.grading.task.Rules;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Remove the ε moves of an NFA, and keep its states. Textbooks differ in where they take the closure, and removing the
 * moves one by one mixes their ways. So an answer is right if it keeps the given arrows, adds only what ε moves
 * justify, and has the language. A wrong one is held against the textbook result that it is nearest to.
 */
public record EpsilonRemovalTask(Machine nfa, Target language) implements RowsTask {
    public static final TaskType TYPE =
            new TaskType("remove-epsilon", "remove the ε moves", List.of(), EpsilonRemovalTask::read);

    /** How an answer compares with one textbook's result. {@code faults} has a sentence for each wrong row's state. */
    private record Comparison(Side side, EpsilonFreeTable result, Map<Integer, String> faults, Credit credit) {}

    private static EpsilonRemovalTask read(TaskKeys keys) {
        Machine nfa = GivenMachines.one(keys);
        Target language = keys.operands(1).get(0);
        Nfa struckOut = EpsilonFreeTable.struckOut(nfa, keys.budget()).toNfa(nfa.alphabet(), keys.budget());
        if (Equivalence.isIncluded(language.language(), struckOut, keys.budget())) {
            throw keys.refusal("given", "It needs an ε move that matters, but it has the same language without any.");
        }
        return new EpsilonRemovalTask(nfa, language);
    }

    @Override
    public Grade grade(NamedAutomaton answer, Budget budget) {
        List<Integer> rows = rows(answer);
        Machine drawn = Machine.of(answer.toNfa(budget));
        if (drawn.hasEpsilonMoves() || drawn.nfa().stateCount() > rows.size()) {
            return Grade.of(new Result(
                    new Verdict.BreaksRule(
                            drawn.hasEpsilonMoves()
                                    ? "This automaton still has an ε move."
                                    : "An arrow of this automaton reads several symbols. Each must read one.",
                            Optional.empty()),
                    List.of()));
        }
        EpsilonFreeTable table = table(drawn, rows, budget);
        List<Comparison> comparisons = Arrays.stream(Side.values())
                .flatMap(side -> EpsilonFreeTable.results(nfa, side, budget).stream()
                        .map(result -> compare(table, rows, side, result, budget)))
                .toList();
        Comparison nearest = comparisons.stream()
                .min(Comparator.comparingInt((Comparison one) -> one.faults().size())
                        .thenComparingInt(one -> -one.credit().percent()))
                .orElseThrow();
        if (nearest.faults().isEmpty()) {
            return Grade.right("Every row is right, with the ε-closure taken " + nearest.side().phrase + ".");
        }
        if (isJustified(table, rows, budget) && Equivalence.isIncluded(language.language(), drawn.nfa(), budget)) {
            return Grade.right("Every arrow stands for a path of the given NFA, and no word is lost.");
        }
        return wrong(clearestFault(table, nearest, comparisons, budget), nearest.credit(), answer, budget);
    }

    /** A row that no textbook has comes first, and among those, one whose repair mends the shortest wrong word. */
    private String clearestFault(EpsilonFreeTable table, Comparison nearest, List<Comparison> all, Budget budget) {
        List<Integer> wrong = List.copyOf(nearest.faults().keySet());
        List<Integer> wrongInAll = wrong.stream()
                .filter(state -> all.stream().allMatch(one -> one.faults().containsKey(state)))
                .toList();
        List<Integer> rows = wrongInAll.isEmpty() ? wrong : wrongInAll;
        int row = budget.attempt(budget.remaining() / 10, share -> mending(table, nearest.result(), rows, share))
                .flatMap(found -> found)
                .orElse(rows.get(0));
        return Objects.requireNonNull(nearest.faults().get(row));
    }

    private Optional<Integer> mending(
            EpsilonFreeTable table, EpsilonFreeTable result, List<Integer> rows, Budget budget) {
        return Equivalence.counterexample(nfa.nfa(), table.toNfa(nfa.alphabet(), budget), budget)
                .flatMap(word -> rows.stream()
                        .filter(state -> nfa.nfa().accepts(word, budget)
                                == table.withRowOf(result, state)
                                        .toNfa(nfa.alphabet(), budget)
                                        .accepts(word, budget))
                        .findFirst());
    }

    /** The given state that each row is for. */
    private List<Integer> rows(NamedAutomaton answer) {
        StateNames names = StateNames.of(nfa);
        List<Integer> rows = new ArrayList<>();
        for (State row : answer.states()) {
            int state = names.find(row.name())
                    .orElseThrow(() -> new UnreadableException(Text.quote(row.name())
                            + " is not a state of the given NFA. Keep its states and their names. "
                            + StateNames.listed(nfa)));
            if (rows.contains(state)) {
                throw new UnreadableException("Two states are named " + quoted(state) + ". Give each state one row.");
            }
            rows.add(state);
        }
        return rows;
    }

    private EpsilonFreeTable table(Machine drawn, List<Integer> rows, Budget budget) {
        return new EpsilonFreeTable(
                renumbered(drawn.nfa().initialStates(), rows),
                renumbered(drawn.nfa().acceptingStates(), rows),
                IntStream.range(0, nfa.size())
                        .mapToObj(state -> rows.contains(state) ? Machine.only(rows.indexOf(state)) : new BitSet())
                        .map(row -> IntStream.range(0, nfa.alphabet().size())
                                .mapToObj(symbol -> renumbered(drawn.after(row, symbol, budget), rows))
                                .toList())
                        .toList());
    }

    private static BitSet renumbered(BitSet some, List<Integer> rows) {
        BitSet states = new BitSet();
        some.stream().map(rows::get).forEach(states::set);
        return states;
    }

    private static BitSet setOf(List<Integer> rows) {
        BitSet states = new BitSet();
        rows.forEach(states::set);
        return states;
    }

    private boolean isJustified(EpsilonFreeTable table, List<Integer> rows, Budget budget) {
        EpsilonFreeTable least = EpsilonFreeTable.struckOut(nfa, budget);
        EpsilonFreeTable most = EpsilonFreeTable.results(nfa, Side.BOTH, budget).get(0);
        BitSet kept = setOf(rows);
        return rows.stream()
                .allMatch(state -> least.rowIsWithin(table, state, kept) && table.rowIsWithin(most, state, kept));
    }

    /** A row that the construction leaves as it was earns nothing, so neither does a copy of the given table. */
    private Comparison compare(
            EpsilonFreeTable table, List<Integer> rows, Side side, EpsilonFreeTable result, Budget budget) {
        EpsilonFreeTable given = EpsilonFreeTable.struckOut(nfa, budget);
        BitSet kept = GivenMachines.useful(result.toNfa(nfa.alphabet(), budget), budget);
        kept.or(setOf(rows));
        Map<Integer, String> faults = new LinkedHashMap<>();
        int right = 0;
        for (int state : rows) {
            Optional<String> fault =
                    wrongMark(table, state, side, result).or(() -> wrongMove(table, state, side, result, kept));
            fault.ifPresent(why -> faults.put(state, "The row of " + quoted(state) + " is wrong: " + why));
            right += fault.isEmpty() && !result.rowIsWithin(given, state, kept) ? 1 : 0;
        }
        kept.stream()
                .filter(state -> !rows.contains(state))
                .forEach(state -> faults.put(state, "The row of " + quoted(state) + " is missing."));
        return new Comparison(
                side, result, faults, Credit.forParts(right, Math.max(1, right + faults.size()), "changed row"));
    }

    private static Optional<String> wrongMark(EpsilonFreeTable table, int state, Side side, EpsilonFreeTable result) {
        if (table.initial().get(state) != result.initial().get(state)) {
            return Optional.of(
                    result.initial().get(state)
                            ? "with the ε-closure taken " + side.phrase
                                    + ", it must be initial, as the NFA can be there before it reads anything."
                            : "it must not be initial.");
        }
        return Optional.of(
                        result.accepting().get(state)
                                ? "it must accept, as its ε-closure holds an accepting state."
                                : "it must not accept.")
                .filter(why ->
                        table.accepting().get(state) != result.accepting().get(state));
    }

    private Optional<String> wrongMove(
            EpsilonFreeTable table, int state, Side side, EpsilonFreeTable result, BitSet kept) {
        for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
            BitSet differing = (BitSet) result.cell(state, symbol).clone();
            differing.xor(table.cell(state, symbol));
            differing.and(kept);
            int to = differing.nextSetBit(0);
            if (to >= 0) {
                return Optional.of("with the ε-closure taken " + side.phrase + ", "
                        + Text.quote(nfa.alphabet().symbol(symbol))
                        + (result.cell(state, symbol).get(to) ? " leads" : " does not lead") + " from there to "
                        + quoted(to) + ".");
            }
        }
        return Optional.empty();
    }

    private String quoted(int state) {
        return Text.quote(nfa.name(state));
    }

    @Override
    public List<State> prescribedStates() {
        return Machines.named(nfa).states();
    }

    @Override
    public Optional<Source> findAnswer(Budget budget) {
        return Optional.of(RowsTask.table(EpsilonRemoval.of(nfa, new Board(budget))));
    }

    @Override
    public Rules rules() {
        return Rules.nfaWithoutEpsilonMoves();
    }

    @Override
    public int size() {
        return nfa.size();
    }

    @Override
    public Object essence() {
        return GivenMachines.essence(nfa);
    }

    @Override
    public String summary() {
        return "an NFA on the same states, without ε moves";
    }

    @Override
    public Optional<String> workbench() {
        return Optional.of("removes the ε moves");
    }
}
