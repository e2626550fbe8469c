package dev.nerode.grading.construction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.Property;
import dev.nerode.format.construction.Machines;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Source;
import dev.nerode.format.model.State;
import dev.nerode.format.write.OutputFormat;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.Samples;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.construction.Arden;
import dev.nerode.theory.construction.Board;
import dev.nerode.theory.construction.EpsilonRemoval;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.construction.ProductConstruction;
import dev.nerode.theory.construction.ProductConstruction.Operation;
import dev.nerode.theory.construction.Refinement;
import dev.nerode.theory.construction.StateElimination;
import dev.nerode.theory.construction.Step;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The workbench's own run of each construction is right, and a line of it that is changed is the one named. */
class ConstructionPropertyTest {
    private static final int TRIES = 150;

    /** No automaton here reads it, so a label or an equation that gains it is wrong. */
    private static final String FOREIGN = "c";

    private static Board board() {
        return new Board(Budget.standard());
    }

    private static String table(Machine machine) {
        return OutputFormat.TABLE.write(Machines.named(machine), new Notes());
    }

    private static Exercise exercise(String keys, String alphabet, Machine... given) {
        return ConstructionTasksTest.read(keys + "\nalphabet: " + alphabet + "\ngiven:\n"
                + Arrays.stream(given)
                        .map(machine -> "  - table: |2\n" + table(machine).indent(6))
                        .collect(Collectors.joining()));
    }

    /** Drawn at random until it suits. A DFA may lack moves. */
    private static Machine machine(Random random, boolean deterministic, Predicate<Machine> suits) {
        return Stream.generate(() -> Machine.of(
                        deterministic ? partialDfa(random) : Samples.nfa(random, Samples.AB, 3 + random.nextInt(3))))
                .filter(suits)
                .findFirst()
                .orElseThrow();
    }

    private static Nfa partialDfa(Random random) {
        int states = 3 + random.nextInt(5);
        Nfa.Builder dfa = new Nfa.Builder(Samples.AB, Budget.standard());
        dfa.initial(dfa.addStates(states));
        for (int state = 0; state < states; state++) {
            if (random.nextInt(3) == 0) {
                dfa.accepting(state);
            }
            for (int symbol = 0; symbol < 2; symbol++) {
                if (random.nextInt(10) > 0) {
                    dfa.move(state, symbol, random.nextInt(states));
                }
            }
        }
        return dfa.build();
    }

    private static BitSet useful(Machine machine) {
        return GivenMachines.useful(machine.nfa(), Budget.standard());
    }

    private static void assertRight(Exercise exercise, String answer) {
        Grade grade = exercise.grade(Source.file(answer));
        assertThat(grade.credit()).as(answer + "\n" + grade.toJson()).isEqualTo(Credit.FULL);
    }

    private static void assertNamed(Exercise exercise, String answer, String beginning) {
        Grade grade = exercise.grade(Source.file(answer));
        assertThat(grade.verdict().id()).as(answer + "\n" + grade.toJson()).isEqualTo("different");
        assertThat(ConstructionTasksTest.message(grade)).as(answer).startsWith(beginning);
    }

    private static void assertChangedLineIsNamed(Exercise exercise, List<String> lines, int index, String changed) {
        assertRight(exercise, String.join("\n", lines));
        List<String> copy = new ArrayList<>(lines);
        copy.set(index, changed);
        assertNamed(exercise, String.join("\n", copy), "Line " + (index + 1) + ",");
    }

    private static String withAcceptanceFlipped(Machine machine, int row) {
        NamedAutomaton drawn = Machines.named(machine);
        List<State> states = new ArrayList<>(drawn.states());
        State state = states.get(row);
        states.set(row, new State(state.name(), state.initial(), !state.accepting()));
        return OutputFormat.TABLE.write(new NamedAutomaton(drawn.alphabet(), states, drawn.arrows()), new Notes());
    }

    private static List<List<String>> rows(Step step) {
        return step.table().map(Step.Table::rows).orElse(List.of());
    }

    @Test
    void product() {
        Property.holds(TRIES, random -> {
            Machine left = machine(random, true, any -> true);
            Machine right = machine(random, true, any -> true);
            Operation operation = Property.pick(random, List.of(Operation.values()));
            Exercise exercise =
                    exercise("task: product\noperation: " + operation.label().replace(' ', '-'), "ab", left, right);
            Machine product = ProductConstruction.of(left, right, operation, board());
            assertRight(exercise, table(product));
            int row = random.nextInt(product.size());
            assertNamed(exercise, withAcceptanceFlipped(product, row), "The row of `" + product.name(row) + "`");
        });
    }

