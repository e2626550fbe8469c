package dev.nerode.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables for a terminal. */
final class Columns {
    private static final int WIDEST = 48;

    private Columns() {}

    /** A line for each row. All rows have as many cells as the first. */
    static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> Math.min(
                        WIDEST,
                        rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(0)))
                .toArray();
        return rows.stream()
                .map(row -> printable(IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i)
                                + " ".repeat(Math.max(0, widths[i] - row.get(i).length())))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()))
                .toList();
    }

    /** A control character in someone's text must not reach the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
