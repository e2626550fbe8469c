package dev.nerode.format.diagram;

import com.google.errorprone.annotations.FormatMethod;
import dev.nerode.format.model.Point;
import java.util.Locale;

/** Draws a {@link Scene} with TikZ. Highlights are heavier as well as coloured, so that they survive a grey printer. */
public final class SceneTikz {
    /** The styles that a picture uses. They go in a document once. */
    public static final String STYLES = """
            \\definecolor{accent}{HTML}{2B50AA}
            \\definecolor{tint0}{HTML}{CFE0FB}
            \\definecolor{tint1}{HTML}{FBE98F}
            \\definecolor{tint2}{HTML}{BFE8CB}
            \\definecolor{tint3}{HTML}{E3CFF5}
            \\definecolor{tint4}{HTML}{B5EAF0}
            \\definecolor{tint5}{HTML}{DCDAD3}
            \\tikzset{
              scene/.style={>=stealth, line width=0.5pt, font=\\footnotesize, inner sep=0pt},
              stressed/.style={accent, line width=1.2pt},
              fresh/.style={draw=accent, line width=1pt},
              lit/.style={draw=accent, fill=accent!18, line width=1.5pt},
              piece/.style={draw=accent!60, fill=accent!6, rounded corners=6pt},
              part/.style={draw=black!45, dashed, rounded corners=6pt},
              tag/.style={draw=black!60, line width=0.3pt, rounded corners=2pt}}
            """;

    /** The points on paper for one unit of a scene. */
    public static final double POINTS = 0.42;

    private final StringBuilder tex = new StringBuilder();
    private final Scene scene;

    private SceneTikz(Scene scene) {
        this.scene = scene;
    }

    public static String write(Scene scene) {
        return new SceneTikz(scene).draw();
    }

    private String draw() {
        add("\\begin{tikzpicture}[scene, x=%.2fpt, y=-%.2fpt]\n", POINTS, POINTS);
        add("  \\useasboundingbox %s;\n", rectangle(scene.frame));
        scene.regions.forEach(
                region -> add("  \\path[%s] %s;\n", region.isPart() ? "part" : "piece", rectangle(region.box())));
        for (Scene.Link arrow : scene.arrows) {
            Curve curve = arrow.curve();
            add(
                    "  \\draw[->%s] %s .. controls %s and %s .. %s;\n",
                    arrow.stressed() ? ", stressed" : "",
                    at(curve.start),
                    at(curve.firstControl),
                    at(curve.secondControl),
                    at(curve.end));
            // TikZ puts the head at the last point of a path, so the label is no part of it.
            arrow.caption()
                    .ifPresent(caption -> add(
                            "  \\node%s at %s {%s};\n",
                            arrow.stressed() ? "[stressed]" : "",
                            at(caption.box().centre()),
                            caption.label().tex()));
        }
        scene.states.forEach(this::drawState);
        return tex.append("\\end{tikzpicture}").toString();
    }

    private void drawState(Scene.Disc state) {
        String tint = "fill=tint" + state.group() % SceneSvg.TINTS;
        add(
                "  \\draw[%s%s] %s circle (%.1fpt) node[scale=%.2f] {%s};\n",
                switch (state.mark()) {
                    case LIT -> "lit";
                    case FRESH -> "fresh";
                    case NONE -> "black";
                },
                state.group() < 0 ? "" : ", " + tint,
                at(state.centre()),
                POINTS * scene.radius,
                Scene.sizeOf(state.label()),
                state.label().tex());
        if (state.accepting()) {
            add("  \\draw %s circle (%.1fpt);\n", at(state.centre()), POINTS * (scene.radius - 4.5));
        }
        state.badge()
                .ifPresent(badge -> add(
                        "  \\path[tag, %s] %s %s node[scale=0.72] {%s};\n",
                        tint,
                        rectangle(badge.box()),
                        at(badge.box().centre()),
                        badge.label().tex()));
    }

    private String rectangle(Box box) {
        return at(new Point(box.left(), box.top())) + " rectangle " + at(new Point(box.right(), box.bottom()));
    }

    /** From the frame's corner, since TeX's numbers are small. */
    private String at(Point point) {
        return String.format(Locale.ROOT, "(%.1f,%.1f)", point.x() - scene.frame.left(), point.y() - scene.frame.top());
    }

    @FormatMethod
    private void add(String format, Object... values) {
        tex.append(String.format(Locale.ROOT, format, values));
    }
}
