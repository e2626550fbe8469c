package dev.nerode.format.read.tool;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Notation;
import dev.nerode.format.model.State;
import dev.nerode.format.read.sketch.Latex;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.format.read.tool.JsonFields.Shape;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The JSON that Evan Wallace's designer keeps, and that its forks save. A link names its nodes by their index. */
public final class WallaceJsonReader {
    private static final String LOOKS = " radius width height fontSize opacity dashesEnabled color borderColor bgColor"
            + " textColor lineColor arrowColor";
    private static final Shape FILE =
            Shape.of("the file", "nodes links nodeRadius canvasWidth canvasHeight position fsmAlphabet textItems");
    private static final Shape NODE =
            Shape.of("a node", "x y text name isAcceptState isInitialState readonly.isInitialState" + LOOKS);
    private static final Shape LINK = Shape.of(
            "a link",
            "type text node nodeA nodeB anchorAngle deltaX deltaY lineAngleAdjust parallelPart perpendicularPart"
                    + " nodeIndex nodeAIndex nodeBIndex nodeHasArrow nodeAHasArrow nodeBHasArrow prefersNodeVisualAttrs"
                    + LOOKS);
    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]++");
    private static final Pattern SUBSCRIPT = Pattern.compile("_(?=\\d)");
    private static final Pattern REWRITING = Pattern.compile("[^,](?:->|→)[^,]");

    private final Sketch sketch = new Sketch(
            "In the designer, hold Shift and drag from an empty place to the state.",
            "In the designer, double-click a state to make it accepting.");
    private final StateIds states = new StateIds(sketch, "nodes");

    private WallaceJsonReader() {}

    public static boolean recognises(JsonNode json) {
        JsonNode nodes = json.path("nodes");
        return nodes.isArray()
                && (nodes.findValue("isAcceptState") != null
                        || json.path("links").findValuesAsText("type").contains("StartLink")
                        || (nodes.isEmpty() && json.has("links")));
    }

    public static Notation read(JsonNode json) {
        return new WallaceJsonReader().automaton(json);
    }

    private Sketch automaton(JsonNode json) {
        JsonFields file = new JsonFields(json, FILE, sketch);
        List<JsonFields> nodes = file.objects("nodes", NODE);
        List<JsonFields> links = file.objects("links", LINK);
        Set<String> initial = links.stream()
                .filter(link -> link.text("type").equals("StartLink"))
                .map(link -> endId(link, "node"))
                .collect(Collectors.toSet());
        for (int index = 0; index < nodes.size(); index++) {
            JsonFields node = nodes.get(index);
            String id = String.valueOf(index);
            String name = node.name("text", node.name("name", "q" + id));
            states.add(
                    id,
                    new State(
                            Latex.plainIfUsed(SUBSCRIPT.matcher(name).replaceAll("")),
                            node.optionalFlag("isInitialState")
                                    || node.optionalFlag("readonly.isInitialState")
                                    || initial.contains(id),
                            node.flag("isAcceptState"),
                            node.position("x", "y")));
        }
        links.forEach(this::addLink);
        return sketch;
    }

    private void addLink(JsonFields link) {
        String type = link.text("type");
        if (link.has("nodeHasArrow") && !link.flag("nodeHasArrow")) {
            sketch.note("A loop or start line without a tip was read as an arrow.");
        }
        switch (type) {
            case "Link" -> addBetween(link);
            case "SelfLink" -> sketch.add(end(link, "node"), label(link), end(link, "node"));
            case "StartLink" -> {
                end(link, "node");
                String text = link.name("text", "start");
                if (!text.equalsIgnoreCase("start")) {
                    sketch.note("The label " + Text.quote(text) + " on the start arrow was not read.");
                }
            }
            default ->
                throw JsonFields.damaged(
                        "A link has the type " + Text.quote(type) + ", not `Link`, `SelfLink` or `StartLink`.");
        }
    }

    /** One fork, nvc, lets either end of a link have a tip. */
    private void addBetween(JsonFields link) {
        boolean forwards = !link.has("nodeBHasArrow") || link.flag("nodeBHasArrow");
        boolean backwards = link.optionalFlag("nodeAHasArrow");
        if (forwards) {
            sketch.add(end(link, "nodeA"), label(link), end(link, "nodeB"));
        }
        if (backwards) {
            sketch.add(end(link, "nodeB"), label(link), end(link, "nodeA"));
        }
        if (!forwards && !backwards) {
            sketch.note("A line without a tip was read as no move.");
        }
    }

    private int end(JsonFields link, String key) {
        return states.numberOf(endId(link, key));
    }

    private static String endId(JsonFields link, String key) {
        if (link.has(key) && link.has(key + "Index")) {
            throw JsonFields.damaged("A link has both `" + key + "` and `" + key + "Index`.");
        }
        return link.text(link.has(key + "Index") ? key + "Index" : key);
    }

    /** Only commands are LaTeX here: the designer shows a dollar or a brace as it is. */
    private String label(JsonFields link) {
        String typed = Text.tidy(link.text("text"));
        Limit.TEXT_LENGTH.check(typed.length());
        if (typed.isEmpty()) {
            sketch.note(Sketch.UNLABELLED_ARROW);
        }
        String label = COMMAND.matcher(typed).replaceAll(command -> {
            String sign = Latex.plain(command.group());
            return Matcher.quoteReplacement(sign.isEmpty() ? command.group() : sign);
        });
        if (REWRITING.matcher(label).find()) {
            throw new UnreadableException("The label " + Text.quote(typed) + " belongs to a pushdown automaton or a"
                    + " Turing machine. In a finite automaton a label lists symbols, as in `a,b`.");
        }
        return label;
    }
}
