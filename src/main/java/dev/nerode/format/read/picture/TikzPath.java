package dev.nerode.format.read.picture;

import dev.nerode.format.read.picture.TikzNodes.Place;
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
 * One TikZ path, up to its semicolon. Each {@code edge} is an arrow of its own and leaves the path where it was. Other
 * lines move the path on, run through bare points to the next node, and share one pair of tips.
 */
final class TikzPath {
    static final String ADVICE = "Write a move as `\\path[->] (p) edge node {a} (q);`.";

    private static final Pattern LINE = Pattern.compile("--|-\\||\\|-|to(?![a-z])");
    private static final Pattern CONTROLS = Pattern.compile("\\.\\.\\s*+controls");

    /** Braces around part of a path change nothing, unless they open with options or hold what looks like a label. */
    private static final Pattern GROUP = Pattern.compile("\\{(?=\\s*+(?:\\(|node|edge))");

    private static final Pattern ITSELF = Pattern.compile("\\(\\s*+\\)");

    /** A line between two places, and its labels as they are shown. */
    private record Line(int number, Place from, Place to, TikzOptions options, List<String> labels) {}

    private final TikzDocument document;
    private final PictureText text;
    private final TikzNodes nodes;
    private final Drawing drawing;
    private final Sketch sketch;
    private final TikzOptions options;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Place current;

    /** Where the next edge begins, which is a node that was just made or else the current place. */
    private @Nullable Place source;

    /** Whether the path stands at the end of its last line. */
    private boolean afterLine;

    private int groups;

    TikzPath(TikzDocument document, TikzNodes nodes, Drawing drawing, Sketch sketch, TikzOptions options) {
        this.document = document;
        this.text = document.text;
        this.nodes = nodes;
        this.drawing = drawing;
        this.sketch = sketch;
        this.options = options;
    }

