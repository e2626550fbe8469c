package dev.nerode.format.diagram;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.theory.automata.Numbering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where the states go: where their author put them, or else in layers by ELK, unless a grid, a ring or a lattice is
 * clearer.
 */
public final class Layout {
    /** Up to this many states, arrows within a layer push states onward, giving the row that a textbook prints. */
    private static final int ROW_SIZED = 3;

    private static final int LONGEST_ROW = 6;
    private static final int LARGEST_RING = 10;
    private static final double MOST_STRETCH = 2;

    /** The space between states in a row. */
    public static final double GAP = 68;

    /** The space between states in a column or a lattice. */
    public static final double LATTICE_GAP = GAP + 12;

    /** The radius of a state with a short name. */
    public static final double LEAST_RADIUS = 22;

    /** The difference in {@link Clutter} that a reader would notice. */
    private static final double MARGIN = 1.2;

    /** More states than this go on a grid, in linear time. */
    private static final int MOST_LAYERED = 100;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Layout() {}

    /** The centres of the states, which are circles of {@code radius}. */
    public static List<Point> centres(NamedAutomaton automaton, double radius) {
        int count = automaton.states().size();
        if (count > MOST_LAYERED || automaton.arrows().size() > 10 * MOST_LAYERED) {
            int side = (int) Math.ceil(Math.sqrt(count));
            return IntStream.range(0, count)
                    .mapToObj(i -> new Point(i % side, Math.floorDiv(i, side)).times(2 * radius + GAP))
                    .toList();
        }
        if (keepsOwn(automaton, radius)) {
            List<Point> own = own(automaton);
            double scale = Math.max(1, (2 * radius + GAP / 2) / closestDistance(own));
            return own.stream().map(point -> point.times(scale)).toList();
        }
        double stretch = stretch(automaton);
        return arranged(automaton, radius).stream()
                .map(point -> point.times(stretch))
                .toList();
    }

    /** How much further apart than usual the states must stand, for labels of long symbols to fit between them. */
    public static double stretch(NamedAutomaton automaton) {
        if (!automaton.alphabet().hasLongSymbols()) {
            return 1;
        }
        double room = Diagram.letterings(automaton).stream()
                .mapToDouble(label -> 2 * Math.max(label.halfWidth(), 2 * label.halfHeight()))
                .max()
                .orElse(0);
        return Math.max(1, Math.min(MOST_STRETCH, (room + GAP + LEAST_RADIUS) / (GAP + 2 * LEAST_RADIUS)));
    }

    private static List<Point> arranged(NamedAutomaton automaton, double radius) {
        int count = automaton.states().size();
        Optional<List<Point>> product = ProductGrid.arrange(automaton);
        if (product.isPresent()) {
            return product.get().stream()
                    .map(point -> point.times(2 * radius + LATTICE_GAP))
                    .toList();
        }
        List<Point> layers = layered(automaton, radius);
        boolean isRow = layers.stream().map(Point::y).distinct().count() == 1;
        return count <= ROW_SIZED || (isRow && count <= LONGEST_ROW) || !Diagram.fits(automaton)
                ? layers
                : clearest(automaton, layers, 2 * radius + LATTICE_GAP);
    }

    /** The radius that the longest name needs. */
    public static double radius(NamedAutomaton automaton) {
        int longest = automaton.states().stream()
                .mapToInt(state -> state.name().length())
                .max()
                .orElse(1);
        return Math.max(LEAST_RADIUS, 11 + 3.8 * Math.min(longest, Diagram.LONGEST_NAME));
    }

    /** Whether every state has a place of its author's choosing, and none hides another. */
    public static boolean keepsOwn(NamedAutomaton automaton, double radius) {
        List<Point> own = own(automaton);
        return own.size() == automaton.states().size() && closestDistance(own) > radius;
    }

    private static List<Point> own(NamedAutomaton automaton) {
        return automaton.states().stream()
                .flatMap(state -> state.position().stream())
                .toList();
    }

