package dev.nerode.format.read.picture;

import dev.nerode.format.model.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The circles of Evan Wallace's designer, filed by square so that finding those near a point takes constant time. */
final class WallaceCircles {
    static final double RADIUS = 3;

    /** The farthest that a search reaches. */
    private static final double SQUARE = 4;

    record Circle(String id, Point centre) {}

    private final Map<Long, List<Circle>> squares = new HashMap<>();

    void add(Circle circle) {
        squares.computeIfAbsent(square(circle.centre(), 0, 0), key -> new ArrayList<>())
                .add(circle);
    }

    /** The circles whose centres are between {@code least} and {@code most} from the point. */
    List<Circle> around(Point point, double least, double most) {
        List<Circle> found = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            for (Circle circle : squares.getOrDefault(square(point, i % 3 - 1, i / 3 - 1), List.of())) {
                double distance = circle.centre().distanceTo(point);
                if (distance >= least && distance <= most) {
                    found.add(circle);
                }
            }
        }
        return found;
    }

    private static long square(Point point, int right, int up) {
        return (((long) Math.floor(point.x() / SQUARE) + right) << 32) + (long) Math.floor(point.y() / SQUARE) + up;
    }
}
