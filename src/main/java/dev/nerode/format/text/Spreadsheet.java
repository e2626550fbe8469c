package dev.nerode.format.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes CSV that spreadsheets and gradebooks take as meant: commas, decimal points, and no formulas. */
public final class Spreadsheet {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@＝＋－＠]|[\\t\\r]");

    /** A semicolon or tab too: where that is the separator, the text after it would be a cell of its own. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Spreadsheet() {}

    /** Quotes only where it must. Commons CSV also quotes a leading #, which Brightspace writes bare. */
    public static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> NEEDS_QUOTES.matcher(cell).find() ? quoted(cell) : cell)
                .collect(Collectors.joining(",", "", "\n"));
    }

    public static String quotedRow(List<String> cells) {
        return cells.stream().map(Spreadsheet::quoted).collect(Collectors.joining(",", "", "\n"));
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** Someone's text, with an apostrophe before it if a spreadsheet would run it. */
    public static String text(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** At most two decimals, and no trailing zeros. */
    public static String number(BigDecimal number) {
        return number.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }
}
