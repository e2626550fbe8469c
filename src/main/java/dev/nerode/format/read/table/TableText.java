package dev.nerode.format.read.table;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a transition table from text: aligned by spaces, in Markdown or LaTeX, or from a spreadsheet. */
public final class TableText {
    private static final Pattern MARKDOWN_RULE = Pattern.compile("(?m)^(?=[^\\n-]{0,9}+-)(?=[^\\n|]*+\\|)[|: -]++$");
    private static final Pattern INITIAL_ROW =
            Pattern.compile("\\n[\\h|;,\"'`$*\\\\]*+(?:-{1,2}>|[→⟶➔▶►])[\\h*]*+[^\\s|;,]++[\\h|;,]++[^\\s|;,]");

    private TableText() {}

    static boolean hasMarkdownRule(String text) {
        return MARKDOWN_RULE.matcher(text).find();
    }

    /** It has a header with moves below, or else a row that is marked as initial. */
    public static boolean recognises(String text, Alphabet alphabet) {
        if (text.strip().indexOf('\n') < 0) {
            return false;
        }
        return INITIAL_ROW.matcher(text).find()
                || cuttings(text).stream().anyMatch(cutting -> new TableFinder(text, cutting, alphabet).findsMoves());
    }

    /** Tries each way of cutting that fits; if none gives a table, the fault of the first is the one reported. */
    public static Notation read(String text, Alphabet alphabet) {
        UnreadableException fault = null;
        for (TableCells cutting : cuttings(text)) {
            try {
                Optional<Sketch> sketch = new TableFinder(text, cutting, alphabet).read();
                if (sketch.isPresent()) {
                    return sketch.get();
                }
            } catch (UnreadableException e) {
                fault = fault == null ? e : fault;
            }
        }
        throw fault != null
                ? fault
                : new UnreadableException("The table needs a header row with one symbol per column, and then a row for"
                        + " each state, as in `-> p  p  q`.");
    }

    /** Those that cut most lines come first. The others may still fit a table that stands among much prose. */
    private static List<TableCells> cuttings(String text) {
        List<String> content = text.lines().filter(TableFinder::hasContent).toList();
        List<TableCells> likely = new ArrayList<>();
        List<TableCells> possible = new ArrayList<>();
        for (TableCells cutting : TableCells.values()) {
            long cut = content.stream()
                    .filter(line -> cutting.separates(line.replace('│', '|')))
                    .count();
            if (cut > 1) {
                boolean isLikely = 2 * cut > content.size() || (cutting == TableCells.BARS && hasMarkdownRule(text));
                (isLikely ? likely : possible).add(cutting);
            }
        }
        likely.addAll(possible);
        return likely;
    }
}
