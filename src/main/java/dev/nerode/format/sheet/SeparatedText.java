package dev.nerode.format.sheet;

import dev.nerode.format.text.Decoder;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV, whether its cells are separated by commas, semicolons, tabs, bars or colons. */
final class SeparatedText {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\n");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table)");

    private SeparatedText() {}

    /** One sheet, or none if the text is blank. */
    static List<Sheet> read(String decoded, Predicate<String> expected) {
        String text = Decoder.unfenced(decoded);
        if (MARKUP.matcher(text).lookingAt()) {
            throw new UnreadableException(
                    "This file is XML or a web page. Export it again, or save it, as .xlsx, .ods or CSV.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        List<Row> rows = declared.lookingAt() && ",;\t|:".contains(declared.group(1))
                ? rows("\n" + text.substring(declared.end()), declared.group(1).charAt(0))
                : rows(text, separator(Text.truncated(text, 20_000), expected));
        return rows.isEmpty() ? List.of() : List.of(new Sheet(Optional.empty(), rows));
    }

    /**
     * The separator that gives the most regular table. Times and titles such as "Course: Theory" make colons regular
     * too, so a colon must also give more of the expected cells, where there are any.
     */
    private static char separator(String head, Predicate<String> expected) {
        String unquoted = head.replaceAll("\"[^\"]*+\"", "");
        char usual = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong((Character candidate) -> regularity(unquoted, candidate)))
                .orElseThrow();
        long byUsual = count(head, usual, expected);
        long byColon = count(head, ':', expected);
        boolean colon = byUsual + byColon == 0
                ? regularity(unquoted, usual) == 0 && unquoted.lines().allMatch(line -> line.contains(":"))
                : byColon > byUsual && regularity(unquoted, ':') > regularity(unquoted, usual);
        return colon ? ':' : usual;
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

    /** A piece that still holds a colon counts for neither side, since a whole line may pass for an address. */
    private static long count(String text, char separator, Predicate<String> expected) {
        return Pattern.compile("[\\n" + separator + "]")
                .splitAsStream(text.replace("\"", ""))
                .filter(cell -> !cell.contains(":") && expected.test(Text.tidy(cell)))
                .count();
    }

    private static List<Row> rows(String text, char separator) {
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
                    Limit.SHEET_COLUMNS.check(cells.size());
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
