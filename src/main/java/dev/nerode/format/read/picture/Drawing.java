package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Sketch;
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
    private static final Pattern ENTRY =
            Pattern.compile("(?iu)(?:start|initial) state|in|entry|in[ií]cio|inizio|d[ée]but|[→➡⇒▶►●•.*]|-*+>");
    private static final Pattern EXIT =
            Pattern.compile("(?i)(?:accept(?:s|ed|ing)?|final|end)(?: state)?|fin|fim|stop|out|exit");
    private static final Pattern ACCEPTING =
            Pattern.compile("(?i)(?<!no[nt][-_ ]?|un)(?:accept|final)|^\\*\\h?\\w++$|^\\p{L}\\d++\\*$");
    private static final Pattern ELLIPSIS = Pattern.compile("\\\\[cdlv]?dots|\\.{3}|[…⋯⋮]");
    private static final Pattern MARKED_STATES =
            Pattern.compile("(?i:(?:accept|accepting|final|start|initial)(?: states?\\b|:))|\\bF ?=");

    /** What is known of a node so far. A picture may describe it after its first edge. */
    static final class Node {
        String name;
        boolean initial;
        boolean accepting;

        /** False for a point, an invisible node or bare text. */
        boolean drawnAsState = true;

        /** The text that a node is known to show. On a marker, any but the usual words gets a note. */
        String caption = "";

        Optional<Point> position = Optional.empty();

        private String signOfAccepting = "";

        private Node(String id) {
            name = id;
        }

        /** Text that marks nothing, such as a description. It gets a note if it calls a rejecting state accepting. */
        void remark(String text) {
            if (ACCEPTING.matcher(text).find()) {
                signOfAccepting = text;
            }
        }
    }

    private record Edge(String from, String label, String to) {
        boolean isMove() {
            return !label.isEmpty() && !saysStart(label);
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    /** Whether a name or label is one that people give to the start arrow. */
    static boolean saysStart(String text) {
        return START.matcher(text.strip()).matches();
    }

    /** Whether this is what people write at the tail of the start arrow. */
    static boolean saysEntry(String text) {
        return saysStart(text) || ENTRY.matcher(text.strip()).matches();
    }

    /** Whether this is what people write at the tip of the arrow that leaves an accepting state. */
    static boolean saysExit(String text) {
        return EXIT.matcher(text.strip()).matches();
    }

    /** A title is passed over, unless it speaks of start or accepting states. */
    static void addTitle(String title, Sketch sketch) {
        if (MARKED_STATES.matcher(title).find() || saysExit(title)) {
            sketch.addProse(title);
        }
    }

    /** The note for a line from which it cannot be seen which way it goes. */
    static String withoutTip(int line, String from, String to) {
        return "On line " + line + ", no arrow tip is drawn between " + Text.quote(from) + " and " + Text.quote(to)
                + ", so the move was read in that direction.";
    }

    /** The note for the label of an arrow that only marks a state. */
    static String labelOfMark(int line, String label) {
        return "On line " + line + ", the label " + Text.quote(label)
                + " was not read: its arrow only marks a state as initial or accepting.";
    }

    /** The note for the label of a line that is not drawn. */
    static String labelOfNothing(int line, String label) {
        return "On line " + line + ", the label " + Text.quote(label) + " was not read: its line is invisible.";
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

    /** The nodes whose only edges could be start arrows, each with the number of them. */
    Map<String, Integer> sources() {
        Map<String, Integer> sources = new HashMap<>();
        edges.forEach(edge -> sources.merge(edge.from(), 1, Integer::sum));
        for (Edge edge : edges) {
            sources.remove(edge.to());
            if (edge.isMove()) {
                sources.remove(edge.from());
            }
        }
        return sources;
    }

    /** Adds the states and their arrows to {@code sketch}, and returns it. */
    Sketch fill(Sketch sketch) {
        Set<String> markers = markers();
        Set<String> joined = new HashSet<>();
        Set<String> left = new HashSet<>();
        for (Edge edge : edges) {
            left.add(edge.from());
            joined.addAll(List.of(edge.from(), edge.to()));
            node(edge.to()).initial |= markers.contains(edge.from());
            node(edge.from()).accepting |= markers.contains(edge.to());
        }
        Map<String, Integer> states = new HashMap<>();
        nodes.forEach((id, node) -> {
            if (!markers.contains(id)) {
                String name = Text.tidy(node.name.isBlank() ? id : node.name);
                states.put(id, sketch.add(new State(name, node.initial, node.accepting, node.position)));
                noteState(node, name, joined.contains(id), sketch);
            } else if (joined.contains(id)) {
                noteCaption(node.caption, left.contains(id), sketch);
            } else {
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
                for (String line : choices(edge.label())) {
                    sketch.add(from, line, to);
                }
            }
        }
        return sketch;
    }

    /** The lines of a label, without blank ones or a comma before a break. An empty label is one choice. */
    static List<String> choices(String label) {
        List<String> lines = label.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < lines.size() - 1; i++) {
            String line = lines.get(i);
            lines.set(i, line.length() > 1 && line.endsWith(",") ? line.substring(0, line.length() - 1) : line);
        }
        return lines.isEmpty() ? List.of("") : lines;
    }

    private static void noteState(Node node, String name, boolean isJoined, Sketch sketch) {
        if (!isJoined && !node.initial) {
            sketch.note("No arrow enters or leaves " + Text.quote(name) + ".");
        }
        if (!node.accepting && !node.signOfAccepting.isEmpty()) {
            sketch.note("The state " + Text.quote(name) + " is not drawn as accepting, so it was read as rejecting, in"
                    + " spite of " + Text.quote(node.signOfAccepting) + ".");
        }
        if (ELLIPSIS.matcher(name).matches()) {
            sketch.note(Text.quote(name) + " was read as one state. Draw every state that it stands for.");
        }
    }

    private static void noteCaption(String caption, boolean isSource, Sketch sketch) {
        if (!caption.isBlank() && !(isSource ? saysEntry(caption) : saysExit(caption))) {
            sketch.note(Text.quote(caption) + " was not read as a state. An arrow without a label "
                    + (isSource ? "from it marks an initial state." : "to it marks an accepting state."));
        }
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
            if (edge.isMove()) {
                markers.remove(edge.from());
                markers.remove(edge.to());
            }
        }
        return markers;
    }
}
