package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;
import dev.nerode.format.read.sketch.Markdown;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the attributes of a node or an edge in DOT mean for an automaton: what Graphviz, or dot2tex, would draw. */
record DotAttributes(Map<String, String> values) {
    /** In order of precedence. dot2tex shows {@code texlbl} instead of the label. */
    private static final List<String> LABELS = List.of("texlbl", "label", "xlabel", "taillabel", "headlabel");

    private static final Set<String> LOOKS = Set.of(
            "shape",
            "style",
            "peripheries",
            "pos",
            "dir",
            "arrowhead",
            "arrowtail",
            "width",
            "color",
            "fillcolor",
            "penwidth");

    /** Graphviz has no such attributes, so they are in no picture, but their author means something by them. */
    private static final Pattern INVENTED = Pattern.compile("(?:is_?)?(?:accept|accepting|final|initial|start)");

    private static final Set<String> MARKER_SHAPES = Set.of("point", "none", "plaintext", "plain");
    private static final Set<String> DOUBLE_SHAPES = Set.of("doublecircle", "doubleoctagon");
    private static final Pattern STYLE_SEPARATOR = Pattern.compile("\\s*+,\\s*+");
    private static final Pattern POSITION =
            Pattern.compile("(-?\\d{1,6}(?:\\.\\d++)?),\\s*+(-?\\d{1,6}(?:\\.\\d++)?)(!?)");
    private static final double POINTS_PER_INCH = 72;

    /** Only these are kept, so that a long list of defaults is not copied to every node. */
    static boolean matters(String key) {
        return LABELS.contains(key)
                || LOOKS.contains(key)
                || INVENTED.matcher(key).matches();
    }

    void describe(String id, Drawing.Node node, Sketch sketch) {
        node.name = Markdown.decoded(
                values.getOrDefault("label", "").replace("\\N", id).replace('\n', ' '));
        node.name = node.name.isBlank() ? Markdown.decoded(id) : node.name;
        node.initial = hasStyle("initial");
        node.accepting =
                get("shape").startsWith("double") || get("peripheries").matches("[2-9]") || hasStyle("accepting");
        node.drawnAsState = !isInvisible()
                && !MARKER_SHAPES.contains(get("shape"))
                && !id.isBlank()
                && !get("width").matches("0(?:\\.0*+)?");
        node.remark(node.name);
        node.position = position();
        if (get("shape").startsWith("double") && !DOUBLE_SHAPES.contains(get("shape"))) {
            sketch.note("The shape " + Text.quote(get("shape")) + " was read as `doublecircle`.");
        }
        values.keySet().stream()
                .filter(key -> INVENTED.matcher(key).matches())
                .sorted()
                .forEach(key -> sketch.note("Graphviz has no attribute " + Text.quote(key) + ", so it was not read."));
    }

    /** How a node is coloured and stroked, which some authors use to mark it. */
    String paint() {
        return get("color") + get("fillcolor") + get("penwidth") + (hasStyle("bold") ? "bold" : "");
    }

    void draw(String from, String to, Drawing drawing, Sketch sketch) {
        String edge = "the edge from " + Text.quote(from) + " to " + Text.quote(to);
        List<String> labels = LABELS.stream()
                .map(key -> Markdown.decoded(values.getOrDefault(key, "")))
                .filter(label -> !label.isBlank())
                .distinct()
                .toList();
        if (isInvisible()) {
            labels.forEach(label ->
                    sketch.note("The label " + Text.quote(label) + " was not read: " + edge + " is invisible."));
            return;
        }
        labels.stream()
                .skip(1)
                .forEach(label -> sketch.note("The label " + Text.quote(label) + " was not read: " + edge
                        + " already has " + Text.quote(labels.get(0)) + "."));
        String label = labels.isEmpty() ? "" : labels.get(0);
        String direction = get("dir");
        boolean backwards = (direction.equals("back") || direction.equals("both"))
                && !get("arrowtail").equals("none");
        boolean forwards = List.of("", "forward", "both").contains(direction)
                && !get("arrowhead").equals("none");
        if (!forwards && !backwards) {
            sketch.note("No arrowhead is drawn on " + edge + ", so it was read in that direction.");
        }
        if (forwards || !backwards) {
            drawing.edge(from, label, to);
        }
        if (backwards) {
            drawing.edge(to, label, from);
        }
    }

    /** A pinned position is in inches, and one that Graphviz wrote is in points. Its y grows upwards. */
    private Optional<Point> position() {
        Matcher position = POSITION.matcher(get("pos"));
        if (!position.matches()) {
            return Optional.empty();
        }
        double x = Double.parseDouble(position.group(1));
        double y = Double.parseDouble(position.group(2));
        double scale = position.group(3).isEmpty() ? 1 : POINTS_PER_INCH;
        return Point.of(x * scale, -y * scale);
    }

    private boolean isInvisible() {
        return get("style").contains("invis");
    }

    /** TikZ's styles may go on, as {@code initial above} does, but {@code initial text=} marks nothing. */
    private boolean hasStyle(String name) {
        return STYLE_SEPARATOR
                .splitAsStream(get("style"))
                .anyMatch(style -> style.equals(name) || (style.startsWith(name + " ") && !style.contains("=")));
    }

    private String get(String key) {
        return values.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }
}
