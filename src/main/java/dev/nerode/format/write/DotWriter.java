package dev.nerode.format.write;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.theory.input.Notes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes Graphviz DOT. Nodes are numbered, so names need not be distinct. */
final class DotWriter {
    private DotWriter() {}

    static String write(NamedAutomaton automaton, Notes notes) {
        StringBuilder dot = new StringBuilder("digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n");
        for (int id = 0; id < automaton.states().size(); id++) {
            State state = automaton.states().get(id);
            dot.append("  s" + id + " [label=" + quoted(state.name())
                    + (state.accepting() ? ", shape=doublecircle" : "") + "];\n");
        }
        for (int id : automaton.initialStates()) {
            dot.append("  start" + id + " [shape=point, style=invis];\n  start" + id + " -> s" + id + ";\n");
        }
        // Where a comma or an ε is a symbol, a list of labels would read as something else.
        boolean lists =
                !automaton.alphabet().contains(',') && !automaton.alphabet().contains('ε');
        Map<String, List<String>> labels = new LinkedHashMap<>();
        for (Arrow arrow : automaton.arrows()) {
            labels.computeIfAbsent("s" + arrow.from() + " -> s" + arrow.to(), pair -> new ArrayList<>())
                    .add(arrow.label().isEmpty() && !automaton.alphabet().contains('ε') ? "ε" : arrow.label());
        }
        labels.forEach((pair, all) -> (lists ? List.of(String.join(", ", all)) : all)
                .forEach(label -> dot.append("  " + pair + " [label=" + quoted(label) + "];\n")));
        return dot.append("}\n").toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("&", "&amp;").replace("\\", "&#92;").replace("\"", "\\\"") + '"';
    }
}
