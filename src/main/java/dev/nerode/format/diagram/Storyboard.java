package dev.nerode.format.diagram;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.diagram.Placement.Ends;
import dev.nerode.format.maths.Formula;
import dev.nerode.format.maths.Typesetter;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.construction.Figure;
import dev.nerode.theory.construction.Illustration.Abbreviation;
import dev.nerode.theory.construction.ShortNames;
import dev.nerode.theory.construction.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws the figures of one automaton as a construction changes it. The states are placed once, for the fullest figure,
 * and all scenes share one frame, so no state moves. A figure that is part of the fullest one keeps its arrows too.
 */
public final class Storyboard {
    /** In ems. A wider label gets a short name. */
    private static final double WIDEST_LABEL = 12;

    private static final double LEAST_GAP = 40;
    private static final double MOST_STRETCH = 2.2;

    /** Routing is quadratic in the arrows. Beyond this sum of squares, the frame is guessed and not measured. */
    private static final long MOST_ROUTING = 20_000;

    /** Drawing is paid for, so that a long job pauses for others and ends. */
    private static final long STEPS_PER_ARROW = 100;

    private final Typesetter typesetter;
    private final Budget budget;
    private final Step.Graph fullest;
    /** It begins the short name of a long label. */
    private final String labelLetter;

    private final double radius;
    private final boolean hasClasses;
    private final Optional<NestedLayout> nesting;
    private final Placement placement;
    private final Box frame;
    private final Map<String, String> shortLabels;
    private final IdentityHashMap<Step.Graph, Routes> routes = new IdentityHashMap<>();

    /**
     * @param figures those of one automaton, at least one, each of which {@link #fits}
     * @param known places to use if they are for these states, or for all but one that a later figure adds
     * @param shortLabels the names that long labels have so far, to which this adds its own
     */
    public Storyboard(
            List<Figure> figures,
            Optional<Placement> known,
            Typesetter typesetter,
            Map<String, String> shortLabels,
            Budget budget) {
        this.budget = budget;
        this.typesetter = typesetter;
        this.shortLabels = shortLabels;
        List<Step.Graph> graphs = figures.stream().map(Figure::graph).distinct().toList();
        fullest = graphs.stream()
                .max(Comparator.comparingInt((Step.Graph graph) -> graph.nodes().size())
                        .thenComparingInt(graph -> graph.edges().size()))
                .orElseThrow();
        labelLetter = ShortNames.letterBeside(
                fullest.nodes().stream().map(Step.Node::name).toList(), "RTU");
        hasClasses = figures.stream().anyMatch(figure -> !figure.classes().isEmpty());
        radius = fullest.nodes().stream()
                .map(node -> typesetter.formula(node.name()))
                .mapToDouble(
                        name -> 7 + Scene.EM * Scene.sizeOf(name) * Math.hypot(name.width(), name.height() / 2) / 2)
                .reduce(Layout.LEAST_RADIUS, Math::max);
        double widest = labels(fullest).values().stream()
                .mapToDouble(text -> label(text).width())
                .reduce(0, Math::max);
        nesting = figures.get(0)
                .nesting()
                .map(whole -> new NestedLayout(whole, radius, 2 * radius + Math.max(LEAST_GAP, room(widest))));
        placement = nesting.map(NestedLayout::placement)
                .orElseGet(() -> withRoom(
                        known.flatMap(places -> adapted(places, graphs.get(0)))
                                .orElseGet(() -> Placement.of(fullest, Layout.centres(automaton(fullest), radius))),
                        graphs));
        long routing = graphs.stream()
                .filter(graph -> !isPartOfFullest(graph))
                .mapToLong(graph -> (long) Math.pow(labels(graph).size(), 2))
                .sum();
        frame = routing > MOST_ROUTING
                ? Box.of(placement.centres.values().stream()).padded(radius + 2 * Layout.LATTICE_GAP)
                : figures.stream()
                        .collect(Collectors.toMap(
                                figure -> List.of(
                                        figure.graph(),
                                        figure.framed(),
                                        figure.classes().keySet()),
                                figure -> figure,
                                (first, sameOutline) -> first))
                        .values()
                        .stream()
                        .map(figure -> scene(figure, Optional.empty()).frame)
                        .reduce(Box::with)
                        .orElseThrow();
    }

    /** Whether a reader could follow its arrows. */
    public static boolean fits(Figure figure) {
        return figure.graph().edges().stream()
                        .mapToLong(edge -> Numbering.pair(edge.from(), edge.to()))
                        .distinct()
                        .count()
                <= Diagram.MOST_ARROWS;
    }

    public Placement placement() {
        return placement;
    }

    /** The area that every scene shows. */
    public Box frame() {
        return frame;
    }

    /** The legend that the figure's scene has. */
    public List<Abbreviation> legend(Figure figure) {
        return labels(figure.graph()).values().stream()
                .distinct()
                .filter(shortLabels::containsKey)
                .map(text -> new Abbreviation(requireNonNull(shortLabels.get(text)), text))
                .toList();
    }

    public Scene scene(Figure figure) {
        return scene(figure, Optional.of(frame));
    }

