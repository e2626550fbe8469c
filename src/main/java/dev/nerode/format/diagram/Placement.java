package dev.nerode.format.diagram;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.theory.construction.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the states stand, by name, and the way of those arrows that must take a certain one. */
public final class Placement {
    /** TeX cannot draw on a larger area, and nobody could read it. */
    private static final double LARGEST = 6000;

    /** The names of an arrow's two states. */
    record Ends(String from, String to) {}

    final Map<String, Point> centres;
    final Map<Ends, Curve> curves;

    Placement(Map<String, Point> centres, Map<Ends, Curve> curves) {
        this.centres = Map.copyOf(centres);
        this.curves = Map.copyOf(curves);
    }

    /** The places that the automaton's author chose, if any. {@code graph} has the same states in the same order. */
    public static Optional<Placement> ofAuthor(NamedAutomaton automaton, Step.Graph graph) {
        if (automaton.states().size() != graph.nodes().size() || !Layout.keepsOwn(automaton, Layout.LEAST_RADIUS)) {
            return Optional.empty();
        }
        List<Point> points = Layout.centres(automaton, Layout.LEAST_RADIUS);
        Box box = Box.of(points.stream());
        return Optional.of(of(graph, points)).filter(any -> Math.max(box.width(), box.height()) < LARGEST);
    }

    static Placement of(Step.Graph graph, List<Point> points) {
        Map<String, Point> centres = new HashMap<>();
        for (int node = 0; node < points.size(); node++) {
            centres.put(graph.name(node), points.get(node));
        }
        return new Placement(centres, Map.of());
    }

    /** The same places for an automaton with other arrows, unless they are too tightly nested to leave those a way. */
    public Optional<Placement> forOtherArrows() {
        boolean isRow = centres.values().stream().map(Point::y).distinct().count() == 1;
        return curves.isEmpty() || isRow ? Optional.of(new Placement(centres, Map.of())) : Optional.empty();
    }

    Point centre(String name) {
        return Optional.ofNullable(centres.get(name)).orElseThrow();
    }

    /** Puts one more state below the others. */
    Placement with(String name) {
        Box box = Box.of(centres.values().stream());
        Map<String, Point> more = new HashMap<>(centres);
        more.put(name, new Point(box.centre().x(), box.bottom() + 2 * Layout.GAP));
        return new Placement(more, curves);
    }

    Placement stretched(double across, double down) {
        if (across == 1 && down == 1) {
            return this;
        }
        Map<String, Point> moved = new HashMap<>(centres);
        moved.replaceAll((name, point) -> new Point(point.x() * across, point.y() * down));
        return new Placement(moved, Map.of());
    }
}
