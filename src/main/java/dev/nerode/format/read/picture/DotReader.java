package dev.nerode.format.read.picture;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.model.Notation;
import dev.nerode.format.read.sketch.Sketch;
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

/** The statements of a Graphviz DOT file. {@link DotAttributes} says what a node or an edge then stands for. */
public final class DotReader {
    /** The default attributes in a graph or subgraph. */
    private record Defaults(Map<String, String> node, Map<String, String> edge) {}

    private final DotTokens tokens;
    private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
    private final Set<List<String>> joined = new HashSet<>();
    private final Drawing drawing = new Drawing();
    private final Sketch sketch = new Sketch(
            "Draw an arrow to it from a point: `start [shape=point]; start -> q0;`",
            "Give each accepting state `shape=doublecircle`: a colour marks nothing.");
    private final boolean strict;
    private long edgeCount;
    private int depth;

    private DotReader(String text) {
        this.tokens = new DotTokens(text);
        this.strict = tokens.take("strict");
    }

    public static Notation read(String text) {
        DotReader reader = new DotReader(text);
        DotTokens tokens = reader.tokens;
        if (!tokens.take("digraph")) {
            throw tokens.fault("an automaton needs arrows. Write `digraph`, and `->` between states.");
        }
        reader.block(new Defaults(Map.of(), Map.of()));
        tokens.take(";");
        if (!tokens.atEnd()) {
            throw tokens.fault("the file goes on after the graph has ended.");
        }
        if (tokens.readABarePlus()) {
            reader.sketch.note("A `+` outside quotes was read as a comma, which makes a choice in a label.");
        }
        reader.nodes.forEach(
                (id, attributes) -> new DotAttributes(attributes).describe(id, reader.drawing.node(id), reader.sketch));
        reader.drawing.fill(reader.sketch);
        reader.notePaint();
        return reader.sketch;
    }

    /** Paint that sets one rejecting state apart from another may have been meant to make it accept. */
    private void notePaint() {
        Map<String, String> painted = new LinkedHashMap<>();
        nodes.forEach((id, attributes) -> {
            if (drawing.node(id).drawnAsState && !drawing.node(id).accepting && !Drawing.saysStart(id)) {
                painted.putIfAbsent(new DotAttributes(attributes).paint(), id);
            }
        });
        if (painted.size() > 1) {
            painted.remove("");
            sketch.note("The colour or stroke of "
                    + Text.quote(painted.values().iterator().next()) + " marks nothing: only a double circle accepts.");
        }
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
        for (int i = 1; i < chain.size(); i++) {
            Limit.TRANSITIONS.check(
                    edgeCount += (long) chain.get(i - 1).size() * chain.get(i).size());
            for (String from : chain.get(i - 1)) {
                chain.get(i).forEach(to -> edge(from, to, new DotAttributes(edge)));
            }
        }
    }

    private void edge(String from, String to, DotAttributes attributes) {
        if (strict && !joined.add(List.of(from, to))) {
            sketch.note("Every edge from " + Text.quote(from) + " to " + Text.quote(to)
                    + " was read, although Graphviz draws only one in a `strict` graph.");
        }
        attributes.draw(from, to, drawing, sketch);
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
            drawing.node(name);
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
                if (DotAttributes.matters(key)) {
                    attributes.put(key, value);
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
}
