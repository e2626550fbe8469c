package dev.nerode.format.read;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Ways to cut the lines of a text table into cells, in the order in which they are tried. */
enum TableCells {
    TABS('\t'),
    BARS('|'),
    SEMICOLONS(';'),
    COMMAS(','),
    SPACES(' ');

    /** A set, a pair or a name, and any further ones joined by commas. */
    private static final Pattern SPACED_CELL = Pattern.compile("(?:\\{[^{}]*+}|\\([^()]*+\\)|,\\s*+|[^\\s,]){1,1000}+");

    private static final Pattern BRACKETED = Pattern.compile("\\{[^{}]{2,}+}|\\([^()]{2,}+\\)");
    private static final Pattern BOLD = Pattern.compile("\\*\\*([^*]++)\\*\\*");

    private final char separator;

    TableCells(char separator) {
        this.separator = separator;
    }

    boolean separates(String line) {
        return this == SPACES
                || (this == COMMAS ? BRACKETED.matcher(line).replaceAll("") : line).indexOf(separator) >= 0;
    }

    List<String> split(String line) {
        if (this == SPACES) {
            return SPACED_CELL.matcher(line).results().map(MatchResult::group).toList();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return rejoinSets(parser.getRecords().stream()
                    .flatMap(CSVRecord::stream)
                    .map(this::plain)
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableException("A quote is never closed in the row " + Text.quote(line) + ".");
        }
    }

    /** Without Markdown's code marks and escapes, or the apostrophe that keeps a spreadsheet from seeing a formula. */
    private String plain(String cell) {
        String text = this == BARS
                ? BOLD.matcher(cell)
                        .replaceAll("$1")
                        .replace("`", "")
                        .replace("\\*", "*")
                        .replace("\\>", ">")
                : cell;
        return text.startsWith("'-") ? text.substring(1) : text;
    }

    /** An unquoted {p,q} is one cell, although the separator stands in it. */
    private List<String> rejoinSets(List<String> cells) {
        List<String> joined = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        for (String cell : cells) {
            boolean inSet = (!open.isEmpty() || (cell.contains("{") && cell.length() > 1)) && !cell.contains("}");
            open.append(open.isEmpty() ? "" : ",").append(cell);
            if (!inSet) {
                joined.add(open.toString());
                open.setLength(0);
            }
        }
        return open.isEmpty() ? joined : cells;
    }
}