    private Scene scene(Figure figure, Optional<Box> shared) {
        Step.Graph graph = figure.graph();
        budget.spend(STEPS_PER_ARROW * (graph.edges().size() + fullest.edges().size()));
        Routes routed = routes.computeIfAbsent(isPartOfFullest(graph) ? fullest : graph, this::route);
        Set<Ends> stressed =
                figure.stressed().stream().map(edge -> ends(graph, edge)).collect(Collectors.toSet());
        List<Scene.Link> arrows = new ArrayList<>();
        labels(graph)
                .forEach((ends, text) -> arrows.add(new Scene.Link(
                        routed.curve(ends),
                        stressed.contains(ends),
                        Optional.of(new Scene.Caption(label(text), routed.label(ends))))));
        List<Scene.Disc> states = new ArrayList<>();
        for (Step.Node node : graph.nodes()) {
            int index = states.size();
            if (node.initial()) {
                arrows.add(new Scene.Link(routed.entry(node.name()), false, Optional.empty()));
            }
            states.add(new Scene.Disc(
                    node.name(),
                    typesetter.formula(node.name()),
                    placement.centre(node.name()),
                    node.accepting(),
                    figure.lit().contains(index)
                            ? Scene.Mark.LIT
                            : figure.fresh().contains(index) ? Scene.Mark.FRESH : Scene.Mark.NONE,
                    Optional.ofNullable(figure.classes().get(index))
                            .filter(number -> !node.name().equals(figure.classLetter() + number)
                                    || figure.place() != Figure.Place.RESULT)
                            .map(number -> new Scene.Badge(
                                    typesetter.formula(figure.classLetter() + number), routed.badge(node.name()))),
                    figure.classes().getOrDefault(index, -1)));
        }
        return new Scene(shared, radius, states, arrows, regions(figure));
    }

    private List<Scene.Region> regions(Figure figure) {
        return nesting.stream()
                .flatMap(layout -> figure.framed().stream()
                        .flatMap(piece -> Stream.concat(
                                Stream.of(new Scene.Region(layout.frame(piece), false)),
                                piece.parts().stream().map(part -> new Scene.Region(layout.frame(part), true)))))
                .toList();
    }

    private Routes route(Step.Graph graph) {
        Map<Ends, Formula> labels = new LinkedHashMap<>();
        labels(graph).forEach((ends, text) -> labels.put(ends, label(text)));
        budget.spend(STEPS_PER_ARROW * labels.size() * labels.size());
        return new Routes(
                automaton(graph),
                placement,
                radius,
                labels,
                Optional.of(typesetter.formula("C0")).filter(any -> hasClasses));
    }

    /** A label that will grow stands in the middle of the room for what it becomes. */
    private boolean isPartOfFullest(Step.Graph graph) {
        Map<Ends, String> all = labels(fullest);
        return labels(graph).entrySet().stream()
                .allMatch(arrow -> all.getOrDefault(arrow.getKey(), "").contains(arrow.getValue()));
    }

    private Optional<Placement> adapted(Placement known, Step.Graph first) {
        Set<String> names = first.nodes().stream().map(Step.Node::name).collect(Collectors.toSet());
        List<String> added = fullest.nodes().stream()
                .map(Step.Node::name)
                .filter(name -> !names.contains(name))
                .toList();
        return known.centres.keySet().equals(names) && added.size() <= 1
                ? Optional.of(added.isEmpty() ? known : known.with(added.get(0)))
                : Optional.empty();
    }

    /** Spreads the states until no two touch, and the labels of every figure fit between them. */
    private Placement withRoom(Placement places, List<Step.Graph> graphs) {
        double apart = Math.max(
                1, (2 * radius + LEAST_GAP / 2) / Layout.closestDistance(List.copyOf(places.centres.values())));
        double across = apart;
        for (Step.Graph graph : graphs) {
            for (Map.Entry<Ends, String> arrow : labels(graph).entrySet()) {
                Point span = places.centre(arrow.getKey().to())
                        .minus(places.centre(arrow.getKey().from()));
                double needed = 2 * radius + room(label(arrow.getValue()).width());
                if (Math.abs(span.x()) > radius) {
                    across = Math.max(across, Math.min(MOST_STRETCH, needed / Math.hypot(span.x(), span.y())));
                }
            }
        }
        return places.stretched(across, Math.max(apart, Math.sqrt(across)));
    }

    private static double room(double labelWidth) {
        return Scene.EM * labelWidth + 16;
    }

    private Formula label(String text) {
        Formula whole = typesetter.formula(text);
        return whole.width() <= WIDEST_LABEL
                ? whole
                : typesetter.formula(
                        shortLabels.computeIfAbsent(text, absent -> labelLetter + (shortLabels.size() + 1)));
    }

    /** Parallel arrows share one label. */
    private static Map<Ends, String> labels(Step.Graph graph) {
        return graph.edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> ends(graph, edge),
                        LinkedHashMap::new,
                        Collectors.mapping(Step.Edge::label, Collectors.joining(", "))));
    }

    private static Ends ends(Step.Graph graph, Step.Edge edge) {
        return new Ends(graph.name(edge.from()), graph.name(edge.to()));
    }

    /** Its alphabet has the labels that are one letter or digit, by which a product's grid is found. */
    private static NamedAutomaton automaton(Step.Graph graph) {
        return NamedAutomaton.drawn(
                graph,
                Alphabet.of(graph.edges().stream()
                        .map(Step.Edge::label)
                        .filter(label -> label.matches("[A-Za-z0-9]"))
                        .distinct()
                        .sorted()
                        .map(label -> label.codePointAt(0))
                        .toList()));
    }
}
