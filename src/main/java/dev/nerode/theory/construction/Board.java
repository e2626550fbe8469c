package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the steps of a construction. What is written on it is paid for, so it cannot outgrow the budget. */
public final class Board {
    /** Beyond this, a diagram is left out, and a growing table shows only its new row. */
    public static final int MOST_DRAWN = 40;

    private final Budget budget;
    private final Optional<Panels> panels;
    private final ShortNames shortNames = new ShortNames();
    private final List<Step> steps = new ArrayList<>();

    /** A board that keeps every name in full, and draws one diagram for each step. */
    public Board(Budget budget) {
        this(budget, Optional.empty());
    }

    private Board(Budget budget, Optional<Panels> panels) {
        this.budget = budget;
        this.panels = panels;
    }

    /** A board for slides. Its steps have illustrations, long names are shortened, and titles may hold code. */
    public static Board illustrated(Budget budget) {
        return new Board(budget, Optional.of(new Panels(budget)));
    }

    public boolean isIllustrated() {
        return panels.isPresent();
    }

    /** Prepares the next step's illustration. On a plain board this does nothing, so grading never pays for it. */
    public void illustrate(Consumer<Panels> drawing) {
        panels.ifPresent(drawing);
    }

    public ShortNames shortNames() {
        return shortNames;
    }

    public Budget budget() {
        return budget;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public void say(String title, String text, Machine shown) {
        add(title, text, Optional.empty(), graph(shown));
    }

    public void say(String title, String text) {
        add(title, text, Optional.empty(), Optional.empty());
    }

    void add(String title, String text, Step.Table table, Optional<Step.Graph> graph) {
        add(title, text, Optional.of(table), graph);
    }

    void add(String title, String text, Optional<Step.Table> table, Optional<Step.Graph> graph) {
        budget.store(40L + text.length());
        table.ifPresent(cells -> cells.rows()
                .forEach(row -> budget.store(
                        row.stream().mapToLong(cell -> 4L + cell.length() / 4).sum())));
        graph.ifPresent(
                drawn -> budget.store(8L * (drawn.nodes().size() + drawn.edges().size())));
        steps.add(new Step(title, text, table, graph, panels.map(Panels::take).orElse(Illustration.NONE)));
    }

    /** The rows so far, with the last one marked. */
    static Step.Table growing(List<String> head, List<List<String>> rows) {
        List<List<String>> shown = rows.size() <= MOST_DRAWN ? rows : rows.subList(rows.size() - 1, rows.size());
        return new Step.Table(head, shown, shown.size() - 1);
    }

    static Optional<Step.Graph> graph(Machine machine) {
        return graph(
                machine,
                0,
                machine.size(),
                machine.nfa().initialStates(),
                machine.nfa().acceptingStates());
    }

    /** The states from {@code first} up to {@code end}, and the arrows between them. */
    static Optional<Step.Graph> graph(Machine machine, int first, int end, BitSet initial, BitSet accepting) {
        if (end - first > MOST_DRAWN) {
            return Optional.empty();
        }
        Nfa nfa = machine.nfa();
        return Optional.of(new Step.Graph(
                IntStream.range(first, end)
                        .mapToObj(state -> new Step.Node(machine.name(state), initial.get(state), accepting.get(state)))
                        .toList(),
                IntStream.range(first, end)
                        .boxed()
                        .flatMap(state -> machine.moves(state)
                                .filter(move -> nfa.target(move) >= first && nfa.target(move) < end)
                                .mapToObj(move -> new Step.Edge(
                                        state - first, machine.label(nfa.label(move)), nfa.target(move) - first)))
                        .toList()));
    }

    /** A name or a regex, as part of a title. */
    String inTitle(String text) {
        return isIllustrated() ? code(text) : text;
    }

    public static String code(String text) {
        return "`" + text.replace('`', 'ˋ') + "`";
    }

    static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
