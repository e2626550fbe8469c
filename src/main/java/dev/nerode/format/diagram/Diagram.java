package dev.nerode.format.diagram;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.theory.automata.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The geometry of a state diagram. Parallel arrows share one curve and label. Each curve, then each label, takes the
 * place among a few candidates that is least in the way of the rest; that is quadratic in the arrows, hence the limit.
 * The editor's {@code routing.js} follows the same rules, so that feedback shows what was drawn.
 */
final class Diagram {
    static final int ENTRY = -1;
    static final int LONGEST_NAME = 10;
    static final double CHARACTER_WIDTH = 8.6;

    static final int MOST_STATES = 40;
    static final int MOST_ARROWS = 140;
    private static final int LONGEST_LABEL = 24;
    private static final double[] BENDS = {0, 0.3, -0.3, 0.5, -0.5, 0.7, -0.7, 0.9, -0.9, 1.15, -1.15};
    /** In eighths of a turn, clockwise from the right, in order of preference. */
    private static final int[] LOOP_SIDES = {6, 2, 0, 7, 5, 1, 3, 4};

    private static final int[] ENTRY_SIDES = {4, 5, 3, 6, 2, 7, 1, 0};

    /** An arrow as drawn. {@code from} is {@link #ENTRY} for the mark of an initial state. */
    record Edge(int from, int to, Lettering label, Curve curve) {}

    /** {@code along} is its place on the curve, from 0 to 1. */
    record Label(Edge edge, Point centre, double along) {
        double halfWidth() {
            return edge.label().halfWidth();
        }

        double halfHeight() {
            return edge.label().halfHeight();
        }
    }

    final double radius;
    final List<Point> centres;
    final List<Edge> edges = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();

    static boolean fits(NamedAutomaton automaton) {
        return automaton.states().size() <= MOST_STATES && pairs(automaton).size() <= MOST_ARROWS;
    }

    Diagram(NamedAutomaton automaton) {
        this(automaton, LONGEST_LABEL);
    }

    Diagram(NamedAutomaton automaton, int longestLabel) {
        this(automaton, Layout.centres(automaton, Layout.radius(automaton)), Layout.radius(automaton), longestLabel);
    }

    /** For states that have their places already. */
    Diagram(NamedAutomaton automaton, List<Point> centres, double radius) {
        this(automaton, centres, radius, LONGEST_LABEL);
    }

