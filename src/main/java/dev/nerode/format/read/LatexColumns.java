package dev.nerode.format.read;

import dev.nerode.theory.automata.Alphabet;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns a column that is set as a LaTeX matrix into its symbol, so that every reader takes it. */
final class LatexColumns {
    private static final String ROWS = "((?:[^\\\\{}&$]|\\\\\\\\){1,200}+)";
    private static final Pattern COLUMN = Pattern.compile("\\\\begin\\{[bp](?:small)?matrix}" + ROWS
            + "\\\\end\\{[bp](?:small)?matrix}"
            + "|(?:\\\\left|\\\\[bB]igl?)?\\[\\s*+\\\\begin\\{(?:(?:small)?matrix|array}\\{c)}" + ROWS
            + "\\\\end\\{(?:(?:small)?matrix|array)}\\s*+(?:\\\\right|\\\\[bB]igr?)?]"
            + "|\\\\[dt]?binom(\\{\\w{1,9}}\\{\\w{1,9}})");

    private LatexColumns() {}

    /** The symbol is padded with blanks, so that a fault's place still points into the text as typed. */
    static String replaced(String text, Alphabet alphabet) {
        return alphabet.hasLongSymbols()
                ? COLUMN.matcher(text).replaceAll(found -> Matcher.quoteReplacement(symbol(found, alphabet)))
                : text;
    }

    private static String symbol(MatchResult found, Alphabet alphabet) {
        String entries = found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3);
        List<String> rows = Arrays.stream(entries.split("\\\\\\\\|[{}]", -1))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
        return IntStream.range(0, alphabet.size())
                .filter(symbol -> !rows.isEmpty() && alphabet.rows(symbol).equals(rows))
                .mapToObj(alphabet::symbol)
                .findFirst()
                .map(symbol -> symbol + found.group().substring(symbol.length()).replaceAll("[^\\n]", " "))
                .orElse(found.group());
    }
}
