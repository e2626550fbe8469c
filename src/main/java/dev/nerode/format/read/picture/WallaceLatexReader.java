package dev.nerode.format.read.picture;

import static dev.nerode.format.read.picture.WallaceCircles.RADIUS;

import dev.nerode.format.model.Notation;
import dev.nerode.format.model.Point;
import dev.nerode.format.read.picture.WallaceCircles.Circle;
import dev.nerode.format.read.picture.WallaceStroke.End;
import dev.nerode.format.read.sketch.Sketch;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The LaTeX that Evan Wallace's Finite State Machine Designer exports. It is only circles, strokes, tips and text, in
 * tens of pixels with y growing upwards. The tip and the label of an arrow follow its stroke, in either order.
 */
public final class WallaceLatexReader {
    private static final String ADVICE = "Export the drawing again, and hand it in unchanged.";
    private static final double PIXELS = 10;
    private static final double ACCEPTING_RADIUS = 2.4;

    /** Coordinates are rounded, and the end of a tight arc falls a little inside its state. */
    private static final double TOLERANCE = 0.2;

    private static final double LEAST_SEPARATION = 1;

    private static final String NUMBER = "\\s*+(-?\\d{1,7}+(?:\\.\\d{1,20}+)?)\\s*+";
    private static final String POINT = "\\s*+\\(" + NUMBER + "," + NUMBER + "\\)\\s*+";
    private static final String START = "\\s*+(?:\\[(?:black|blue|red|green|gray|orange|purple)])?" + POINT;
    private static final Pattern CIRCLE = Pattern.compile("\\\\draw" + START + "circle\\s*+\\(" + NUMBER + "\\)\\s*+;");
    private static final Pattern LINE = Pattern.compile("\\\\draw" + START + "--" + POINT + ";");
    private static final Pattern ARC =
            Pattern.compile("\\\\draw" + START + "arc\\s*+\\(" + NUMBER + ":" + NUMBER + ":" + NUMBER + "\\)\\s*+;");
    private static final Pattern TIP = Pattern.compile("\\\\fill" + START + "--" + POINT + "--" + POINT + ";");
    private static final Pattern TEXT =
            Pattern.compile("\\\\draw" + START + "node\\s*+(\\[(?:above|below|left|right)])?\\s*+(?=\\{)");
    private static final Pattern STATE = Pattern.compile("\\\\draw" + START + "circle\\s*+\\(3(?:\\.0++)?\\)");
    private static final Pattern LIBRARY_STATE = Pattern.compile("[\\[,]\\h?state\\h?[],]");

    private static final class Arrow {
        final int line;
        final WallaceStroke stroke;

        @Nullable
        Point tip;

        String label = "";
        boolean labelFollowsTip;

        Arrow(int line, WallaceStroke stroke) {
            this.line = line;
            this.stroke = stroke;
        }

        UnreadableException fault(String message) {
            return UnreadableException.onLine(line, message + " " + ADVICE);
        }
    }

    private final Sketch sketch = new Sketch(
            "In the designer, hold Shift and drag from an empty place to the state.",
            "In the designer, double-click a state to make it accepting.");
    private final Drawing drawing = new Drawing();
    private final WallaceCircles circles = new WallaceCircles();
    private final List<Arrow> arrows = new ArrayList<>();
    private final TikzDocument document;
    private final PictureText text;
    private int states;

    private WallaceLatexReader(String source) {
        this.document = new TikzDocument(source, sketch);
        this.text = document.text;
    }

    public static boolean recognises(String source) {
        String pictures = TikzDocument.pictures(source);
        return STATE.matcher(pictures).find()
                && !LIBRARY_STATE.matcher(pictures).find();
    }

    public static Notation read(String source) {
        WallaceLatexReader reader = new WallaceLatexReader(source);
        TikzOptions options = reader.document.open();
        while (!reader.document.close()) {
            if (!reader.document.takeDefinition(options)) {
                reader.statement();
            }
        }
        if (options.tipAtStart) {
            reader.sketch.note(
                    "The picture's options put a tip on every line. Only the designer's own tips were read.");
        }
        reader.arrows.forEach(reader::join);
        return reader.drawing.fill(reader.sketch);
    }

    private void statement() {
        if (text.take(CIRCLE)) {
            circle(point(1), number(3));
        } else if (text.take(LINE)) {
            add(WallaceStroke.line(point(1), point(3)));
        } else if (text.take(ARC)) {
            add(WallaceStroke.arc(point(1), number(3), number(4), number(5)));
        } else if (text.take(TIP)) {
            last().filter(arrow -> arrow.tip == null)
                            .orElseThrow(() -> text.fault("this arrow tip follows no line. " + ADVICE))
                            .tip =
                    point(1);
        } else if (text.take(TEXT)) {
            text(point(1), text.group(3).isEmpty(), text.bracketed());
            if (!text.skipSpace().take(";")) {
                throw text.fault("a `;` is missing before " + text.ahead() + ". " + ADVICE);
            }
        } else {
            throw text.fault(text.ahead() + " is nothing that the designer writes. " + ADVICE);
        }
    }

