package dev.nerode.format.read.table;

import static dev.nerode.format.read.sketch.SetNames.asSet;
import static dev.nerode.format.read.sketch.SetNames.isSet;
import static dev.nerode.format.read.sketch.SetNames.key;

import dev.nerode.format.model.State;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the cells of a transition table. A cell names no state, one, or several. The editor's {@code cells.js} must
 * read them the same way.
 */
public final class TableReader {
    static final Set<String> NO_MOVE =
            Set.of("", "-", "–", "—", "−", "--", "∅", "Ø", "ø", "φ", "ϕ", "{}", "\\emptyset");
    private static final Pattern MEMBER = Pattern.compile("\\{[^{}]*+}|\\([^()]*+\\)|[^,;\\s]++");

    private final Sketch sketch = new Sketch(
            "Mark one row as initial; in a text table, put `->` before its name.",
            "Mark the states that accept; in a text table, put `*` before their names.");
    private final Map<String, Integer> states = new LinkedHashMap<>();

    /** The same, with each name taken as a set. */
    private final Map<String, Integer> sets = new HashMap<>();

    private TableReader() {}

    static Sketch read(TransitionTable table) {
        return new TableReader()
                .rows(
                        table.columns(),
                        table.rows().stream().filter(row -> !row.isBlank()).toList());
    }

    /** A table from a form, where a row that was added and then never used is not a state. */
    public static Sketch readForm(TransitionTable table) {
        Set<String> mentioned = new HashSet<>();
        Set<String> wholeCells = new HashSet<>();
        for (TransitionTable.Row row : table.rows()) {
            row.cells().stream().map(Text::tidy).forEach(cell -> {
                mentioned.add(key(cell));
                wholeCells.add(asSet(cell));
                MEMBER.matcher(isSet(cell) ? cell.substring(1, cell.length() - 1) : cell)
                        .results()
                        .forEach(member -> mentioned.add(key(member.group())));
            });
        }
        return read(new TransitionTable(
                table.columns(),
                table.rows().stream()
                        .filter(row -> row.initial()
                                || row.accepting()
                                || row.hasMoves()
                                || mentioned.contains(key(Text.tidy(row.name())))
                                || wholeCells.contains(asSet(Text.tidy(row.name()))))
                        .toList()));
    }

    private Sketch rows(List<String> columns, List<TransitionTable.Row> rows) {
        columns.forEach(sketch::declare);
        for (TransitionTable.Row row : rows) {
            String name = Text.tidy(row.name());
            if (name.isEmpty()) {
                throw new UnreadableException("Row " + (states.size() + 1) + " has moves, but its state has no name.");
            }
            if (states.put(key(name), sketch.add(new State(name, row.initial(), row.accepting(), row.position())))
                    != null) {
                throw new UnreadableException("Two rows are named " + Text.quote(name) + ". Give each state one row.");
            }
            sets.putIfAbsent(asSet(name), states.size() - 1);
        }
        for (int from = 0; from < rows.size(); from++) {
            TransitionTable.Row row = rows.get(from);
            for (int column = 0; column < columns.size(); column++) {
                for (int to : targets(Text.tidy(row.cells().get(column)), row.name(), columns.get(column))) {
                    sketch.add(from, columns.get(column), to);
                }
            }
        }
        return sketch;
    }

    /**
     * A row's name wins over any other reading, so the subset construction may call its states {p, q} and ∅. Braces may
     * be missing on one side, where the cell means nothing else.
     */
    private List<Integer> targets(String cell, String row, String column) {
        Integer named = states.get(key(cell));
        if (named != null) {
            return List.of(named);
        }
        if (NO_MOVE.contains(key(cell))) {
            return List.of();
        }
        List<Integer> targets = new ArrayList<>();
        Matcher member = MEMBER.matcher(isSet(cell) ? cell.substring(1, cell.length() - 1) : cell);
        while (member.find()) {
            Integer state = states.get(key(member.group()));
            if (state == null && sets.containsKey(asSet(cell))) {
                return List.of(sets.get(asSet(cell)));
            }
            if (state == null) {
                // Where rows are named by sets, it is the whole set that lacks a row.
                String name = isSet(cell) && isSet(Text.tidy(row)) ? cell : member.group();
                throw new UnreadableException("In row " + Text.quote(row.strip()) + ", column " + Text.quote(column)
                        + ": " + Text.quote(name) + " is not a state. " + remedy(name));
            }
            targets.add(state);
        }
        return targets;
    }

    private String remedy(String name) {
        for (String row : states.keySet()) {
            if (row.equalsIgnoreCase(name)) {
                return "Did you mean " + Text.quote(row) + "?";
            }
            if (row.replaceAll("\\(F\\)|[*+←→>()\\s-]", "").equals(name)) {
                return "The row " + Text.quote(row)
                        + " has a mark in its name. In a form, tick the boxes instead; in text, put `->`"
                        + " before an initial state and `*` before an accepting one.";
            }
        }
        return "Give it a row, or correct the name.";
    }
}
