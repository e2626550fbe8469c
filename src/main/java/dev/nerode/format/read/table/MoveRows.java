package dev.nerode.format.read.table;

import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A text table with a row for each move. The three numbers are those of its columns. */
record MoveRows(TextTable table, int from, int label, int to) {

    /** Known by its headings or, in another language, by a column of symbols between two of states. */
    static Optional<MoveRows> of(TextTable table) {
        List<Integer> columns = table.columns()
                .filter(column -> !table.headings.get(column).text().isEmpty()
                        && !table.headings.get(column).isFlag())
                .boxed()
                .toList();
        if (columns.size() < 3) {
            return Optional.empty();
        }
        int from = columns.stream()
                .filter(column -> table.headings.get(column).namesTheState())
                .findFirst()
                .orElse(columns.get(0));
        List<Integer> rest = columns.stream().filter(column -> column != from).toList();
        Optional<Integer> label = rest.stream()
                .filter(column -> table.headings.get(column).namesTheInput())
                .findFirst();
        Optional<Integer> to = rest.stream()
                .filter(column -> table.headings.get(column).namesTheNextState())
                .findFirst();
        if (label.isPresent() && to.isPresent()) {
            return Optional.of(new MoveRows(table, from, label.get(), to.get()));
        }
        return Optional.of(new MoveRows(table, columns.get(0), columns.get(1), columns.get(2)))
                .filter(MoveRows::looksLikeMoves);
    }

    private boolean looksLikeMoves() {
        TableHeading target = table.headings.get(to);
        if (target.kind() == TableHeading.Kind.SYMBOL
                || (table.headings.get(label).namesASymbol() && !target.namesTheNextState())) {
            return false;
        }
        Set<String> names = table.names(from);
        List<String> labels = table.cells(label);
        return labels.size() == table.body.size()
                && labels.stream()
                        .allMatch(cell -> TableHeading.isLabel(cell, table.alphabet)
                                && !TextTable.isNoMove(cell)
                                && !TextTable.refersTo(names, cell))
                && table.cells(to).stream().anyMatch(cell -> TextTable.refersTo(names, cell));
    }

    Sketch read() {
        List<Integer> markColumns = new ArrayList<>();
        table.columns()
                .filter(column -> column != from && column != label && column != to)
                .forEach(column -> {
                    if (table.headings.get(column).isFlag() || (column < from && table.holdsOnlyMarks(column))) {
                        markColumns.add(column);
                    } else if (!table.cells(column).isEmpty()) {
                        table.noteRemarks(column);
                    }
                });
        List<MarkedName> names = table.markedNames(from, markColumns);
        if (markColumns.stream().anyMatch(column -> table.headings.get(column).isFlag())) {
            checkFlagsAgree(names, markColumns);
            markColumns.stream()
                    .filter(column -> column > to)
                    .forEach(column -> table.notes.add("The column "
                            + Text.quote(table.headings.get(column).text())
                            + " was read as describing the state that a move starts from."));
        }
        MoveList moves = new MoveList(new Sketch(
                "Put `->` before its name in a row that starts from it.",
                "Put `*` before the name of each accepting state."));
        String above = "";
        for (int row = 0; row < names.size(); row++) {
            TableLine line = table.body.get(row);
            // A spreadsheet leaves the lower cells of a merged one empty.
            above = names.get(row).name().isEmpty() ? above : names.get(row).name();
            MarkedName state = names.get(row).and(names.get(row), above);
            if (TextTable.isNoMove(line.cell(label)) && TextTable.isNoMove(line.cell(to)) && !above.isEmpty()) {
                moves.state(state);
            } else {
                moves.add(line.number(), state, line.cell(label), line.cell(to));
            }
        }
        return moves.fill();
    }

    /** A flag that differs between the rows of one state is about the target, or is a slip. */
    private void checkFlagsAgree(List<MarkedName> names, List<Integer> markColumns) {
        Map<List<Object>, String> seen = new HashMap<>();
        for (int row = 0; row < names.size(); row++) {
            TableLine line = table.body.get(row);
            for (int column : markColumns) {
                String cell = line.cell(column);
                String name = names.get(row).name();
                if (!cell.isEmpty()
                        && !cell.equalsIgnoreCase(seen.computeIfAbsent(List.of(name, column), key -> cell))) {
                    throw UnreadableException.onLine(
                            line.number(),
                            "under " + Text.quote(table.headings.get(column).text()) + ", the rows of "
                                    + Text.quote(name)
                                    + " disagree. The column must describe the state that a move starts from.");
                }
            }
        }
    }
}
