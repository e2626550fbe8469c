package dev.nerode.format.write;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a transition table: aligned by spaces, or with tabs and quotes if a symbol could pass for punctuation. */
public final class TableWriter {
    private static final String PLAIN = "[\\p{L}\\p{N}_][\\p{L}\\p{N}_'′]*+";
    private static final Pattern PLAIN_NAME = Pattern.compile("(?![ØøφϕΦ]$)" + PLAIN);

    private static final Pattern PLAIN_SYMBOL = Pattern.compile("[\\p{L}\\p{Nd}]++|\\[[\\p{L}\\p{Nd}]++]");

    /** The subset and product constructions name states so. They are safe while no cell names several states. */
    private static final Pattern COMPOUND_NAME = Pattern.compile("\\{[\\p{L}\\p{N}_',]++}|\\([\\p{L}\\p{N}_',]++\\)|∅");

    private TableWriter() {}

    /** With a column for ε if there are such moves. A cell is empty, a name, or names with commas between them. */
    public static TransitionTable table(NamedAutomaton given, Notes notes) {
        NamedAutomaton automaton = given;
        if (given.arrows().stream().anyMatch(given::readsSeveral)) {
            notes.add("A table has a column for each symbol, so longer labels were spelled out through new states.");
            automaton = given.spelledOut();
        }
        boolean deterministic = automaton.nondeterminism().isEmpty();
        boolean hasDead = deterministic && automaton.missingMove().isEmpty();
        // A table takes {p,q} and {q,p} for one name.
        Set<List<String>> sets = new HashSet<>();
        Predicate<String> compound = name -> COMPOUND_NAME.matcher(name).matches()
                && (name.equals("∅")
                        ? hasDead
                        : !name.startsWith("{")
                                || sets.add(Arrays.stream(name.split("[{},]+", -1))
                                        .sorted()
                                        .toList()));
        List<String> names = Names.distinct(
                automaton, name -> PLAIN_NAME.matcher(name).matches() || (deterministic && compound.test(name)), notes);
        List<String> labels = new ArrayList<>(automaton.alphabet().symbols());
        if (labels.isEmpty()
                || automaton.arrows().stream().anyMatch(arrow -> arrow.label().isEmpty())) {
            labels.add("");
        }
        Limit.TRANSITIONS.check((long) labels.size() * names.size());
        Map<Arrow, String> cells = automaton.arrows().stream()
                .collect(Collectors.groupingBy(
                        arrow -> new Arrow(arrow.from(), arrow.label(), 0),
                        Collectors.mapping(arrow -> names.get(arrow.to()), Collectors.joining(","))));
        List<TransitionTable.Row> rows = new ArrayList<>();
        for (State state : automaton.states()) {
            int id = rows.size();
            rows.add(new TransitionTable.Row(
                    names.get(id),
                    state.initial(),
                    state.accepting(),
                    labels.stream()
                            .map(label -> cells.getOrDefault(new Arrow(id, label, 0), ""))
                            .toList(),
                    state.position()));
        }
        String epsilon = automaton.alphabet().contains('ε') ? "\\epsilon" : "ε";
        return new TransitionTable(
                labels.stream().map(label -> label.isEmpty() ? epsilon : label).toList(), rows);
    }

    static String write(NamedAutomaton automaton, Notes notes) {
        TransitionTable table = table(automaton, notes);
        boolean plain = automaton.alphabet().symbols().stream().allMatch(PLAIN_SYMBOL.asMatchPredicate());
        List<List<String>> lines = new ArrayList<>();
        lines.add(Stream.concat(
                        Stream.of(plain ? "    state" : "state"),
                        table.columns().stream()
                                .map(column -> plain ? column : '"' + column.replace("\"", "\"\"") + '"'))
                .toList());
        for (TransitionTable.Row row : table.rows()) {
            String marked = (row.initial() ? "->" : "  ") + (row.accepting() ? "* " : "  ") + row.name();
            lines.add(Stream.concat(Stream.of(marked), row.cells().stream().map(TableWriter::cell))
                    .toList());
        }
        int[] widths = IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .filter(width -> width < 40)
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            text.append(IntStream.range(0, widths.length)
                            .mapToObj(i -> line.get(i)
                                    + " "
                                            .repeat(
                                                    plain
                                                            ? Math.max(
                                                                    0,
                                                                    widths[i]
                                                                            - line.get(i)
                                                                                    .length())
                                                            : 0))
                            .collect(Collectors.joining(plain ? "  " : "\t"))
                            .stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    private static String cell(String names) {
        return names.isEmpty()
                ? "-"
                : names.contains(",") && !COMPOUND_NAME.matcher(names).matches() ? "{" + names + "}" : names;
    }
}
