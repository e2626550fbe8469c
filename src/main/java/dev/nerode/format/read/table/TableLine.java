package dev.nerode.format.read.table;

import dev.nerode.format.read.sketch.Markdown;
import dev.nerode.format.read.sketch.MarkedName;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A line of a text table, with its cells as they were {@code typed} and as they are shown. */
record TableLine(int number, String text, List<String> typed, List<String> cells) {

    static TableLine of(int number, String text, TableCells cutting, Alphabet alphabet) {
        List<String> cut = cutting.split(text).stream().map(Text::tidy).toList();
        List<String> typed = cutting.isSpaced() ? withMarksAttached(cut) : cut;
        return new TableLine(
                number,
                text,
                typed,
                typed.stream()
                        .map(cell -> alphabet.indexOf(cell) >= 0 ? cell : Markdown.plain(cell))
                        .toList());
    }

    /** Among spaces, the signs before a name and the bracketed marks after it are part of its cell. */
    private static List<String> withMarksAttached(List<String> cells) {
        int name = 0;
        while (name + 1 < cells.size() && isSigns(Markdown.plain(cells.get(name)))) {
            name++;
        }
        boolean marksFollow = name + 1 < cells.size()
                && cells.get(name + 1).startsWith("(")
                && MarkedName.onlyMarks(cells.get(name + 1)).isPresent();
        int end = Math.min(cells.size(), name + (marksFollow ? 2 : 1));
        List<String> attached = new ArrayList<>(List.of(String.join(" ", cells.subList(0, end))));
        attached.addAll(cells.subList(end, cells.size()));
        return attached;
    }

    static boolean isSigns(String cell) {
        return MarkedName.of(cell).name().isEmpty();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmphasised(int column) {
        return column < typed.size() && Markdown.isEmphasised(typed.get(column));
    }

    /** The line with an empty cell in front, as a header needs that has no heading above the names. */
    TableLine shifted() {
        return new TableLine(number, text, shifted(typed), shifted(cells));
    }

    private static List<String> shifted(List<String> cells) {
        return Stream.concat(Stream.of(""), cells.stream()).toList();
    }

    /** The line as text beside the table. A spreadsheet pads it with empty cells, or puts a key in a cell of its own. */
    String asProse(TableCells cutting) {
        List<String> filled = typed.stream().filter(cell -> !cell.isEmpty()).toList();
        if (cutting.isSpaced() || filled.isEmpty()) {
            return text;
        }
        String first = filled.get(0);
        String others = String.join(", ", filled.subList(1, filled.size()));
        boolean isKey = first.endsWith(":") || first.endsWith("=");
        return others.isEmpty() ? first : isKey ? first + " " + others : text;
    }
}
