package dev.nerode.format.read;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.State;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Automata in Graphviz DOT. A double circle accepts. A state is initial when an unlabelled arrow comes to it from a
 * marker: a node that is a point, invisible or called start, and that no arrow enters.
 */
final class DotReader {
    private static final Set<String> KEPT = Set.of("label", "xlabel", "shape", "style", "peripheries");
    private static final Set<String> MARKER_SHAPES = Set.of("point", "none", "plaintext", "plain");
    private static final Pattern MARKER_NAME = Pattern.compile("(?i)_*+(?:start|init|initial|begin)[_\\d]*+");

    private record Edge(String from, String to, String label) {}

    /** The default attributes in a graph or subgraph. */
    private record Defaults(Map<String, String> node, Map<String, String> edge) {}

    private final DotTokens tokens;
    private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private int depth;

    private DotReader(String text) {
        this.tokens = new DotTokens(text);
    }

    static Notation read(String text) {
        DotReader reader = new DotReader(text);
        DotTokens tokens = reader.tokens;
        tokens.take("strict");
        if (!tokens.take("digraph")) {
            throw tokens.fault("an automaton needs arrows. Write `digraph`, and `->` between states.");
        }
        reader.block(new Defaults(Map.of(), Map.of()));
        tokens.take(";");
        if (!tokens.atEnd()) {
            throw tokens.fault("the file goes on after the graph has ended.");
        }
        return reader.automaton();
    }

    /** An optional name and statements in braces. Returns the nodes that they mention. */
    private Set<String> block(Defaults outer) {
        Limit.NESTING.check(++depth);
        if (!tokens.at("{")) {
            tokens.name();
        }
        tokens.expect("{");
        Defaults defaults = new Defaults(new HashMap<>(outer.node()), new HashMap<>(outer.edge()));
        Set<String> mentioned = new LinkedHashSet<>();
        while (!tokens.take("}")) {
            if (tokens.take("node")) {
                defaults.node().putAll(attributes());
            } else if (tokens.take("edge")) {
                defaults.edge().putAll(attributes());
            } else if (tokens.take("graph")) {
                attributes();
            } else if (!tokens.take(";")) {
                statement(defaults, mentioned);
            }
        }
        depth--;
        return mentioned;
    }

    private void statement(Defaults defaults, Set<String> mentioned) {
        List<Set<String>> chain = new ArrayList<>();
        do {
            chain.add(endpoint(defaults));
        } while (tokens.take("->"));
        chain.forEach(mentioned::addAll);
        Map<String, String> own = attributes();
        if (chain.size() == 1) {
            chain.get(0).forEach(node -> attributesOf(node).putAll(own));
        }
        Map<String, String> edge = new HashMap<>(defaults.edge());
        edge.putAll(own);
        for (int i = 1; i < chain.size() && !isInvisible(edge); i++) {
            Limit.TRANSITIONS.check(
                    edges.size() + (long) chain.get(i - 1).size() * chain.get(i).size());
            for (String from : chain.get(i - 1)) {
                chain.get(i)
                        .forEach(to -> edges.add(
                                new Edge(from, to, edge.getOrDefault("label", edge.getOrDefault("xlabel", "")))));
            }
        }
    }

    /** A subgraph or a list of nodes; nothing for a setting such as {@code rankdir=LR}. */
    private Set<String> endpoint(Defaults defaults) {
        if (tokens.take("subgraph") || tokens.at("{")) {
            return block(defaults);
        }
        Set<String> names = new LinkedHashSet<>();
        do {
            String name = tokens.name();
            if (tokens.take("=")) {
                tokens.name();
                return names;
            }
            while (tokens.take(":")) {
                tokens.name();
            }
            nodes.computeIfAbsent(name, key -> new HashMap<>(defaults.node()));
            Limit.STATES.check(nodes.size());
            names.add(name);
        } while (tokens.take(","));
        return names;
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                String key = tokens.name().toLowerCase(Locale.ROOT);
                tokens.expect("=");
                String value = tokens.name();
                if (KEPT.contains(key)) {
                    attributes.put(key, key.endsWith("label") ? value : value.toLowerCase(Locale.ROOT));
                }
                if (!tokens.take(",")) {
                    tokens.take(";");
                }
            }
        }
        return attributes;
    }

    private Map<String, String> attributesOf(String node) {
        return requireNonNull(nodes.get(node));
    }

    private static boolean isInvisible(Map<String, String> attributes) {
        return attributes.getOrDefault("style", "").contains("invis");
    }

    private boolean looksLikeMarker(String node) {
        Map<String, String> attributes = attributesOf(node);
        return isInvisible(attributes)
                || MARKER_SHAPES.contains(attributes.getOrDefault("shape", ""))
                || node.isBlank();
    }

    private Sketch automaton() {
        Set<String> entered = edges.stream().map(Edge::to).collect(Collectors.toSet());
        Set<String> left = edges.stream().map(Edge::from).collect(Collectors.toSet());
        Set<String> markers = nodes.keySet().stream()
                .filter(node -> !(entered.contains(node) && left.contains(node)))
                .filter(node -> looksLikeMarker(node)
                        || (!entered.contains(node)
                                && !accepts(node)
                                && MARKER_NAME.matcher(node).matches()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Edge edge : edges) {
            if (!edge.label().isBlank()
                    && !MARKER_NAME.matcher(edge.label().strip()).matches()) {
                markers.remove(edge.from());
                markers.remove(edge.to());
            }
        }
        Set<String> initial = edges.stream()
                .filter(edge -> markers.contains(edge.from()))
                .map(Edge::to)
                .collect(Collectors.toSet());
        Set<String> exits = edges.stream()
                .filter(edge -> markers.contains(edge.to()))
                .map(Edge::from)
                .collect(Collectors.toSet());
        Sketch sketch = new Sketch(false, "Draw an arrow to it from a point: `start [shape=point]; start -> q0;`");
        Map<String, Integer> states = new HashMap<>();
        nodes.forEach((node, attributes) -> {
            if (!markers.contains(node)) {
                String label = Text.tidy(attributes
                        .getOrDefault("label", "")
                        .replace("\\N", node)
                        .replace('\n', ' '));
                states.put(
                        node,
                        sketch.add(new State(
                                DotTokens.decoded(label.isEmpty() ? node : label),
                                initial.contains(node),
                                accepts(node) || exits.contains(node))));
            }
        });
        for (Edge edge : edges) {
            Integer from = states.get(edge.from());
            Integer to = states.get(edge.to());
            if (from != null && to != null) {
                if (edge.label().isBlank()) {
                    sketch.note("An arrow without a label was read as an ε move.");
                }
                for (String line : edge.label().strip().split(",?\\h*+\\n\\s*+", -1)) {
                    sketch.add(from, DotTokens.decoded(line), to);
                }
            }
        }
        return sketch;
    }

    private boolean accepts(String node) {
        Map<String, String> attributes = attributesOf(node);
        return attributes.getOrDefault("shape", "").startsWith("double") || "2".equals(attributes.get("peripheries"));
    }
}
