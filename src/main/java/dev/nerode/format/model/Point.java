package dev.nerode.format.model;

import java.util.Optional;

/** A place in a diagram, in pixels, with y growing downwards. */
public record Point(double x, double y) {
    private static final double FARTHEST = 1e6;

    /** Empty unless both are sensible coordinates. */
    public static Optional<Point> of(double x, double y) {
        return Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST ? Optional.of(new Point(x, y)) : Optional.empty();
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The point at {@code distance} from this one in the direction of {@code other}. */
    public Point towards(Point other, double distance) {
        return plus(other.minus(this).times(distance / Math.max(distanceTo(other), 1e-9)));
    }

    public Point atAngle(double radians, double distance) {
        return new Point(x + distance * Math.cos(radians), y + distance * Math.sin(radians));
    }
}