    void read() {
        while (!text.skipSpace().take(";")) {
            operation();
        }
        if (groups > 0) {
            throw text.fault("a `{` in this path is never closed. Add its `}` before the `;`.");
        }
        options.labels.forEach(label -> sketch.addProse(document.macros.name(label, text)));
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            TikzOptions own = line.options();
            own.drawn = options.drawn;
            own.tipAtStart &= i == 0;
            own.tipAtEnd &= i == lines.size() - 1;
            draw(line);
        }
    }

    private void operation() {
        if (text.at("[")) {
            document.styles.takeOptions(options);
            if (!lines.isEmpty()) {
                TikzOptions last = lines.get(lines.size() - 1).options();
                last.tipAtStart = options.tipAtStart;
                last.tipAtEnd = options.tipAtEnd;
            }
        } else if (text.at("(") || text.at("+")) {
            moveTo(nodes.place(options.inherited()));
            afterLine = false;
        } else if (text.take(GROUP)) {
            Limit.NESTING.check(++groups);
        } else if (groups > 0 && text.take("}")) {
            groups--;
        } else if (text.take("node")) {
            node(false);
        } else if (text.take("coordinate")) {
            node(true);
        } else if (source != null && text.take("edge")) {
            draw(line(source, "every edge"));
            afterLine = false;
        } else if (text.take(LINE)) {
            lineOn(text.group(0).equals("to") ? "every to" : "");
        } else if (text.take(CONTROLS)) {
            do {
                nodes.place(options);
            } while (text.skipSpace().take("and"));
            if (!text.take("..")) {
                throw text.fault("the control points of a curve should end in `..`. " + ADVICE);
            }
            lineOn("");
        } else if (text.atEnd() || (text.at("\\") && !text.at("\\foreach"))) {
            throw text.fault("a `;` is missing before " + text.ahead() + ". End each node and path with one.");
        } else {
            throw text.fault(text.ahead() + " cannot be read as part of an automaton. Draw a state as"
                    + " `\\node[state] (p) {$p$};`. " + ADVICE);
        }
    }

    private void moveTo(Place place) {
        current = place;
        source = place;
    }

    private void node(boolean isCoordinate) {
        TikzOptions own = options.inherited();
        own.coordinate = isCoordinate;
        document.styles.applyStyle("every node", own);
        TikzNodes.Typed typed = nodes.read(own);
        boolean isText = !own.coordinate && !own.state && !own.initial && !own.accepting;
        boolean isAtPoint = current != null && !current.isNode() && own.name.isEmpty();
        if (isText && afterLine && (own.along || isAtPoint)) {
            lines.get(lines.size() - 1).labels().add(document.macros.label(typed.tex(), text));
        } else if (!(isText && isAtPoint && text.skipSpace().at(LINE) && saysStart(typed))) {
            source = nodes.add(typed, Optional.ofNullable(current).map(Place::point));
        }
    }

    private boolean saysStart(TikzNodes.Typed typed) {
        return Drawing.saysEntry(document.macros.name(typed.tex(), text));
    }

    private void lineOn(String style) {
        Line line = line(current == null ? Place.NOWHERE : current, style);
        if (afterLine && !line.from().isNode()) {
            Line before = lines.remove(lines.size() - 1);
            before.labels().addAll(line.labels());
            line = new Line(before.number(), before.from(), line.to(), line.options(), before.labels());
        }
        lines.add(line);
        Limit.TRANSITIONS.check(lines.size());
        moveTo(line.to());
        afterLine = true;
    }

    /** Reads the options, the labels and the target that follow {@code edge}, {@code to} or {@code --}. */
    private Line line(Place from, String style) {
        int number = text.line();
        TikzOptions own = options.inherited();
        own.drawn = true;
        own.loop = options.loop;
        document.styles.applyStyle(style, own);
        List<String> labels = new ArrayList<>();
        document.styles.takeOptions(own);
        while (text.take("node")) {
            labels.add(label());
            document.styles.takeOptions(own);
        }
        own.labels.forEach(label -> labels.add(document.macros.label(label, text)));
        Place to = text.take(ITSELF) ? from : nodes.place(own);
        if (own.loop && !style.isEmpty() && !to.equals(from)) {
            sketch.note("On line " + number + ", the arrow from " + Text.quote(from.name()) + " to "
                    + Text.quote(to.name()) + " has the option `loop`, so TikZ draws it as a loop on "
                    + Text.quote(from.name()) + ". It was read as drawn.");
            to = from;
        }
        return new Line(number, from, to, own, labels);
    }

    private String label() {
        TikzNodes.Typed typed = nodes.read(new TikzOptions());
        TikzOptions own = typed.options();
        if (own.state || own.initial || own.accepting) {
            throw text.fault("a state stands where the label of an arrow should. Give it a `\\node` of its own.");
        }
        own.labels.forEach(remark -> sketch.addProse(document.macros.name(remark, text)));
        return document.macros.label(typed.tex(), text);
    }

    private void draw(Line line) {
        TikzOptions own = line.options();
        List<String> labels =
                line.labels().stream().filter(label -> !label.isBlank()).toList();
        if (!own.drawn || own.transparent) {
            labels.forEach(label -> sketch.note(Drawing.labelOfNothing(line.number(), label)));
        } else if (!line.from().isNode() || !line.to().isNode()) {
            drawLoose(line, labels);
        } else {
            if (!own.tipAtStart && !own.tipAtEnd && !line.from().equals(line.to())) {
                sketch.note(Drawing.withoutTip(
                        line.number(), line.from().name(), line.to().name()));
            }
            for (String label : labels.isEmpty() ? List.of("") : labels) {
                if (own.tipAtEnd || !own.tipAtStart) {
                    drawing.edge(line.from().id(), label, line.to().id());
                }
                if (own.tipAtStart) {
                    drawing.edge(line.to().id(), label, line.from().id());
                }
            }
        }
    }

    /** A line with an end at no node can only mark a state as initial or accepting. */
    private void drawLoose(Line line, List<String> labels) {
        TikzOptions own = line.options();
        Place tail = own.tipAtEnd ? line.from() : line.to();
        Place tip = own.tipAtEnd ? line.to() : line.from();
        for (String label : labels) {
            if (!Drawing.saysStart(label)) {
                throw UnreadableException.onLine(
                        line.number(),
                        "the line labelled " + Text.quote(label) + " does not join two named nodes. " + ADVICE);
            }
        }
        if (own.tipAtStart == own.tipAtEnd || (!tail.isNode() && !tip.isNode())) {
            sketch.note("On line " + line.number() + ", a line is no arrow to or from a state, so it was not read.");
        } else if (tip.isNode()) {
            drawing.edge(nodes.marker(tail), "", tip.id());
        } else {
            drawing.edge(tail.id(), "", nodes.marker(tip));
            sketch.note("On line " + line.number() + ", an arrow leaves " + Text.quote(tail.name())
                    + " for no state, so it was read as the mark of an accepting state.");
        }
    }
}
