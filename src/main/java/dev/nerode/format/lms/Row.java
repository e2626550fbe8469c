package dev.nerode.format.lms;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A row of a spreadsheet, with the line of the file on which it begins. */
public record Row(int line, List<String> cells) {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\n");

    /** Empty if the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The rows that are not blank, split at whichever of comma, semicolon and tab gives the most regular table. */
    static List<Row> parse(String text) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        if (declared.lookingAt() && ",;\t|:".contains(declared.group(1))) {
            return parse(
                    "\n" + text.substring(declared.end()), declared.group(1).charAt(0));
        }
        String head = Text.truncated(text, 20_000).replaceAll("\"[^\"]*+\"", "");
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong((Character candidate) -> regularity(head, candidate)))
                .orElseThrow();
        return parse(text, separator);
    }

    /** How many lines agree on how often the separator occurs; among equals, the more often the better. */
    private static long regularity(String text, char separator) {
        return text
                .lines()
                .map(line -> line.chars().filter(c -> c == separator).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .entrySet()
                .stream()
                .mapToLong(agreement -> 100_000 * agreement.getValue() + agreement.getKey())
                .max()
                .orElse(0);
    }

    private static List<Row> parse(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                if (cells.stream().anyMatch(cell -> !Text.tidy(cell).isEmpty())) {
                    rows.add(new Row(line, cells.stream().map(Text::tidy).toList()));
                    Limit.SHEET_ROWS.check(rows.size());
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw UnreadableException.onLine(line, "a quote is misplaced or never closed.");
        }
        return rows;
    }
}
