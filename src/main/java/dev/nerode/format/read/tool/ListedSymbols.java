package dev.nerode.format.read.tool;

import dev.nerode.format.read.sketch.Labels;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The alphabet that a file lists, in a format where a label is exactly one of its symbols, or is empty for ε. */
final class ListedSymbols {
    private final Set<String> symbols;
    private final Set<String> checked = new HashSet<>();
    private final String list;
    private final Sketch sketch;

    /** {@code list} is the key or heading that the symbols stand under. With no symbols, any label is allowed. */
    ListedSymbols(List<String> symbols, String list, Sketch sketch) {
        this.symbols = new HashSet<>(symbols);
        this.list = Text.quote(list);
        this.sketch = sketch;
        for (String symbol : symbols) {
            sketch.declare(symbol);
            if (Text.tidy(symbol).codePoints().count() > 1 && !Labels.meansEpsilon(symbol)) {
                sketch.noteUnlessSymbol(
                        Text.tidy(symbol),
                        this.list + " lists " + Text.quote(symbol)
                                + ", which was not read as one symbol: a symbol is one character, unless the"
                                + " alphabet lists a longer one.");
            }
        }
    }

    static ListedSymbols none(Sketch sketch) {
        return new ListedSymbols(List.of(), "", sketch);
    }

    void addArrow(int from, String label, int to) {
        if (!label.isEmpty() && checked.add(label)) {
            if (Text.tidy(label).isEmpty()) {
                sketch.note("A label of only spaces was read as an ε move. A space is not a symbol.");
            } else if (!symbols.isEmpty() && !symbols.contains(label) && !Labels.meansEpsilon(label)) {
                sketch.note("The label " + Text.quote(label) + " was read, although " + list + " does not list it.");
            }
        }
        sketch.add(from, label, to);
    }
}