    private double number(int group) {
        return Double.parseDouble(text.group(group));
    }

    private Point point(int group) {
        return new Point(number(group), number(group + 1));
    }

    private Optional<Arrow> last() {
        return arrows.isEmpty() ? Optional.empty() : Optional.of(arrows.get(arrows.size() - 1));
    }

    private void add(WallaceStroke stroke) {
        arrows.add(new Arrow(text.line(), stroke));
        Limit.TRANSITIONS.check(arrows.size());
    }

    private Optional<Drawing.Node> stateAt(Point centre) {
        return circles.around(centre, 0, TOLERANCE).stream().findFirst().map(circle -> drawing.node(circle.id()));
    }

    private void circle(Point centre, double radius) {
        if (radius == ACCEPTING_RADIUS) {
            stateAt(centre).orElseThrow(() -> text.fault("this inner circle is in no state. " + ADVICE)).accepting =
                    true;
        } else if (radius != RADIUS) {
            throw text.fault("the designer draws no circle of this size. " + ADVICE);
        } else if (!circles.around(centre, 0, LEAST_SEPARATION).isEmpty()) {
            throw text.fault("this state lies on top of another. Drag them apart in the designer, and export again.");
        } else {
            Circle circle = new Circle("s" + states++, centre);
            circles.add(circle);
            Drawing.Node node = drawing.node(circle.id());
            node.name = "";
            node.position = Point.of(centre.x() * PIXELS, 0 - centre.y() * PIXELS);
        }
    }

    private void text(Point point, boolean isCentred, String tex) {
        Optional<Drawing.Node> named = stateAt(point).filter(node -> isCentred && node.name.isEmpty());
        Optional<Arrow> labelled = last().filter(arrow -> arrow.label.isEmpty() && isBeside(point, tex, arrow.stroke));
        if (named.isPresent()) {
            named.get().name = document.macros.name(tex, text);
            named.get().remark(named.get().name);
        } else if (labelled.isPresent()) {
            labelled.get().label = document.macros.label(tex, text);
            labelled.get().labelFollowsTip = labelled.get().tip != null;
        } else {
            sketch.addProse(document.macros.name(tex, text));
        }
    }

    /** A label stands at the middle of a link or the tail of a start arrow, and off it by up to half its width. */
    private static boolean isBeside(Point point, String tex, WallaceStroke stroke) {
        double reach = RADIUS + tex.length();
        return point.distanceTo(stroke.middle()) <= reach
                || (stroke.straight() && point.distanceTo(stroke.first().point()) <= reach);
    }

    private void join(Arrow arrow) {
        if (arrow.tip == null) {
            throw arrow.fault("this line has no arrow tip.");
        }
        WallaceStroke stroke = arrow.stroke;
        boolean forwards = arrow.tip.distanceTo(stroke.last().point())
                <= arrow.tip.distanceTo(stroke.first().point());
        End tail = forwards ? stroke.first() : stroke.last();
        End head = forwards ? stroke.last() : stroke.first();
        if (!(arrow.tip.distanceTo(head.point()) <= TOLERANCE)) {
            throw arrow.fault("the tip that follows this line is at neither of its ends.");
        }
        Circle to = circleAt(head, true).orElseThrow(() -> arrow.fault("this arrow points at no single state."));
        // A start arrow may begin on a circle by chance, so only a move's label excuses a tail that is not aimed at it.
        Optional<Circle> from = circleAt(tail, !stroke.straight() || arrow.labelFollowsTip);
        if (from.isPresent()) {
            drawing.edge(from.get().id(), arrow.label, to.id());
        } else {
            start(arrow, tail, to);
        }
    }

    private Optional<Circle> circleAt(End end, boolean touchingSuffices) {
        List<Circle> touched = circles.around(end.point(), RADIUS - TOLERANCE, RADIUS + TOLERANCE);
        List<Circle> aimedAt = touched.stream()
                .filter(circle -> circle.centre().distanceTo(end.aim()) <= 2 * TOLERANCE)
                .toList();
        List<Circle> fitting = aimedAt.isEmpty() && touchingSuffices ? touched : aimedAt;
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private void start(Arrow arrow, End tail, Circle to) {
        boolean isPlain = arrow.label.isEmpty() || Drawing.saysEntry(arrow.label);
        if (!arrow.stroke.straight() || (arrow.labelFollowsTip && !isPlain)) {
            throw arrow.fault("this arrow" + (isPlain ? "" : ", labelled " + Text.quote(arrow.label) + ",")
                    + " comes from no single state.");
        }
        if (circles.around(tail.point(), 0, RADIUS + TOLERANCE).stream().anyMatch(circle -> !circle.equals(to))) {
            throw UnreadableException.onLine(
                    arrow.line,
                    "this arrow begins on a state, but not as a move does. If it is the start arrow, drag its tail to"
                            + " an empty place in the designer, and export again.");
        }
        if (!isPlain) {
            sketch.note(Drawing.labelOfMark(arrow.line, arrow.label));
        }
        drawing.node(to.id()).initial = true;
    }
}
