package dev.nerode.format.diagram;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** The diagram as a picture for TikZ's automata library. No name or label can become a TeX command. */
public final class TikzWriter {
    private static final double PIXELS_PER_CENTIMETRE = 48;
    private static final List<String> SIDES = List.of("right", "above", "left", "below");

    private TikzWriter() {}

    /** Empty if the diagram would be too large to read. */
    public static Optional<String> write(NamedAutomaton automaton) {
        if (!Diagram.fits(automaton)) {
            return Optional.empty();
        }
        Diagram diagram = new Diagram(automaton, Integer.MAX_VALUE);
        StringBuilder tex = new StringBuilder(
                "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n\\begin{tikzpicture}[>=stealth, shorten >=1pt, initial text=]\n");
        for (int id = 0; id < diagram.centres.size(); id++) {
            State state = automaton.states().get(id);
            Point centre = diagram.centres.get(id).times(1 / PIXELS_PER_CENTIMETRE);
            Matcher indexed = SvgWriter.INDEXED_NAME.matcher(state.name());
            tex.append(String.format(
                    Locale.ROOT,
                    "  \\node[state%s%s] (s%d) at (%.2f, %.2f) {%s};\n",
                    entry(diagram, id),
                    state.accepting() ? ", accepting" : "",
                    id,
                    centre.x(),
                    -centre.y(),
                    indexed.matches() && state.name().charAt(0) < 0x80
                            ? "$" + indexed.group(1) + "_{" + indexed.group(2) + "}$"
                            : escaped(state.name())));
        }
        for (Diagram.Label label : diagram.labels) {
            Diagram.Edge edge = label.edge();
            Point outward = label.centre().minus(edge.curve().at(label.along()));
            Point left = edge.curve().leftAt(label.along());
            tex.append(String.format(
                    Locale.ROOT,
                    "  \\path[->] (s%d) edge[out=%.0f, in=%.0f%s] node[auto=%s, pos=%.1f] {\\texttt{%s}} (s%d);\n",
                    edge.from(),
                    degrees(diagram.centres.get(edge.from()), edge.curve().start),
                    degrees(diagram.centres.get(edge.to()), edge.curve().end),
                    edge.from() == edge.to() ? ", loop, looseness=6" : "",
                    outward.x() * left.x() + outward.y() * left.y() >= 0 ? "left" : "right",
                    label.along(),
                    escaped(edge.label()),
                    edge.to()));
        }
        return Optional.of(tex.append("\\end{tikzpicture}\n").toString());
    }

    private static String entry(Diagram diagram, int state) {
        return diagram.edges.stream()
                .filter(edge -> edge.from() == Diagram.ENTRY && edge.to() == state)
                .map(edge -> ", initial "
                        + SIDES.get(Math.floorMod(Math.round(degrees(edge.curve().end, edge.curve().start) / 90), 4)))
                .collect(Collectors.joining());
    }

    /** Anticlockwise, since y grows upwards in TikZ. */
    private static double degrees(Point from, Point to) {
        return Math.toDegrees(Math.atan2(from.y() - to.y(), to.x() - from.x()));
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> switch (c) {
                    case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                    case '\\' -> "\\textbackslash{}";
                    case '^' -> "\\textasciicircum{}";
                    case '~' -> "\\textasciitilde{}";
                    case '<', '>', '|' -> "$" + (char) c + "$";
                    case 'ε' -> "$\\varepsilon$";
                    case 'λ' -> "$\\lambda$";
                    case '∅' -> "$\\emptyset$";
                    default -> Character.isISOControl(c) ? " " : Character.toString(c);
                })
                .collect(Collectors.joining());
    }
}
