package dev.nerode.format.read;

import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The nodes and edges of a picture in DOT, Mermaid or TikZ, where some nodes are not states but markers. A marker is not
 * drawn as a state or is called start, and has only unlabelled edges, all out or all in. An edge from a marker makes a
 * state initial, and an edge to one makes it accepting.
 */
final class Drawing {
    private static final Pattern START = Pattern.compile("(?i)_*+(?:start|init|initial|begin)[_\\d]*+");

    /** What is known of a node so far. A picture may describe it after its first edge. */
    static final class Node {
        String name;
        boolean initial;
        boolean accepting;

        /** False for a point, an invisible node or bare text. */
        boolean drawnAsState = true;

        Optional<Point> position = Optional.empty();

        private Node(String id) {
            name = id;
        }
    }

    private record Edge(String from, String label, String to) {}

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    /** Whether a name or label is one that people give to the start arrow. */
    static boolean saysStart(String text) {
        return START.matcher(text.strip()).matches();
    }

    boolean has(String id) {
        return nodes.containsKey(id);
    }

    /** The node with this id, which is made if it is new. */
    Node node(String id) {
        Node node = nodes.computeIfAbsent(id, Node::new);
        Limit.STATES.check(nodes.size());
        return node;
    }

    /** Each line of the label is a choice. */
    void edge(String from, String label, String to) {
        Limit.TRANSITIONS.check(edges.size() + 1L);
        node(from);
        node(to);
        edges.add(new Edge(from, label.strip(), to));
    }

    /** Adds the states and their arrows to {@code sketch}, and returns it. */
    Sketch fill(Sketch sketch) {
        Set<String> markers = markers();
        Set<String> joined = new HashSet<>();
        for (Edge edge : edges) {
            joined.addAll(List.of(edge.from(), edge.to()));
            node(edge.to()).initial |= markers.contains(edge.from());
            node(edge.from()).accepting |= markers.contains(edge.to());
        }
        Map<String, Integer> states = new HashMap<>();
        nodes.forEach((id, node) -> {
            if (!markers.contains(id)) {
                String name = Text.tidy(node.name.isBlank() ? id : node.name);
                states.put(id, sketch.add(new State(name, node.initial, node.accepting, node.position)));
                if (!joined.contains(id) && !node.initial) {
                    sketch.note("No arrow enters or leaves " + Text.quote(name) + ".");
                }
            } else if (!joined.contains(id)) {
                sketch.addProse(node.name);
            }
        });
        for (Edge edge : edges) {
            Integer from = states.get(edge.from());
            Integer to = states.get(edge.to());
            if (from != null && to != null) {
                if (edge.label().isEmpty()) {
                    sketch.note(Sketch.UNLABELLED_ARROW);
                }
                for (String line : edge.label().split(",?\\h*+\\n\\s*+", -1)) {
                    sketch.add(from, line, to);
                }
            }
        }
        return sketch;
    }

    private Set<String> markers() {
        Set<String> entered = edges.stream().map(Edge::to).collect(Collectors.toSet());
        Set<String> left = edges.stream().map(Edge::from).collect(Collectors.toSet());
        Set<String> markers = new HashSet<>();
        nodes.forEach((id, node) -> {
            boolean isStart = !entered.contains(id) && !node.accepting && saysStart(id);
            if (!node.initial && !(entered.contains(id) && left.contains(id)) && (!node.drawnAsState || isStart)) {
                markers.add(id);
            }
        });
        for (Edge edge : edges) {
            if (!edge.label().isEmpty() && !saysStart(edge.label())) {
                markers.remove(edge.from());
                markers.remove(edge.to());
            }
        }
        return markers;
    }
}