    private Diagram(NamedAutomaton automaton, List<Point> centres, double radius, int longestLabel) {
        this.radius = radius;
        this.centres = centres;
        automaton.initialStates().forEach(state -> edges.add(route(ENTRY, state, new Lettering(List.of()), false)));
        Map<Long, List<String>> pairs = pairs(automaton);
        // Short arrows choose first, and loops, which can turn any way, last.
        pairs.keySet().stream().sorted(Comparator.comparingDouble(this::length)).forEach(pair -> {
            int from = Numbering.first(pair);
            int to = Numbering.second(pair);
            Lettering label = Lettering.of(requireNonNull(pairs.get(pair)), automaton.alphabet(), longestLabel);
            edges.add(route(from, to, label, pairs.containsKey(Numbering.pair(to, from))));
        });
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.remove(i);
            edges.add(
                    i,
                    route(
                            edge.from(),
                            edge.to(),
                            edge.label(),
                            pairs.containsKey(Numbering.pair(edge.to(), Math.max(0, edge.from())))));
        }
        edges.stream().filter(edge -> edge.from() != ENTRY).forEach(edge -> labels.add(placeLabel(edge)));
    }

    /** The labels as they are drawn, one for each pair of states. */
    static List<Lettering> letterings(NamedAutomaton automaton) {
        return pairs(automaton).values().stream()
                .map(labels -> Lettering.of(labels, automaton.alphabet(), LONGEST_LABEL))
                .toList();
    }

    static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    private static Map<Long, List<String>> pairs(NamedAutomaton automaton) {
        Map<Long, List<String>> pairs = new LinkedHashMap<>();
        automaton.arrows().stream()
                .sorted(Comparator.comparingInt(arrow -> automaton.alphabet().symbolAt(arrow.label(), 0)))
                .forEach(arrow -> pairs.computeIfAbsent(
                                Numbering.pair(arrow.from(), arrow.to()), pair -> new ArrayList<>())
                        .add(arrow.label().isEmpty() ? "ε" : arrow.label()));
        return pairs;
    }

    private double length(long pair) {
        double distance = centres.get(Numbering.first(pair)).distanceTo(centres.get(Numbering.second(pair)));
        return distance == 0 ? Double.MAX_VALUE : distance;
    }

    private Edge route(int from, int to, Lettering label, boolean hasOpposite) {
        List<Curve> candidates = new ArrayList<>();
        if (from == ENTRY || from == to) {
            for (int side : from == ENTRY ? ENTRY_SIDES : LOOP_SIDES) {
                double angle = side * Math.PI / 4;
                candidates.add(
                        from == ENTRY
                                ? Curve.entry(centres.get(to), angle, radius)
                                : Curve.loop(centres.get(to), angle, radius));
            }
        } else {
            Arrays.stream(BENDS)
                    .filter(bend -> !hasOpposite || bend > 0)
                    .forEach(bend -> candidates.add(Curve.arc(centres.get(from), centres.get(to), bend, radius)));
        }
        return new Edge(from, to, label, cheapest(candidates, 0.15, curve -> obstruction(curve, from, to)));
    }

    private double obstruction(Curve curve, int from, int to) {
        double cost = 0;
        for (int state = 0; state < centres.size(); state++) {
            if (state != from && state != to) {
                cost += Math.max(0, radius + 16 - curve.distanceTo(centres.get(state)));
            }
        }
        for (Edge other : edges) {
            boolean isSmall = from == to || from == ENTRY || other.from() == other.to() || other.from() == ENTRY;
            cost += curve.clashWith(other.curve()) * (isSmall ? 1.5 : 1);
        }
        return cost;
    }

    private Label placeLabel(Edge edge) {
        List<Label> candidates = new ArrayList<>();
        Curve curve = edge.curve();
        double halfWidth = edge.label().halfWidth();
        int outer = curve.outerSide();
        for (int side : edge.from() == edge.to() ? List.of(outer) : List.of(outer, -outer)) {
            for (double t : new double[] {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
                candidates.add(new Label(
                        edge, curve.beside(t, side, halfWidth, edge.label().halfHeight()), t));
            }
        }
        return cheapest(candidates, 0.5, this::obstruction);
    }

    private double obstruction(Label label) {
        double cost = 0;
        for (Point centre : centres) {
            cost += 2 * Math.max(0, radius + label.halfWidth() + 4 - centre.distanceTo(label.centre()));
        }
        for (Edge edge : edges) {
            if (!edge.equals(label.edge())) {
                cost += Math.max(0, label.halfWidth() + 14 - edge.curve().distanceTo(label.centre()));
            }
        }
        for (Label other : labels) {
            Point apart = other.centre().minus(label.centre());
            cost += Math.abs(apart.x()) < label.halfWidth() + other.halfWidth() + 6
                            && Math.abs(apart.y()) < label.halfHeight() + other.halfHeight() + 2
                    ? 25
                    : 0;
        }
        return cost;
    }

    /** Candidates come in order of preference, each costing {@code step} more than the one before. */
    static <T> T cheapest(List<T> candidates, double step, ToDoubleFunction<T> cost) {
        T best = candidates.get(0);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < candidates.size() && i * step < least; i++) {
            double total = i * step + cost.applyAsDouble(candidates.get(i));
            if (total < least) {
                least = total;
                best = candidates.get(i);
            }
        }
        return best;
    }
}
