package dev.nerode.format.write;

import dev.nerode.format.diagram.ArrowTexts;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.theory.automata.Numbering;
import java.util.stream.Collectors;

/**
 * Writes a Mermaid flowchart, which unlike a state diagram has circles and double circles. Nodes are numbered, so names
 * need not be distinct. Parallel arrows share one link.
 */
final class MermaidWriter {
    private MermaidWriter() {}

    static String write(NamedAutomaton automaton) {
        StringBuilder chart = new StringBuilder("flowchart LR\n");
        for (int id : automaton.initialStates()) {
            chart.append("  start" + id + "[\" \"]\n  style start" + id + " fill:none,stroke:none\n");
        }
        for (int id = 0; id < automaton.states().size(); id++) {
            State state = automaton.states().get(id);
            String name = '"' + (state.name().isBlank() ? "s" + id : escaped(state.name())) + '"';
            chart.append("  s" + id + (state.accepting() ? "(((" + name + ")))" : "((" + name + "))") + "\n");
        }
        for (int id : automaton.initialStates()) {
            chart.append("  start" + id + " --> s" + id + "\n");
        }
        ArrowTexts.of(automaton)
                .forEach((pair, texts) -> chart.append("  s" + Numbering.first(pair) + " -->|\""
                        + texts.stream().map(MermaidWriter::escaped).collect(Collectors.joining("<br>"))
                        + "\"| s" + Numbering.second(pair) + "\n"));
        return chart.toString();
    }

    /** Signs become entity codes, so that none is taken for Mermaid, Markdown, HTML or a formula. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i);
            boolean isPlain =
                    c >= 0x80 || c == ' ' || Character.isLetterOrDigit(c) || (c == ',' && i + 1 < text.length());
            escaped.append(isPlain ? String.valueOf(c) : "#" + (int) c + ";");
        }
        return escaped.toString();
    }
}
