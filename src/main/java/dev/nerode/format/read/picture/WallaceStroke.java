package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;

/** The line or arc of an arrow in Evan Wallace's designer. */
record WallaceStroke(End first, End last, Point middle, boolean straight) {
    private static final double LOOP_RADIUS = 0.75 * WallaceCircles.RADIUS;
    private static final double LOOP_DEGREES = 288;

    /** Where a stroke stops, and where the designer has the centre of the state there. */
    record End(Point point, Point aim) {}

    static WallaceStroke line(Point from, Point to) {
        return new WallaceStroke(
                new End(from, from.towards(to, -WallaceCircles.RADIUS)),
                new End(to, to.towards(from, -WallaceCircles.RADIUS)),
                from.plus(to).times(0.5),
                true);
    }

    /** A link would run on through the centres of its states. A loop stands on its state, two of its radii away. */
    static WallaceStroke arc(Point start, double fromDegrees, double toDegrees, double radius) {
        double from = Math.toRadians(fromDegrees);
        double to = Math.toRadians(toDegrees);
        Point centre = start.atAngle(from, -radius);
        double halfway = (from + to) / 2;
        boolean isLoop =
                Math.abs(radius - LOOP_RADIUS) < 0.01 && Math.abs(Math.abs(toDegrees - fromDegrees) - LOOP_DEGREES) < 1;
        Point base = centre.atAngle(halfway, -2 * radius);
        double beyond = Math.copySign(WallaceCircles.RADIUS / radius, to - from);
        return new WallaceStroke(
                new End(start, isLoop ? base : centre.atAngle(from - beyond, radius)),
                new End(centre.atAngle(to, radius), isLoop ? base : centre.atAngle(to + beyond, radius)),
                centre.atAngle(halfway, radius),
                false);
    }
}
