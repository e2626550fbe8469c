package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The nodes of a TikZ picture, and the places that a path can name. */
final class TikzNodes {
    /** A node, by its id in the drawing, or a bare point, whose id is empty. */
    record Place(String id, String name, Point point) {
        static final Place NOWHERE = new Place("", "", TikzPlacement.UNKNOWN);

        boolean isNode() {
            return !id.isEmpty();
        }
    }

    /** A node as it was typed. Its options are its own, with those of {@code every node} if it is no label. */
    record Typed(TikzOptions options, String tex) {}

    private static final int LONGEST_NAME = 200;
    private static final Pattern ANCHOR =
            Pattern.compile("\\.\\s*+(?:-?\\d++|center|(?:north|south|base|mid)(?: (?:east|west))?|east|west)$");
    private static final Pattern SHIFT = Pattern.compile("\\[([^]]*+)]");
    private static final Pattern COMPUTED = Pattern.compile("^\\$|[,:]|-\\||\\|-");
    private static final Pattern OVERLAY = Pattern.compile("<[-+.,\\d]*+>");

    private final TikzDocument document;
    private final PictureText text;
    private final Drawing drawing;
    private final Sketch sketch;
    private final Map<String, Place> places = new HashMap<>();
    private final Set<Point> centres = new HashSet<>();
    private int count;

    TikzNodes(TikzDocument document, Drawing drawing, Sketch sketch) {
        this.document = document;
        this.text = document.text;
        this.drawing = drawing;
        this.sketch = sketch;
    }

    /** Reads what follows the word {@code node} or {@code coordinate} into {@code options}. */
    Typed read(TikzOptions options) {
        boolean hasText = !options.coordinate;
        if (text.at(OVERLAY)) {
            throw text.fault("this node is only on some slides. Remove " + Text.quote(text.group(0)) + ".");
        }
        while (true) {
            document.styles.takeOptions(options);
            if (text.at("(") && (hasText || options.name.isEmpty())) {
                options.name = text.bracketed().strip();
            } else if (text.take("at")) {
                options.placement.at(place(options).point());
            } else if (!hasText || text.at("{")) {
                return new Typed(options, hasText ? text.bracketed() : "");
            } else {
                throw text.fault("a node needs its text in braces before " + text.ahead()
                        + ". Write `\\node[state] (p) {$p$};`.");
            }
        }
    }

    /** Adds a node that is no label, on a path that has reached {@code current}. */
    Place add(Typed typed, Optional<Point> current) {
        TikzOptions options = typed.options();
        Point centre = options.placement.centre(
                current, name -> find(name).map(Place::point).orElse(TikzPlacement.UNKNOWN));
        if (options.coordinate) {
            return named(new Place("", options.name, centre));
        }
        String shown = document.macros.name(typed.tex(), text);
        String name = Text.truncated(options.name.isEmpty() ? shown : options.name, LONGEST_NAME);
        Place place = new Place(String.valueOf(count++), name, centre);
        Drawing.Node node = drawing.node(place.id());
        boolean isSeen = !options.transparent && (options.drawn || (options.state && options.filled));
        node.initial = options.initial;
        node.accepting = options.accepting || (options.doubled && isSeen);
        node.drawnAsState = node.initial || node.accepting || (isSeen && (options.state || !Drawing.saysEntry(shown)));
        node.name = shown.isBlank() && node.drawnAsState ? name : shown;
        node.caption = shown;
        node.position = TikzPlacement.inPixels(centre);
        node.remark(shown);
        options.labels.forEach(label -> sketch.addProse(document.macros.name(label, text)));
        if (node.drawnAsState && node.position.isPresent()) {
            centres.add(centre);
        }
        return options.name.isEmpty() ? place : named(place);
    }

    private Place named(Place place) {
        Place earlier = places.put(place.name(), place);
        Limit.STATES.check(places.size());
        if (earlier != null && earlier.isNode() && drawing.node(earlier.id()).drawnAsState) {
            sketch.note("On line " + text.line() + ", a second node is called " + Text.quote(place.name())
                    + ". As in TikZ, it was read as another state, to which the name refers from there on.");
        }
        return place;
    }

    /** The id of a new marker, for the loose end of an arrow. */
    String marker(Place loose) {
        if (centres.contains(loose.point())) {
            throw text.fault("an arrow ends at the coordinates of a state. Name the state instead: `(p) edge (q)`.");
        }
        String id = String.valueOf(count++);
        drawing.node(id).drawnAsState = false;
        return id;
    }

    /** Reads a place in parentheses. */
    Place place(TikzOptions options) {
        boolean isRelative = text.skipSpace().take("++") || text.take("+");
        if (!text.skipSpace().at("(")) {
            throw text.fault("a state in parentheses should stand at " + text.ahead() + ". " + TikzPath.ADVICE);
        }
        String typed = text.bracketed().strip();
        Matcher shift = SHIFT.matcher(typed);
        TikzOptions shifted = new TikzOptions();
        String inside = typed;
        if (shift.lookingAt()) {
            document.styles.apply(shift.group(1), shifted);
            inside = typed.substring(shift.end()).strip();
        }
        if (isRelative || shifted.placement.shiftsFar()) {
            return Place.NOWHERE;
        }
        Optional<Place> known = find(inside);
        if (known.isPresent()) {
            return known.get();
        }
        if (!COMPUTED.matcher(inside).find()) {
            throw text.fault("no node called " + Text.quote(inside) + " comes before this. Check the spelling, or add "
                    + Text.quote("\\node[state] (" + inside + ") {};") + " above.");
        }
        return new Place("", "", options.placement.point(inside));
    }

    private Optional<Place> find(String name) {
        return Optional.ofNullable(places.get(name))
                .or(() -> Optional.ofNullable(places.get(ANCHOR.matcher(name).replaceFirst(""))));
    }
}
