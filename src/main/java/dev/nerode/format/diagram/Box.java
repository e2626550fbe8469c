package dev.nerode.format.diagram;

import dev.nerode.format.model.Point;
import java.util.stream.Stream;

/** An upright rectangle, with y growing downwards. */
public record Box(double left, double top, double right, double bottom) {
    static Box around(Point centre, double halfWidth, double halfHeight) {
        return new Box(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    /** There is at least one point. */
    static Box of(Stream<Point> points) {
        return points.map(point -> around(point, 0, 0)).reduce(Box::with).orElseThrow();
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Box padded(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** Zero for a point inside. */
    double distanceTo(Point point) {
        double x = Math.max(0, Math.max(left - point.x(), point.x() - right));
        double y = Math.max(0, Math.max(top - point.y(), point.y() - bottom));
        return Math.sqrt(x * x + y * y);
    }
}
