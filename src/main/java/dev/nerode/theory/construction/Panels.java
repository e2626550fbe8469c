package dev.nerode.theory.construction;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.construction.Figure.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The diagrams that stand on an illustrated {@link Board}. A diagram, its classes and the legend stay until they are
 * replaced. Highlights last for one step. A diagram that is too large to draw leaves its place empty.
 */
public final class Panels {
    private static final Step.Graph BLANK = new Step.Graph(List.of(), List.of());

    private static final class Panel {
        String caption = "";
        String classLetter = "";
        Step.Graph graph = BLANK;
        Optional<Thompson.Piece> nesting = Optional.empty();
        Optional<Thompson.Piece> framed = Optional.empty();
        final Set<Integer> lit = new HashSet<>();
        final Set<Integer> fresh = new HashSet<>();
        final Set<Step.Edge> stressed = new HashSet<>();
        final Map<Integer, Integer> classes = new HashMap<>();

        IntStream nodes() {
            return IntStream.range(0, graph.nodes().size());
        }
    }

    private final Budget budget;
    private final Map<Place, Panel> panels = new EnumMap<>(Place.class);
    private final List<Illustration.Abbreviation> legend = new ArrayList<>();
    private Optional<Illustration.Excerpt> focus = Optional.empty();

    Panels(Budget budget) {
        this.budget = budget;
    }

    private Panel at(Place place) {
        return panels.computeIfAbsent(place, empty -> new Panel());
    }

    /** Wipes the place, for an automaton that will grow there. */
    void begin(Place place, String caption) {
        panels.remove(place);
        at(place).caption = caption;
    }

    public void draw(Place place, String caption, Machine machine) {
        draw(place, caption, Board.graph(machine));
    }

    /** Begins with that diagram, of which nothing counts as new. */
    public void draw(Place place, String caption, Optional<Step.Graph> graph) {
        begin(place, caption);
        at(place).graph = paid(graph);
    }

    /** Changes the diagram, and highlights the nodes and edges that it did not have. */
    void redraw(Place place, Optional<Step.Graph> changed) {
        Panel panel = at(place);
        Step.Graph old = panel.graph;
        Step.Graph graph = paid(changed);
        Set<String> names = old.nodes().stream().map(Step.Node::name).collect(Collectors.toSet());
        Set<List<String>> edges =
                old.edges().stream().map(edge -> spelled(old, edge)).collect(Collectors.toSet());
        panel.graph = graph;
        panel.classes.clear();
        panel.nodes().filter(node -> !names.contains(graph.name(node))).forEach(panel.fresh::add);
        stress(place, edge -> !edges.contains(spelled(graph, edge)));
    }

    private static List<String> spelled(Step.Graph graph, Step.Edge edge) {
        return List.of(graph.name(edge.from()), edge.label(), graph.name(edge.to()));
    }

    private Step.Graph paid(Optional<Step.Graph> graph) {
        Step.Graph drawn = graph.orElse(BLANK);
        budget.store(8L * (drawn.nodes().size() + drawn.edges().size()));
        return drawn;
    }

    /** Adds to the diagram of a DFA with missing moves the dead state that they lead to. */
    void complete(Place place, Machine machine) {
        Dfa dfa = machine.completed();
        if (dfa.stateCount() > machine.size()) {
            List<String> names =
                    IntStream.range(0, dfa.stateCount()).mapToObj(machine::name).toList();
            redraw(place, Board.graph(new Machine(dfa.toNfa(budget), names)));
        }
    }

    void light(Place place, IntPredicate nodes) {
        at(place).nodes().filter(nodes).forEach(at(place).lit::add);
    }

    void stress(Place place, Predicate<Step.Edge> edges) {
        budget.spend(at(place).graph.edges().size());
        at(place).graph.edges().stream().filter(edges).forEach(at(place).stressed::add);
    }

    /** A node whose class is negative has none. */
    void classify(Place place, String letter, IntUnaryOperator classOf) {
        Panel panel = at(place);
        panel.classLetter = letter;
        panel.nodes()
                .filter(node -> classOf.applyAsInt(node) >= 0)
                .forEach(node -> panel.classes.put(node, classOf.applyAsInt(node)));
    }

    public void nest(Place place, Thompson.Piece whole) {
        at(place).nesting = Optional.of(whole);
    }

    void frame(Place place, Thompson.Piece piece) {
        at(place).framed = Optional.of(piece);
    }

    void focus(Illustration.Excerpt excerpt) {
        focus = Optional.of(excerpt);
    }

    /** Adds each name that differs from its meaning to the legend. */
    public void explain(List<String> names, List<String> meanings) {
        IntStream.range(0, names.size())
                .filter(i -> !names.get(i).equals(meanings.get(i)))
                .forEach(i -> legend.add(new Illustration.Abbreviation(names.get(i), meanings.get(i))));
    }

    /** What stands there now. The highlights are then wiped. */
    Illustration take() {
        List<Figure> figures = new ArrayList<>();
        budget.store(legend.size());
        panels.forEach((place, panel) -> {
            if (!panel.graph.nodes().isEmpty()) {
                budget.store(20L + panel.lit.size() + panel.stressed.size() + panel.classes.size());
                figures.add(new Figure(
                        place,
                        panel.caption,
                        panel.graph,
                        Set.copyOf(panel.lit),
                        Set.copyOf(panel.fresh),
                        Set.copyOf(panel.stressed),
                        Map.copyOf(panel.classes),
                        panel.classLetter,
                        panel.nesting,
                        panel.framed));
            }
            List.of(panel.lit, panel.fresh, panel.stressed).forEach(Set::clear);
            panel.framed = Optional.empty();
        });
        Illustration illustration = new Illustration(figures, List.copyOf(legend), focus);
        focus = Optional.empty();
        return illustration;
    }
}
