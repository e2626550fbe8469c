package dev.nerode.format.diagram;

import com.google.errorprone.annotations.FormatMethod;
import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.format.model.Run;
import dev.nerode.format.model.State;
import dev.nerode.format.text.Xml;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Draws an automaton. The picture stands alone, in the text's colour; a page restyles it by its classes. */
public final class SvgWriter {
    public static final String TOO_LARGE = "This is over the limit for a diagram, of " + Diagram.MOST_STATES
            + " states and " + Diagram.MOST_ARROWS + " arrows.";

    static final Pattern INDEXED_NAME = Pattern.compile("(\\p{L})_?(\\d{1,3})");
    private static final double MARGIN = 6;
    private static final double HEAD_LENGTH = 10;

    private final NamedAutomaton automaton;
    private final Diagram diagram;
    private final Set<Integer> visited = new HashSet<>();
    private final Set<List<Integer>> taken = new HashSet<>();
    private final int last;
    private final StringBuilder svg = new StringBuilder();

    private SvgWriter(NamedAutomaton automaton, Optional<Run> run) {
        this.automaton = automaton;
        this.diagram = new Diagram(automaton);
        this.last = run.map(Run::end).orElse(-1);
        run.ifPresent(path -> {
            visited.add(path.start());
            taken.add(List.of(Diagram.ENTRY, path.start()));
            for (Arrow arrow : path.arrows()) {
                visited.add(arrow.to());
                taken.add(List.of(arrow.from(), arrow.to()));
            }
        });
    }

    /** The diagram with {@code run} marked on it; empty if it would be too large to read. */
    public static Optional<String> write(NamedAutomaton automaton, Optional<Run> run) {
        return Diagram.fits(automaton) ? Optional.of(new SvgWriter(automaton, run).draw()) : Optional.empty();
    }

    private String draw() {
        List<Point> extremes = new ArrayList<>();
        Point corner = new Point(diagram.radius, diagram.radius);
        diagram.centres.forEach(centre -> extremes.addAll(List.of(centre.minus(corner), centre.plus(corner))));
        diagram.edges.forEach(edge -> extremes.addAll(edge.curve().samples()));
        for (Diagram.Label label : diagram.labels) {
            Point half = new Point(label.halfWidth(), label.halfHeight() + 2);
            extremes.addAll(List.of(label.centre().minus(half), label.centre().plus(half)));
        }
        DoubleSummaryStatistics xs = extremes.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = extremes.stream().mapToDouble(Point::y).summaryStatistics();
        double width = xs.getMax() - xs.getMin() + 2 * MARGIN;
        double height = ys.getMax() - ys.getMin() + 2 * MARGIN;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"diagram%s\" role=\"img\" aria-label=\"State diagram with %d"
                        + " state%s\" viewBox=\"%.1f %.1f %.1f %.1f\" width=\"%.0f\" height=\"%.0f\" fill=\"currentColor\""
                        + " font-family=\"serif\" font-size=\"17\" text-anchor=\"middle\">",
                width > 900 ? " vast" : width > 480 ? " wide" : "",
                automaton.states().size(),
                automaton.states().size() == 1 ? "" : "s",
                xs.getMin() - MARGIN,
                ys.getMin() - MARGIN,
                width,
                height,
                width,
                height);
        diagram.edges.forEach(this::drawArrow);
        IntStream.range(0, diagram.centres.size()).forEach(this::drawState);
        diagram.labels.forEach(this::drawLabel);
        return svg.append("</svg>\n").toString();
    }

    private void drawLabel(Diagram.Label label) {
        String onPath = isTaken(label.edge()) ? " on-path" : "";
        double left = label.centre().x() - label.halfWidth();
        for (List<String> piece : label.edge().label().pieces()) {
            double width = Lettering.width(piece);
            double height = Lettering.ROW_HEIGHT * piece.size();
            double top = label.centre().y() - height / 2;
            for (int row = 0; row < piece.size(); row++) {
                add(
                        "<text class=\"label%s\" x=\"%.1f\" y=\"%.1f\" font-family=\"monospace\" font-size=\"14\">%s</text>",
                        onPath,
                        left + width / 2,
                        top + Lettering.ROW_HEIGHT * (row + 0.5) + 4.5,
                        Xml.escape(piece.get(row)));
            }
            if (piece.size() > 1) {
                add(
                        "<path class=\"brackets%s\" d=\"M%.1f,%.1fh-3v%.1fh3m%.1f,0h3v%.1fh-3\" fill=\"none\""
                                + " stroke=\"currentColor\"/>",
                        onPath, left + 5, top - 1, height + 2, width - 10, -height - 2);
            }
            left += width;
        }
    }

    private boolean isTaken(Diagram.Edge edge) {
        return taken.contains(List.of(edge.from(), edge.to()));
    }

    private void drawArrow(Diagram.Edge edge) {
        add("<g class=\"arrow%s\">%s</g>", isTaken(edge) ? " on-path" : "", arrow(edge.curve()));
    }

    /** The line and its head. */
    static String arrow(Curve curve) {
        Point back = curve.end.towards(curve.secondControl.plus(curve.at(0.9)).times(0.5), HEAD_LENGTH);
        Point along = curve.end.minus(back);
        Point across = new Point(along.y(), -along.x()).times(0.4);
        Point notch = curve.end.towards(back, HEAD_LENGTH * 0.75);
        return String.format(
                Locale.ROOT,
                "<path d=\"M%s C%s %s %s\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.3\"/>"
                        + "<polygon points=\"%s %s %s %s\"/>",
                xy(curve.start),
                xy(curve.firstControl),
                xy(curve.secondControl),
                xy(notch),
                xy(curve.end),
                xy(back.plus(across)),
                xy(notch),
                xy(back.minus(across)));
    }

    private void drawState(int index) {
        State state = automaton.states().get(index);
        Point centre = diagram.centres.get(index);
        add(
                "<g class=\"state%s%s\"><title>%s</title>",
                visited.contains(index) ? " on-path" : "",
                index == last ? " last" : "",
                Xml.escape(Diagram.shortened(state.name(), 200)));
        for (int ring = 0; ring < (state.accepting() ? 2 : 1); ring++) {
            add(
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.3\"/>",
                    centre.x(), centre.y(), diagram.radius - 4 * ring);
        }
        Matcher indexed = INDEXED_NAME.matcher(state.name());
        String name = indexed.matches()
                ? "<tspan font-style=\"italic\">" + indexed.group(1) + "</tspan><tspan dy=\"4\" font-size=\"12\">"
                        + indexed.group(2) + "</tspan>"
                : "<tspan font-size=\"14\">" + Xml.escape(Diagram.shortened(state.name(), Diagram.LONGEST_NAME))
                        + "</tspan>";
        add("<text x=\"%.1f\" y=\"%.1f\">%s</text></g>", centre.x(), centre.y() + 4, name);
    }

    private static String xy(Point point) {
        return String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y());
    }

    @FormatMethod
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
