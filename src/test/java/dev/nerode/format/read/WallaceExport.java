package dev.nerode.format.read;

import dev.nerode.format.model.Point;
import java.util.Locale;

/** Draws with the geometry of Evan Wallace's designer, in the units of its LaTeX. */
final class WallaceExport {
    private final StringBuilder tex = new StringBuilder("\\begin{tikzpicture}[scale=0.2]\n");

    WallaceExport state(Point centre, String name, boolean accepting) {
        tex.append("\\draw [black] " + at(centre) + " circle (3);\n");
        text(centre, "", name);
        tex.append(accepting ? "\\draw [black] " + at(centre) + " circle (2.4);\n" : "");
        return this;
    }

    WallaceExport start(Point tail, Point state, String label) {
        Point tip = state.towards(tail, 3);
        tex.append("\\draw [black] " + at(tail) + " -- " + at(tip) + ";\n");
        return text(tail, "[left] ", label).tip(tip);
    }

    WallaceExport line(Point from, String label, Point to) {
        Point tip = to.towards(from, 3);
        tex.append("\\draw [black] " + at(from.towards(to, 3)) + " -- " + at(tip) + ";\n");
        return tip(tip).text(from.plus(to).times(0.5), "[above] ", label);
    }

    /** An arc that turns through {@code turn} radians from centre to centre, anticlockwise if that is positive. */
    WallaceExport curve(Point from, String label, Point to, double turn) {
        double radius = Math.abs(from.distanceTo(to) / 2 / Math.sin(turn / 2));
        double chord = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double leaving = chord - turn / 2 - Math.copySign(Math.PI / 2, turn);
        Point centre = from.atAngle(leaving, -radius);
        double tail = leaving + Math.copySign(3 / radius, turn);
        double tip = leaving + turn - Math.copySign(3 / radius, turn);
        return arc(centre, radius, tail, tip)
                .tip(centre.atAngle(tip, radius))
                .text(centre.atAngle(leaving + turn / 2, radius + 1), "[below] ", label);
    }

    WallaceExport loop(Point state, String label, double angle) {
        Point centre = state.atAngle(angle, 4.5);
        return arc(centre, 2.25, angle + 0.8 * Math.PI, angle - 0.8 * Math.PI)
                .text(centre.atAngle(angle, 2.75), "[above] ", label)
                .tip(centre.atAngle(angle - 0.8 * Math.PI, 2.25));
    }

    /** Every arc is written clockwise, whichever end has the tip. */
    private WallaceExport arc(Point centre, double radius, double one, double other) {
        tex.append(String.format(
                Locale.ROOT,
                "\\draw [black] %s arc (%.5f:%.5f:%.3f);\n",
                at(centre.atAngle(Math.max(one, other), radius)),
                Math.toDegrees(Math.max(one, other)),
                Math.toDegrees(Math.min(one, other)),
                radius));
        return this;
    }

    private WallaceExport tip(Point tip) {
        tex.append(
                "\\fill [black] " + at(tip) + " -- " + at(tip.atAngle(0, 1)) + " -- " + at(tip.atAngle(1, 1)) + ";\n");
        return this;
    }

    private WallaceExport text(Point point, String side, String text) {
        if (!text.isEmpty()) {
            tex.append("\\draw " + at(point) + " node " + side + "{$" + text.replace(" ", "\\mbox{ }") + "$};\n");
        }
        return this;
    }

    private static String at(Point point) {
        return String.format(Locale.ROOT, "(%.2f,%.2f)", point.x(), point.y());
    }

    @Override
    public String toString() {
        return tex + "\\end{tikzpicture}\n";
    }
}