    /** Layers show the distance from the start, and a ring its symmetry, so the lattice must beat them clearly. */
    private static List<Point> clearest(NamedAutomaton automaton, List<Point> layers, double spacing) {
        Clutter clutter = new Clutter(automaton);
        double ofLayers = clutter.of(
                layers.stream().map(point -> point.times(1 / spacing)).toList());
        if (ofLayers < MARGIN && layers.size() <= LONGEST_ROW) {
            return layers;
        }
        List<Point> ring = ring(automaton);
        List<Point> lattice = Lattice.arrange(automaton, clutter);
        double ofRing = ring.size() <= LARGEST_RING ? clutter.of(ring) : Double.MAX_VALUE;
        double ofLattice = clutter.of(lattice) + MARGIN;
        boolean isNarrow = layers.stream().map(Point::x).distinct().count() <= LONGEST_ROW + 2;
        if (isNarrow && ofLayers <= Math.min(ofRing, ofLattice)) {
            return layers;
        }
        return (ofRing <= ofLattice ? ring : lattice)
                .stream().map(point -> point.times(spacing)).toList();
    }

    /** Clockwise in the order of the states, with an initial one on the left and neighbours one apart. */
    private static List<Point> ring(NamedAutomaton automaton) {
        int count = automaton.states().size();
        int first = automaton.initialStates().stream().findFirst().orElse(0);
        double radius = 0.5 / Math.sin(Math.PI / count);
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(radius, radius).atAngle(Math.PI + 2 * Math.PI * (i - first) / count, radius))
                .toList();
    }

    static double closestDistance(List<Point> points) {
        double closest = Double.MAX_VALUE;
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                closest = Math.min(closest, points.get(i).distanceTo(points.get(j)));
            }
        }
        return closest;
    }

    /** ELK's option registry is shared and not made for threads. A layout takes milliseconds. */
    private static synchronized List<Point> layered(NamedAutomaton automaton, double radius) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, LATTICE_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, GAP / 2);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, GAP);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        List<ElkNode> nodes = new ArrayList<>();
        for (int state = 0; state < automaton.states().size(); state++) {
            nodes.add(ElkGraphUtil.createNode(graph));
            nodes.get(state).setDimensions(2 * radius, 2 * radius);
        }
        int[] depth = depths(automaton);
        Set<Long> joined = new HashSet<>();
        for (Arrow arrow : automaton.arrows()) {
            boolean forward = depth[arrow.from()] < depth[arrow.to()]
                    || (depth[arrow.from()] == depth[arrow.to()] && arrow.from() < arrow.to());
            int near = forward ? arrow.from() : arrow.to();
            int far = forward ? arrow.to() : arrow.from();
            int span = depth[far] - depth[near];
            // Longer arrows are drawn as arcs around the states, so they need no lane of their own.
            if (near != far
                    && (span == 1 || (span == 0 && nodes.size() <= ROW_SIZED))
                    && joined.add(Numbering.pair(near, far))) {
                ElkGraphUtil.createSimpleEdge(nodes.get(near), nodes.get(far));
            }
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        return nodes.stream()
                .map(node -> new Point(node.getX() + radius, node.getY() + radius))
                .toList();
    }

    /** The distance from an initial state. What is unreachable is measured from its own first state. */
    private static int[] depths(NamedAutomaton automaton) {
        int[] depth = new int[automaton.states().size()];
        Arrays.fill(depth, -1);
        Map<Integer, List<Arrow>> outgoing = automaton.arrows().stream().collect(Collectors.groupingBy(Arrow::from));
        Deque<Integer> queue = new ArrayDeque<>(automaton.initialStates());
        queue.forEach(state -> depth[state] = 0);
        for (int root = 0; root < depth.length; root++) {
            if (queue.isEmpty() && depth[root] < 0) {
                depth[root] = 0;
                queue.add(root);
            }
            while (!queue.isEmpty()) {
                int state = queue.remove();
                for (Arrow arrow : outgoing.getOrDefault(state, List.of())) {
                    if (depth[arrow.to()] < 0) {
                        depth[arrow.to()] = depth[state] + 1;
                        queue.add(arrow.to());
                    }
                }
            }
            if (depth[root] < 0) {
                root--;
            }
        }
        return depth;
    }
}