    @Test
    void epsilonRemoval() {
        Property.holds(TRIES, random -> {
            Budget budget = Budget.standard();
            Machine nfa = machine(
                    random,
                    false,
                    one -> Samples.counterexample(
                                    one.nfa(),
                                    EpsilonFreeTable.struckOut(one, budget).toNfa(Samples.AB, budget))
                            .isPresent());
            Exercise exercise = exercise("task: remove-epsilon", "abc", nfa);
            for (EpsilonFreeTable.Side side : EpsilonFreeTable.Side.values()) {
                for (EpsilonFreeTable result : EpsilonFreeTable.results(nfa, side, budget)) {
                    Nfa variant = result.toNfa(Samples.AB, budget);
                    assertThat(Samples.counterexample(nfa.nfa(), variant)).isEmpty();
                    assertRight(exercise, table(Machine.of(variant)));
                }
            }
            NamedAutomaton removed = Machines.named(EpsilonRemoval.of(nfa, board()));
            assertRight(exercise, OutputFormat.TABLE.write(removed, new Notes()));
            int row = random.nextInt(nfa.size());
            List<Arrow> arrows = new ArrayList<>(removed.arrows());
            arrows.add(new Arrow(row, FOREIGN, 0));
            assertNamed(
                    exercise,
                    OutputFormat.TABLE.write(
                            new NamedAutomaton(exercise.alphabet(), removed.states(), arrows), new Notes()),
                    "The row of `q" + row + "`");
        });
    }

    @Test
    void eliminationInAnyOrder() {
        Property.holds(TRIES, random -> {
            Machine nfa = machine(random, false, one -> useful(one).cardinality() >= 3 && one.size() < 5);
            List<String> order = new ArrayList<>(nfa.names());
            Collections.shuffle(order, random);
            Board board = board();
            Regex result = StateElimination.of(nfa, order, board);
            boolean onlyChanged = random.nextBoolean();
            List<String> lines = new ArrayList<>();
            List<List<String>> before = List.of();
            for (int i = 0; i < order.size(); i++) {
                for (List<String> row : rows(board.steps().get(i))) {
                    if (!onlyChanged || !before.contains(row)) {
                        lines.add(row.get(0) + " -> " + row.get(1) + ": " + row.get(2));
                    }
                }
                before = rows(board.steps().get(i));
                lines.add("remove " + order.get(i));
            }
            lines.add("regex: " + RegexPrinter.print(result, Dialect.TEXTBOOK, Samples.AB));
            int index = Property.pick(
                    random,
                    IntStream.range(0, lines.size())
                            .filter(i -> lines.get(i).contains(":"))
                            .boxed()
                            .toList());
            assertChangedLineIsNamed(
                    exercise("task: eliminate", "abc", nfa), lines, index, lines.get(index) + " + " + FOREIGN);
        });
    }

    @Test
    void equations() {
        Property.holds(TRIES, random -> {
            Machine nfa = machine(
                    random, false, one -> useful(one).cardinality() >= 2 && !one.hasEpsilonMoves() && one.size() < 5);
            Board board = board();
            Arden.of(nfa, board);
            List<String> lines = board.steps().stream()
                    .flatMap(step -> rows(step).stream())
                    .map(row -> row.get(0) + " = " + row.get(1))
                    .distinct()
                    .toList();
            int index = random.nextInt(lines.size());
            assertChangedLineIsNamed(
                    exercise("task: arden", "abc", nfa), lines, index, lines.get(index) + " + " + FOREIGN);
        });
    }

    @Test
    void rounds() {
        Property.holds(TRIES, random -> {
            Machine dfa = machine(
                    random,
                    true,
                    one -> Rounds.of(one, new BitSet(), Budget.standard()).distinct(useful(one)) > 1);
            Board board = board();
            Refinement.of(dfa, board);
            List<String> lines = board.steps().stream()
                    .filter(step -> step.title().startsWith("Round"))
                    .map(step -> rows(step).stream()
                            .collect(Collectors.groupingBy(
                                    row -> row.get(0),
                                    Collectors.mapping(row -> row.get(1), Collectors.joining(",", "{", "}"))))
                            .values())
                    .map(blocks -> String.join(" ", blocks))
                    .toList();
            int index = 1 + random.nextInt(lines.size() - 1);
            assertChangedLineIsNamed(
                    exercise("task: refine", "ab", dfa),
                    lines,
                    index,
                    lines.get(index).replaceFirst("} \\{", ","));
        });
    }
}
