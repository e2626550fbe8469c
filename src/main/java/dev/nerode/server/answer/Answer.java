package dev.nerode.server.answer;

import dev.nerode.format.model.Source;
import dev.nerode.format.model.TransitionTable;
import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An answer as it was sent. {@code fileName} is empty unless it was uploaded. */
public record Answer(Source source, String fileName) {

    /** The answer as it was typed. The rows of the form's table become lines, with bars between the cells. */
    public String text() {
        if (source.kind() != Source.Kind.GRID) {
            return source.text();
        }
        TransitionTable table = TransitionTable.fromJson(source.text());
        return table.rows().stream()
                .map(row -> (row.initial() ? "->" : "  ") + (row.accepting() ? "*" : " ") + row.name() + " | "
                        + String.join(" | ", row.cells()))
                .collect(Collectors.joining("\n", "      | " + String.join("  | ", table.columns()) + "\n", ""));
    }

    /** Equal for two answers that differ only in line ends, surrounding space or where the states were drawn. */
    public String comparableText() {
        return Decoder.unixLines(text()).strip();
    }

    /** Reads back what {@link #text} makes of a form's table, whatever is in its cells. */
    public static TransitionTable grid(String text) {
        List<List<String>> lines = text.lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
        int width = lines.get(0).size();
        List<TransitionTable.Row> rows = lines.stream()
                .skip(1)
                .map(cells -> new TransitionTable.Row(
                        cells.get(0).replaceFirst("^(->)?\\s*\\*?", ""),
                        cells.get(0).startsWith("->"),
                        cells.get(0).matches("(->)?\\*.*"),
                        IntStream.range(1, width)
                                .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                                .toList(),
                        Optional.empty()))
                .toList();
        return new TransitionTable(lines.get(0).subList(1, width), rows);
    }

    /** A few words for a list of attempts. */
    public String summary() {
        if (source.kind() == Source.Kind.GRID) {
            long states = TransitionTable.fromJson(source.text()).rows().stream()
                    .filter(row -> !row.isBlank())
                    .count();
            return states + (states == 1 ? " state" : " states");
        }
        if (!fileName.isEmpty()) {
            return fileName.replace('`', 'ˋ');
        }
        return source.text().isBlank()
                ? "(nothing)"
                : Text.quote(
                        source.kind() == Source.Kind.FIELDS
                                ? responses()
                                : source.text().strip().replaceAll("\\R++", "; "));
    }

    /** A form does not show its fields' names, apart from single letters such as the x and y of a split. */
    private String responses() {
        return source.text()
                .replaceAll("(?m)^([a-z]):", "$1 =")
                .replaceAll("(?m)^[a-z][a-z0-9]+:", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
