package dev.nerode.format.read.table;

import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.table.TableHeading.Kind;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text table with a row for each state. Finds what each column is for, and hands plain cells to {@link TableReader}. */
final class StateRows {
    private static final Pattern MEMBER = Pattern.compile("[^,;\\s{}]++");
    private static final int MOST_NAME_CANDIDATES = 8;

    private final TextTable table;
    private final int nameColumn;
    private final Set<String> keys;
    private final List<Integer> symbolColumns = new ArrayList<>();
    private final List<Integer> markColumns = new ArrayList<>();
    private final List<MarkedName> names = new ArrayList<>();

    /** The row of each name as typed, and of its key. */
    private final Map<String, Integer> rows = new HashMap<>();

    StateRows(TextTable table) {
        this.table = table;
        nameColumn = nameColumn();
        keys = table.names(nameColumn);
    }

    /** The column whose names the moves use most. By default it is the first with more than marks in the last row. */
    private int nameColumn() {
        TableLine last = table.body.get(table.body.size() - 1);
        int usual = table.columns()
                .filter(column -> !TableLine.isSigns(last.cell(column)))
                .findFirst()
                .orElse(0);
        List<Integer> candidates = table.columns()
                .filter(column -> column == usual
                        || (column > usual
                                && !heading(column).namesASymbol()
                                && !heading(column).isFlag()
                                && table.names(column).size() == table.body.size()
                                && table.cells(column).stream().noneMatch(TextTable::isNoMove)))
                .limit(MOST_NAME_CANDIDATES)
                .boxed()
                .toList();
        return candidates.stream()
                .max(Comparator.comparingLong((Integer column) -> uses(table.names(column), usual))
                        .thenComparing(column -> heading(column).namesTheState())
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(usual);
    }

    private long uses(Set<String> names, int except) {
        return table.columns()
                .filter(column -> column != except && heading(column).namesASymbol())
                .mapToLong(column -> references(names, column))
                .sum();
    }

    private long references(Set<String> names, int column) {
        return table.cells(column).stream()
                .filter(cell -> TextTable.refersTo(names, cell))
                .count();
    }

    /** Whether every heading after the names is a bare symbol or a flag. Such a header needs no other evidence. */
    boolean hasPlainHeader() {
        List<TableHeading> filled = table.headings.stream()
                .skip(nameColumn + 1L)
                .filter(heading -> heading.kind() != Kind.EMPTY)
                .toList();
        return !table.header.cell(0).endsWith(":")
                && !filled.isEmpty()
                && (heading(nameColumn).namesTheState() || filled.stream().anyMatch(TableHeading::namesASymbol))
                && filled.stream().allMatch(heading -> heading.kind() == Kind.SYMBOL || heading.isFlag());
    }

    /** Whether a symbol's column holds moves, from the first row on. */
    boolean holdsMoves() {
        List<Integer> columns = table.columns()
                .filter(column -> column != nameColumn && heading(column).namesASymbol())
                .boxed()
                .toList();
        TableLine first = table.body.get(0);
        return !first.cell(nameColumn).isEmpty()
                && columns.stream()
                        .anyMatch(column -> isMove(first.cell(column))
                                && holdsMoves(column)
                                && !table.cells(column).isEmpty());
    }

    /** A table without a single move is still known by its names. */
    boolean namesItsStates() {
        return heading(nameColumn).namesTheState()
                || table.cells(nameColumn).stream()
                        .anyMatch(cell -> MarkedName.of(cell).initial());
    }

    private boolean holdsMoves(int column) {
        List<String> cells = table.cells(column);
        return 2 * cells.stream().filter(this::isMove).count() >= cells.size();
    }

    private boolean isMove(String cell) {
        return TextTable.isNoMove(cell) || TextTable.refersTo(keys, cell);
    }

    Sketch read() {
        table.columns().filter(column -> column != nameColumn).forEach(this::classify);
        List<String> labels =
                symbolColumns.stream().map(column -> heading(column).label()).toList();
        Limit.TRANSITIONS.check((long) labels.size() * table.body.size());
        if (Set.copyOf(labels).size() < labels.size()) {
            throw UnreadableException.onLine(table.header.number(), "a symbol heads two columns.");
        }
        names.addAll(table.markedNames(nameColumn, markColumns));
        IntStream.range(0, names.size()).forEach(row -> rows.put(names.get(row).name(), row));
        IntStream.range(0, names.size())
                .forEach(row -> rows.putIfAbsent(MarkedName.key(names.get(row).name()), row));
        List<List<String>> cells = table.body.stream()
                .map(line -> symbolColumns.stream()
                        .map(column -> plain(line.cell(column)))
                        .toList())
                .toList();
        Sketch sketch = TableReader.read(new TransitionTable(
                labels,
                IntStream.range(0, names.size())
                        .mapToObj(row -> new TransitionTable.Row(
                                names.get(row).name(),
                                names.get(row).initial(),
                                names.get(row).accepting(),
                                cells.get(row)))
                        .toList()));
        names.forEach(name -> name.noteUnknownMark(sketch));
        return sketch;
    }

    private void classify(int column) {
        TableHeading heading = heading(column);
        boolean isBefore = column < nameColumn;
        boolean hasStates = references(keys, column) > 0;
        if (heading.isFlag() || ((isBefore || !heading.namesASymbol()) && !hasStates && table.holdsOnlyMarks(column))) {
            markColumns.add(column);
        } else if (isBefore && heading.text().equals("#")) {
            table.noteRemarks(column);
        } else if ((heading.kind() == Kind.SYMBOL && (!isBefore || hasStates))
                || (heading.namesASymbol() && holdsMoves(column))) {
            symbolColumns.add(column);
            if (heading.hasUnknownWords()) {
                table.notes.add("The heading " + Text.quote(heading.text()) + " was read as "
                        + Text.quote(heading.label()) + ".");
            }
        } else if (heading.kind() == Kind.EMPTY && !isBefore) {
            checkHoldsNoMove(column);
            table.noteRemarks(column);
        } else if (!isBefore
                && hasStates
                && holdsMoves(column)
                && !heading.text().matches("(?i).*clos(?:ur)?e.*")) {
            throw UnreadableException.onLine(
                    table.header.number(),
                    "the column " + Text.quote(heading.text()) + " holds states, so its heading must name one symbol.");
        } else {
            table.noteRemarks(column);
        }
    }

    private void checkHoldsNoMove(int column) {
        for (TableLine line : table.body) {
            if (!line.cell(column).isEmpty() && isMove(line.cell(column))) {
                throw unevenRow(line);
            }
        }
    }

    static UnreadableException unevenRow(TableLine line) {
        return UnreadableException.onLine(
                line.number(), "this row needs one cell under each heading. Write `-` where there is no move.");
    }

    /** The cell with each state spelled as its row spells it. */
    private String plain(String cell) {
        if (rowOf(cell) >= 0) {
            return spelled(cell);
        }
        return TextTable.isNoMove(cell)
                ? ""
                : MEMBER.matcher(cell.replace(" or ", ", "))
                        .replaceAll(member -> Matcher.quoteReplacement(spelled(member.group())));
    }

    private int rowOf(String typed) {
        Integer exact = rows.get(typed);
        return exact != null ? exact : typed.isEmpty() ? -1 : rows.getOrDefault(TextTable.keyOf(typed), -1);
    }

    /** A star in a cell repeats that of the row, or else stands in for it. */
    private String spelled(String typed) {
        int row = rowOf(typed);
        if (row < 0) {
            return typed;
        }
        MarkedName name = names.get(row);
        MarkedName inCell = MarkedName.of(typed);
        if (inCell.accepting() && !name.accepting()) {
            table.notes.add(Text.quote(name.name())
                    + " was read as accepting: it is marked in a cell, but not in its own row.");
            names.set(row, new MarkedName(name.name(), name.initial(), true));
        }
        if (inCell.initial() && !name.initial()) {
            table.notes.add(MarkedName.arrowInATarget(typed));
        }
        return name.name();
    }

    private TableHeading heading(int column) {
        return table.headings.get(column);
    }
}
