package dev.nerode.format.diagram;

import com.google.errorprone.annotations.FormatMethod;
import dev.nerode.format.maths.Atom;
import dev.nerode.format.maths.Formula;
import dev.nerode.format.model.Point;
import dev.nerode.format.text.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a {@link Scene} for a page, whose style sheet gives it its colours and fonts. */
public final class SceneSvg {
    /** The style sheet has this many tints for classes. Further classes repeat them, and differ by their badges. */
    public static final int TINTS = 6;

    /** From the middle of a line down to its baseline, in ems. */
    private static final double BASELINE = 0.27;

    private final StringBuilder svg = new StringBuilder();

    private SceneSvg() {}

    public static String write(Scene scene) {
        return new SceneSvg().draw(scene);
    }

    private String draw(Scene scene) {
        Box frame = scene.frame;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"scene\" role=\"img\" aria-label=\"State diagram with"
                        + " %d state%s\" viewBox=\"%.1f %.1f %.1f %.1f\" width=\"%.0f\" height=\"%.0f\""
                        + " text-anchor=\"middle\">",
                scene.states.size(),
                scene.states.size() == 1 ? "" : "s",
                frame.left(),
                frame.top(),
                frame.width(),
                frame.height(),
                frame.width(),
                frame.height());
        scene.regions.forEach(region -> drawBox(region.isPart() ? "part" : "piece", region.box(), 16));
        scene.arrows.forEach(this::drawArrow);
        scene.states.forEach(state -> drawState(state, scene.radius));
        for (Scene.Link arrow : scene.arrows) {
            arrow.caption().ifPresent(caption -> {
                add("<g class=\"label%s\">", arrow.stressed() ? " stressed" : "");
                drawFormula(caption.label(), caption.box().centre(), Scene.EM);
                add("</g>");
            });
        }
        return svg.append("</svg>").toString();
    }

    private void drawBox(String kind, Box box, double rounding) {
        add(
                "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.0f\"/>",
                kind, box.left(), box.top(), box.width(), box.height(), rounding);
    }

    private void drawArrow(Scene.Link arrow) {
        add("<g class=\"arrow%s\">%s</g>", arrow.stressed() ? " stressed" : "", SvgWriter.arrow(arrow.curve()));
    }

    private void drawState(Scene.Disc state, double radius) {
        add(
                "<g class=\"state%s%s\" data-name=\"%s\">",
                switch (state.mark()) {
                    case LIT -> " lit";
                    case FRESH -> " fresh";
                    case NONE -> "";
                },
                state.group() < 0 ? "" : " tint-" + state.group() % TINTS,
                Xml.escape(state.name()));
        for (int ring = 0; ring < (state.accepting() ? 2 : 1); ring++) {
            add(
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>",
                    state.centre().x(), state.centre().y(), radius - 4.5 * ring);
        }
        drawFormula(state.label(), state.centre(), Scene.EM * Scene.sizeOf(state.label()));
        state.badge().ifPresent(badge -> {
            add("<g class=\"class-name\">");
            drawBox("tag", badge.box(), 6);
            drawFormula(badge.label(), badge.box().centre(), Scene.EM * Atom.SMALL);
            add("</g>");
        });
        add("</g>");
    }

    /** A column cannot stand inside a line of text, so what lies between columns is set piece by piece. */
    private void drawFormula(Formula formula, Point centre, double size) {
        double left = centre.x() - size * formula.width() / 2;
        List<Atom> line = new ArrayList<>();
        for (Atom atom : formula.atoms()) {
            if (atom.kind() == Atom.Kind.COLUMN) {
                left = drawLine(line, left, centre.y(), size);
                line.clear();
                left = drawColumn(atom, left, centre.y(), size);
            } else {
                line.add(atom);
            }
        }
        drawLine(line, left, centre.y(), size);
    }

    /** Returns where the line ends. */
    private double drawLine(List<Atom> atoms, double left, double middle, double size) {
        double width = size * new Formula(atoms).width();
        if (!atoms.isEmpty()) {
            add("<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\">", left + width / 2, middle + BASELINE * size, size);
            drawAtoms(atoms, size, 0, 0);
            add("</text>");
        }
        return left + width;
    }

    /** {@code level} is how far below the baseline these stand, and {@code pen} how far the last one did. */
    private double drawAtoms(List<Atom> atoms, double size, double level, double pen) {
        double at = pen;
        for (Atom atom : atoms) {
            if (atom.kind() == Atom.Kind.SUBSCRIPT || atom.kind() == Atom.Kind.SUPERSCRIPT) {
                double shift = atom.kind() == Atom.Kind.SUBSCRIPT ? 0.2 : -0.4;
                at = drawAtoms(atom.parts(), size * Atom.SMALL, level + shift * size, at);
                continue;
            }
            String text = Xml.escape(atom.text());
            add(
                    "<tspan class=\"%s\" dy=\"%.1f\" font-size=\"%.1f\">%s</tspan>",
                    atom.kind().name().toLowerCase(Locale.ROOT),
                    level - at,
                    size,
                    atom.kind() == Atom.Kind.OPERATOR ? " " + text + " " : text.equals(",") ? ", " : text);
            at = level;
        }
        return at;
    }

    private double drawColumn(Atom column, double left, double middle, double size) {
        double width = size * column.width();
        double row = size * Atom.SMALL;
        double height = row * column.parts().size();
        for (int i = 0; i < column.parts().size(); i++) {
            Atom entry = column.parts().get(i);
            drawLine(
                    List.of(entry),
                    left + (width - row * entry.width()) / 2,
                    middle - height / 2 + row * (i + 0.5),
                    row);
        }
        add(
                "<path class=\"brackets\" d=\"M%.1f,%.1fh-3v%.1fh3m%.1f,0h3v%.1fh-3\"/>",
                left + 5, middle - height / 2 - 2, height + 2, width - 10, -height - 2);
        return left + width;
    }

    @FormatMethod
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
