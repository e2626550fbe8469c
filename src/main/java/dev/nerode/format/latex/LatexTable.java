package dev.nerode.format.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table that stays within the margins. A large one is cut into parts, which repeat its first row and column. */
public final class LatexTable {
    private static final int MOST_ROWS = 24;
    private static final int MOST_COLUMNS = 10;

    /** About so many characters fill a line, and three of them the gap between two columns. */
    private static final int LINE = 78;

    private static final int GAP = 3;

    /** A table with a longer cell is written as paragraphs, since a row cannot break across pages. */
    private static final int LONGEST_CELL = 400;

    /** {@code length} is about how many characters its LaTeX shows. */
    public record Cell(String tex, int length) {
        public static Cell of(String text) {
            return new Cell(LatexText.of(text), text.length());
        }

        public static Cell code(String text) {
            return new Cell(LatexText.code(text), text.length());
        }
    }

    private LatexTable() {}

    /** The first row is the heading, and all rows are as long as that. */
    public static String write(List<List<Cell>> rows) {
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            return rows.stream()
                    .map(row -> joined(row, " \\textbar{} ") + "\n\n")
                    .collect(Collectors.joining());
        }
        return narrowed(rows).stream()
                .flatMap(table -> parts(table, MOST_ROWS).stream())
                .map(LatexTable::tabular)
                .collect(Collectors.joining());
    }

    /** Cuts a table into tables with few enough columns for a page, each of which has its first column. */
    public static <T> List<List<List<T>>> narrowed(List<List<T>> rows) {
        List<List<List<T>>> cut =
                rows.stream().map(row -> parts(row, MOST_COLUMNS)).toList();
        return IntStream.range(0, cut.isEmpty() ? 0 : cut.get(0).size())
                .mapToObj(i -> cut.stream().map(row -> row.get(i)).toList())
                .toList();
    }

    /** Each part has the first item and up to {@code most} of the others. */
    private static <T> List<List<T>> parts(List<T> items, int most) {
        List<List<T>> parts = new ArrayList<>();
        for (int from = 1; from == 1 || from < items.size(); from += most) {
            List<T> part = new ArrayList<>(items.subList(0, 1));
            part.addAll(items.subList(from, Math.min(items.size(), from + most)));
            parts.add(part);
        }
        return parts;
    }

    private static String tabular(List<List<Cell>> rows) {
        StringBuilder tex = new StringBuilder("\\begin{center}\\fitted{\\begin{tabular}{" + columns(rows) + "}\n");
        for (int i = 0; i < rows.size(); i++) {
            tex.append(i == 0 ? "  \\toprule\n" : i == 1 ? "  \\midrule\n" : "")
                    .append("  ")
                    .append(joined(rows.get(i), " & "))
                    .append(" \\tabularnewline\n");
        }
        return tex.append("  \\bottomrule\n\\end{tabular}}\\end{center}\n").toString();
    }

    /** If the table is wider than a line, its long columns share the room that the short ones leave, and wrap. */
    private static String columns(List<List<Cell>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        int room = LINE - GAP * widths.length;
        int fair = Math.max(LatexText.LONGEST_RUN, room / widths.length);
        long wrapped = IntStream.of(widths).filter(width -> width > fair).count();
        if (IntStream.of(widths).sum() <= room || wrapped == 0) {
            return "l".repeat(widths.length);
        }
        int left = room - IntStream.of(widths).filter(width -> width <= fair).sum();
        double share = Math.max(fair + GAP, (double) left / wrapped) / LINE;
        return IntStream.of(widths)
                .mapToObj(width ->
                        width <= fair ? "l" : String.format(Locale.ROOT, ">{\\raggedright}p{%.2f\\linewidth}", share))
                .collect(Collectors.joining());
    }

    private static String joined(List<Cell> row, String between) {
        return row.stream().map(Cell::tex).collect(Collectors.joining(between));
    }
}
