package dev.nerode.format.construction;

import dev.nerode.format.maths.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@link SlideTable} for a {@link Handout}: a ruled table, aligned equations, or a matrix in brackets. */
final class TableTex {
    private static final int ROWS_IN_A_PART = 28;

    /** TeX cannot measure a much wider box. */
    private static final double WIDEST = 900;

    private TableTex() {}

    /** A long table comes in several boxes, between which a page can break. */
    static List<String> of(SlideTable table) {
        if (table.size().width() > WIDEST || (table.isMatrix() && table.size().height() > WIDEST)) {
            return List.of("This table is too large to print.");
        }
        if (table.isMatrix()) {
            return List.of(boxed(matrix(table)));
        }
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < table.rows().size(); from += ROWS_IN_A_PART) {
            List<SlideTable.Row> rows = table.rows()
                    .subList(from, Math.min(from + ROWS_IN_A_PART, table.rows().size()));
            parts.add(boxed(table.isEquations() ? equations(table, rows) : ruled(table, rows)));
        }
        return parts;
    }

    private static String boxed(String tex) {
        return "\\panel{}{\\small%\n" + tex + "}";
    }

    private static String ruled(SlideTable table, List<SlideTable.Row> rows) {
        boolean signs = table.hasSigns();
        return "\\begin{tabular}{" + (signs ? "r@{\\,}" : "")
                + "l".repeat(table.head().size()) + "}\n\\toprule\n"
                + (signs ? " & " : "")
                + table.head().stream().map(text -> "{" + text.tex() + "}").collect(Collectors.joining(" & "))
                + " \\\\\n\\midrule\n"
                + lines(rows, row -> (signs ? signs(row) + " & " : "") + cells(table, row))
                + "\\bottomrule\n\\end{tabular}";
    }

    private static String signs(SlideTable.Row row) {
        return row.signs().isEmpty()
                ? ""
                : "$" + row.signs().replace("→", "{\\to}").replace("*", "{*}") + "$";
    }

    private static String equations(SlideTable table, List<SlideTable.Row> rows) {
        return "\\begin{tabular}{r@{${}={}$}l}\n" + lines(rows, row -> cells(table, row)) + "\\end{tabular}";
    }

    /** The rows and the columns are in the same order, which stands below. */
    private static String matrix(SlideTable table) {
        List<Prose> states = table.head().subList(1, table.head().size());
        return "\\begin{tabular}{c}\n" + table.name().tex() + " $\\left(\\mbox{\\begin{tabular}{"
                + "c".repeat(states.size()) + "}\n" + lines(table.rows(), row -> cells(table, row))
                + "\\end{tabular}}\\right)$ \\\\\n\\rule{0pt}{3ex}\\footnotesize Rows and columns: "
                + states.stream().map(Prose::tex).collect(Collectors.joining(", ")) + "\n\\end{tabular}";
    }

    private static String lines(List<SlideTable.Row> rows, Function<SlideTable.Row, String> line) {
        return rows.stream().map(row -> line.apply(row) + " \\\\\n").collect(Collectors.joining());
    }

    private static String cells(SlideTable table, SlideTable.Row row) {
        return IntStream.range(table.isMatrix() ? 1 : 0, row.cells().size())
                .mapToObj(row.cells()::get)
                .map(cell -> {
                    String text = cell.isLong()
                            ? "\\parbox[t]{" + (int) SlideTable.widest(table.kind()) + "em}{"
                                    + (table.isMatrix() ? "\\centering " : "\\raggedright ")
                                    + cell.text().tex() + "\\rule[-1.2em]{0pt}{0pt}}"
                            : cell.text().tex();
                    return (row.marked() || cell.fresh() ? "\\marked{" : "{") + text + "}";
                })
                .collect(Collectors.joining(" & "));
    }
}
