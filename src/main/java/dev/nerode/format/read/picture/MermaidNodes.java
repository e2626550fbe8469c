package dev.nerode.format.read.picture;

import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The nodes of a Mermaid flowchart, and which of them are states. That is known only once every link has been read. */
final class MermaidNodes {
    private enum Shape {
        BOX,
        CIRCLE,
        DOUBLE_CIRCLE,
        POINT
    }

    private static final Pattern ID =
            Pattern.compile("\\h*+((?:[\\w'\\x{a1}-\\x{218f}\\x{2200}-\\x{10ffff}&&\\H]|(?<=\\w)[-.](?=\\w)){1,200}+)");
    private static final Pattern OPENING = Pattern.compile("\\h*+(\\({1,3}+(?!\\[)|\\(\\[|\\[[\\[(]?+|\\{{1,2}+)|(>)");
    private static final Pattern TEXT = Pattern.compile("[/\\\\]?\\h*+(\"[^\"]*+\")\\h*+[/\\\\]?|([^\"()\\[\\]\\n]*+)");
    private static final Pattern TEXT_IN_BRACES = Pattern.compile("\\h*+(\"[^\"]*+\")\\h*+|([^\"{}\\n]*+)");
    private static final Pattern SETTING = Pattern.compile("(\\w++)\\h*+:\\h*+(\"[^\"]*+\"|[^,}\\n]*+)[,\\s]*+");
    private static final Pattern UNSEEN =
            Pattern.compile("display:\\h*+none|visibility:\\h*+hidden|(?<!-)(?:opacity|height|width):\\h*+0(?![.\\d])");
    private static final Map<String, Shape> SHAPES = Map.ofEntries(
            Map.entry("((", Shape.CIRCLE),
            Map.entry("circle", Shape.CIRCLE),
            Map.entry("circ", Shape.CIRCLE),
            Map.entry("(((", Shape.DOUBLE_CIRCLE),
            Map.entry("dbl-circ", Shape.DOUBLE_CIRCLE),
            Map.entry("double-circle", Shape.DOUBLE_CIRCLE),
            Map.entry("sm-circ", Shape.POINT),
            Map.entry("small-circle", Shape.POINT),
            Map.entry("start", Shape.POINT),
            Map.entry("f-circ", Shape.POINT),
            Map.entry("filled-circle", Shape.POINT),
            Map.entry("junction", Shape.POINT),
            Map.entry("fr-circ", Shape.POINT),
            Map.entry("framed-circle", Shape.POINT),
            Map.entry("stop", Shape.POINT));

    private final PictureText text;
    private final Drawing drawing;
    private final Sketch sketch;
    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final Map<String, List<String>> classes = new HashMap<>();
    private final Set<String> unseenClasses = new HashSet<>();
    private final Set<String> unseenNodes = new HashSet<>();

    MermaidNodes(PictureText text, Drawing drawing, Sketch sketch) {
        this.text = text;
        this.drawing = drawing;
        this.sketch = sketch;
    }

    /** Reads a node, with its shape and class if it has them, and returns its id. */
    String next() {
        if (!text.take(ID)) {
            throw text.fault("a state should stand at " + text.ahead() + ". " + MermaidFlowchartReader.ADVICE);
        }
        String id = text.group(1);
        Drawing.Node node = drawing.node(id);
        shapes.putIfAbsent(id, Shape.BOX);
        if (text.take("@{")) {
            settings(id, node);
        } else if (text.take(OPENING)) {
            String opening = text.group(1) + text.group(2);
            text.take(opening.startsWith("{") ? TEXT_IN_BRACES : TEXT);
            node.name = MermaidText.shown(text.group(1) + text.group(2));
            if (!text.take(closing(opening))) {
                throw text.fault("the shape of " + Text.quote(id) + " should close with " + Text.quote(closing(opening))
                        + ". A name with brackets in it needs quotes: `p((\"(1,2)\"))`.");
            }
            reshape(id, opening);
        }
        if (text.take(MermaidText.CLASS)) {
            addClass(id, text.group(1));
        }
        return id;
    }

    private static String closing(String opening) {
        return new StringBuilder(opening.replace('(', ')')
                        .replace('[', ']')
                        .replace('{', '}')
                        .replace('>', ']'))
                .reverse()
                .toString();
    }

    private void settings(String id, Drawing.Node node) {
        while (!text.skipSpace().take("}")) {
            if (!text.take(SETTING)) {
                throw text.fault(text.ahead() + " cannot be read. Write `@{ shape: dbl-circ, label: \"q2\" }`.");
            }
            String value = MermaidText.shown(text.group(2));
            switch (text.group(1)) {
                case "shape" -> reshape(id, value);
                case "label" -> node.name = value;
                default -> sketch.addProse(text.group(0));
            }
        }
    }

    private void reshape(String id, String spelling) {
        Shape shape = SHAPES.getOrDefault(spelling, Shape.BOX);
        if (shapes.put(id, shape) == Shape.DOUBLE_CIRCLE && shape != Shape.DOUBLE_CIRCLE) {
            sketch.note("On line " + text.line() + ", " + Text.quote(id)
                    + " loses its double circle. Mermaid draws the last shape that is given, and that was read.");
        }
    }

    void looks(MermaidText.Looks looks) {
        boolean hides = UNSEEN.matcher(looks.value()).find();
        if (looks.keyword().equals("class")) {
            looks.names().forEach(id -> addClass(id, looks.value()));
        } else if (hides && looks.keyword().equals("classDef")) {
            unseenClasses.addAll(looks.names());
        } else if (hides && looks.keyword().equals("style")) {
            unseenNodes.addAll(looks.names());
        }
    }

    private void addClass(String id, String name) {
        classes.computeIfAbsent(id, key -> new ArrayList<>()).add(Text.truncated(name, 100));
    }

    /** Tells the drawing what each node is. {@code linked} are those with a visible link. */
    void describe(Set<String> linked) {
        Map<String, Integer> sources = drawing.sources();
        boolean statesAreRound = shapes.containsValue(Shape.CIRCLE) || shapes.containsValue(Shape.DOUBLE_CIRCLE);
        shapes.forEach((id, shape) -> {
            Drawing.Node node = drawing.node(id);
            List<String> own = classes.getOrDefault(id, List.of());
            own.forEach(node::remark);
            node.remark(node.name);
            int startArrows = sources.getOrDefault(id, 0);
            boolean isBlank = node.name.isBlank()
                    || shape == Shape.POINT
                    || unseenNodes.contains(id)
                    || own.stream().anyMatch(unseenClasses::contains);
            boolean isOddOneOut = shape == Shape.BOX
                    && statesAreRound
                    && (startArrows > 0 || !linked.contains(id) || Drawing.saysExit(node.name));
            node.accepting = shape == Shape.DOUBLE_CIRCLE && !(startArrows == 1 && Drawing.saysStart(node.name));
            node.drawnAsState =
                    node.accepting || !(isBlank || isOddOneOut || (startArrows > 0 && Drawing.saysEntry(node.name)));
            node.caption = isBlank ? "" : node.name;
        });
    }
}
