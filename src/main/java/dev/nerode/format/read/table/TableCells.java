package dev.nerode.format.read.table;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Ways to cut the lines of a text table into cells, in the order in which they are tried. */
enum TableCells {
    TABS("\t"),
    /** LaTeX's {@code tabular} and {@code array}. */
    AMPERSANDS("&"),
    BARS("|"),
    SEMICOLONS(";"),
    COMMAS(","),
    SPACES(" "),
    /** Cells among spaces, with a bar as a mere rule after the names. */
    SPACES_AND_BARS("|"),
    /** Cells that may hold single spaces, as worded headings do. */
    WIDE_SPACES("  ");

    /** A set, a pair or a name, and any further ones joined by commas. */
    private static final Pattern SPACED_CELL = Pattern.compile("(?:\\{[^{}]*+}|\\([^()]*+\\)|,\\s*+|[^\\s,]){1,1000}+");

    private static final Pattern WIDE_SPACE = Pattern.compile("\\s{2,}+");
    private static final Pattern BRACKETED = Pattern.compile("\\{[^{}]{2,}+}|\\([^()]{2,}+\\)");
    private static final Pattern TABULAR = Pattern.compile(
            "\\\\(?:hline|toprule|midrule|bottomrule|centering)|\\\\\\\\(?![{}])"
                    + "|\\\\(?:begin|end)\\{(?:tabular|array|table|center)}(?:\\[\\w!?])?(?:\\{[lcr| ]{1,600}+})?|^\\h*+\\$\\$|\\$\\$\\h*+$");

    private final String separator;
    private final Pattern separators;

    TableCells(String separator) {
        this.separator = separator;
        this.separators = Pattern.compile(separator, Pattern.LITERAL);
    }

    /** Whether cells are told apart by spaces, so that none can be empty. */
    boolean isSpaced() {
        return compareTo(SPACES) >= 0;
    }

    boolean separates(String line) {
        return this == SPACES || (this == COMMAS ? BRACKETED.matcher(line).replaceAll("") : line).contains(separator);
    }

    /** The line without what only draws the table. */
    String content(String line) {
        return this == AMPERSANDS ? TABULAR.matcher(line).replaceAll("") : line;
    }

    List<String> split(String line) {
        if (this == WIDE_SPACES) {
            return List.of(WIDE_SPACE.split(line.strip(), -1));
        }
        if (isSpaced()) {
            return SPACED_CELL
                    .matcher(this == SPACES ? line : line.replace('|', ' '))
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
        if (line.indexOf('"') < 0) {
            return cells(Arrays.stream(separators.split(line, -1)).map(String::strip));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return cells(parser.getRecords().stream().flatMap(CSVRecord::stream));
        } catch (IOException | UncheckedIOException e) {
            throw new UnreadableException("A quote is never closed in the row " + Text.quote(line) + ".");
        }
    }

    /** Without the apostrophe that keeps a spreadsheet from seeing a formula. */
    private List<String> cells(Stream<String> fields) {
        return rejoinSets(fields.map(cell -> cell.startsWith("'-") ? cell.substring(1) : cell)
                .toList());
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
