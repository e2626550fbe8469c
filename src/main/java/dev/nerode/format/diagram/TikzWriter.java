package dev.nerode.format.diagram;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.theory.automata.Numbering;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        Map<Long, List<String>> texts = ArrowTexts.of(automaton);
        for (Diagram.Label label : diagram.labels) {
            Diagram.Edge edge = label.edge();
            tex.append(String.format(
                    Locale.ROOT,
                    "  \\path[->] (s%d) edge[out=%.0f, in=%.0f%s]%s (s%d);\n",
                    edge.from(),
                    degrees(diagram.centres.get(edge.from()), edge.curve().start),
                    degrees(diagram.centres.get(edge.to()), edge.curve().end),
                    edge.from() == edge.to() ? ", loop, looseness=6" : "",
                    nodes(label, requireNonNull(texts.get(Numbering.pair(edge.from(), edge.to())))),
                    edge.to()));
        }
        return Optional.of(tex.append("\\end{tikzpicture}\n").toString());
    }

    /** One text stands where the diagram has its label, and several are spread along the arrow. */
    private static String nodes(Diagram.Label label, List<String> texts) {
        Point outward = label.centre().minus(label.edge().curve().at(label.along()));
        Point left = label.edge().curve().leftAt(label.along());
        return IntStream.range(0, texts.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        " node[auto=%s, pos=%.2f] {\\texttt{%s}}",
                        outward.x() * left.x() + outward.y() * left.y() >= 0 ? "left" : "right",
                        texts.size() == 1 ? label.along() : (i + 1.0) / (texts.size() + 1),
                        escaped(texts.get(i))))
                .collect(Collectors.joining());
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
                    case 'Λ' -> "$\\Lambda$";
                    case '∅' -> "$\\emptyset$";
                    default -> Character.isISOControl(c) ? " " : Character.toString(c);
                })
                .collect(Collectors.joining());
    }
}
