package dev.nerode.grading.similarity;

import dev.nerode.format.model.Point;

/** A place in a diagram, or the offset between two, in whole pixels. The order is from left to right. */
record Spot(int x, int y) implements Comparable<Spot> {

    /** The small bias keeps a half from rounding either way after a shift. */
    static Spot of(Point point) {
        return new Spot((int) Math.round(point.x() + 1e-4), (int) Math.round(point.y() + 1e-4));
    }

    Spot plus(Spot other) {
        return new Spot(x + other.x, y + other.y);
    }

    Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y);
    }

    double distanceTo(Spot other) {
        double across = x - other.x;
        double down = y - other.y;
        return Math.sqrt(across * across + down * down);
    }

    @Override
    public int compareTo(Spot other) {
        return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }
}
