package dev.nerode.format.diagram;

import dev.nerode.format.model.Point;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;

/** A cubic Bézier curve from the rim of one state to the rim of another. */
final class Curve {
    private static final int SEGMENTS = 14;
    private static final double LOOP_REACH = 44;
    private static final double ENTRY_LENGTH = 30;

    final Point start;
    final Point firstControl;
    final Point secondControl;
    final Point end;
    private final List<Point> samples;

    private Curve(Point start, Point firstControl, Point secondControl, Point end) {
        this.start = start;
        this.firstControl = firstControl;
        this.secondControl = secondControl;
        this.end = end;
        this.samples = IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(i -> at((double) i / SEGMENTS))
                .toList();
    }

    /** Leaves at {@code bend} radians to the left of the straight line, and arrives likewise. */
    static Curve arc(Point from, Point to, double bend, double radius) {
        double direction = Math.atan2(to.y() - from.y(), to.x() - from.x());
        Point start = from.atAngle(direction - bend, radius);
        Point end = to.atAngle(direction + Math.PI + bend, radius);
        double reach = start.distanceTo(end) * (1 + Math.abs(bend) / 6) / 3;
        return new Curve(
                start, start.atAngle(direction - bend, reach), end.atAngle(direction + Math.PI + bend, reach), end);
    }

    /** Leaves the state at {@code from} towards one point, and reaches the state at {@code to} from another. */
    static Curve steered(Point from, Point first, Point second, Point to, double radius) {
        return new Curve(from.towards(first, radius), first, second, to.towards(second, radius));
    }

    static Curve loop(Point centre, double angle, double radius) {
        double spread = 9 / radius;
        Point start = centre.atAngle(angle - spread, radius);
        Point end = centre.atAngle(angle + spread, radius);
        return new Curve(start, start.atAngle(angle - 0.45, LOOP_REACH), end.atAngle(angle + 0.45, LOOP_REACH), end);
    }

    /** The short arrow that marks an initial state. */
    static Curve entry(Point centre, double angle, double radius) {
        Point start = centre.atAngle(angle, radius + ENTRY_LENGTH);
        Point end = centre.atAngle(angle, radius);
        return new Curve(start, start.towards(end, ENTRY_LENGTH / 3), end.towards(start, ENTRY_LENGTH / 3), end);
    }

    /** Where a label goes first: outside an arc, and above a straight arrow. It is 1 for the left, and -1 for the right. */
    int outerSide() {
        Point bulge = at(0.5).minus(start.plus(end).times(0.5)).plus(new Point(0.05, -0.5));
        Point left = leftAt(0.5);
        return bulge.x() * left.x() + bulge.y() * left.y() >= 0 ? 1 : -1;
    }

    /** The centre of a label of that size which stands clear of the curve at {@code t}, on that side. */
    Point beside(double t, int side, double halfWidth, double halfHeight) {
        Point away = leftAt(t).times(side);
        return at(t).plus(away.times(4 + Math.abs(away.x()) * halfWidth + Math.abs(away.y()) * halfHeight));
    }

    Curve shifted(Point by) {
        return new Curve(start.plus(by), firstControl.plus(by), secondControl.plus(by), end.plus(by));
    }

    Point at(double t) {
        double u = 1 - t;
        return start.times(u * u * u)
                .plus(firstControl.times(3 * u * u * t))
                .plus(secondControl.times(3 * u * t * t))
                .plus(end.times(t * t * t));
    }

    /** The unit vector pointing to the left of travel. */
    Point leftAt(double t) {
        Point ahead = new Point(0, 0).towards(at(t + 0.01).minus(at(t - 0.01)), 1);
        return new Point(ahead.y(), -ahead.x());
    }

    List<Point> samples() {
        return samples;
    }

    double distanceTo(Point point) {
        double least = Double.MAX_VALUE;
        for (int i = 0; i < SEGMENTS; i++) {
            Point a = samples.get(i);
            Point b = samples.get(i + 1);
            least = Math.min(least, Line2D.ptSegDistSq(a.x(), a.y(), b.x(), b.y(), point.x(), point.y()));
        }
        return Math.sqrt(least);
    }

    /** How much the two get in each other's way: a little for a crossing, much for running side by side. */
    double clashWith(Curve other) {
        Point middle = samples.get(SEGMENTS / 2);
        Point otherMiddle = other.samples.get(SEGMENTS / 2);
        if (middle.distanceTo(otherMiddle) > middle.distanceTo(start) + otherMiddle.distanceTo(other.start) + 10) {
            return 0;
        }
        double clash =
                end.distanceTo(other.end) < 9 || end.distanceTo(other.start) < 7 || start.distanceTo(other.end) < 7
                        ? 1.5
                        : 0;
        for (int i = 0; i < SEGMENTS; i++) {
            clash += other.distanceTo(samples.get(i)) < 7 ? 0.5 : 0;
            clash += other.crosses(samples.get(i), samples.get(i + 1)) ? 1 : 0;
        }
        return clash;
    }

    private boolean crosses(Point p, Point q) {
        for (int i = 0; i < SEGMENTS; i++) {
            Point a = samples.get(i);
            Point b = samples.get(i + 1);
            if (Line2D.linesIntersect(p.x(), p.y(), q.x(), q.y(), a.x(), a.y(), b.x(), b.y())) {
                return true;
            }
        }
        return false;
    }
}
