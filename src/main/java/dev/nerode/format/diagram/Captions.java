package dev.nerode.format.diagram;

import dev.nerode.format.maths.Formula;
import dev.nerode.format.model.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds room in a {@link Scene} for labels and badges, one after another. Each takes the candidate that is least in the
 * way. They are measured as rectangles, since a regex is much wider than it is tall.
 */
final class Captions {
    private static final double[] ALONG = {0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76};
    private static final int SAMPLES = 40;
    private static final double BADGE = 0.72;

    /** In twelfths of a turn, clockwise from the right, in order of preference. */
    private static final int[] BADGE_SIDES = {10, 2, 8, 4, 11, 1, 9, 3, 7, 5, 0, 6};

    private record Trace(Curve curve, Box bounds, List<Point> points) {}

    private final double radius;
    private final Collection<Point> centres;
    private final List<Trace> traces;
    private final List<Box> taken = new ArrayList<>();

    Captions(Collection<Point> centres, double radius, Collection<Curve> curves) {
        this.radius = radius;
        this.centres = centres;
        this.traces = curves.stream()
                .map(curve -> new Trace(
                        curve,
                        Box.of(curve.samples().stream()).padded(20),
                        IntStream.rangeClosed(0, SAMPLES)
                                .mapToObj(i -> curve.at((double) i / SAMPLES))
                                .toList()))
                .toList();
    }

    Box beside(Curve curve, Formula label) {
        double halfWidth = Scene.EM * label.width() / 2 + 2;
        double halfHeight = Scene.EM * label.height() * 0.45;
        int outer = curve.outerSide();
        List<Box> candidates = new ArrayList<>();
        for (double along : ALONG) {
            for (int side : List.of(outer, -outer)) {
                candidates.add(Box.around(curve.beside(along, side, halfWidth, halfHeight), halfWidth, halfHeight));
            }
        }
        return take(Diagram.cheapest(candidates, 0.6, box -> amongStates(box) + amongTheRest(box, List.of(curve))));
    }

    Box onRim(Point centre, Formula label) {
        List<Box> candidates = IntStream.of(BADGE_SIDES)
                .mapToObj(side -> Box.around(
                        centre.atAngle(side * Math.PI / 6, radius + 11),
                        BADGE * Scene.EM * label.width() / 2 + 4,
                        BADGE * Scene.EM / 2 + 2.5))
                .toList();
        return take(Diagram.cheapest(candidates, 0.6, box -> amongTheRest(box, List.of()) + amongHeads(box)));
    }

    private Box take(Box box) {
        taken.add(box);
        return box;
    }

    private double amongStates(Box box) {
        return centres.stream()
                .mapToDouble(centre -> 3 * Math.max(0, radius + 4 - box.distanceTo(centre)))
                .sum();
    }

    private double amongHeads(Box box) {
        return 10.0
                * traces.stream()
                        .filter(trace -> box.distanceTo(trace.curve().end) < 6)
                        .count();
    }

    /** A line through the box costs much. A foreign line near it costs a little, since it could own the label. */
    private double amongTheRest(Box box, List<Curve> own) {
        double cost = 40.0 * taken.stream().filter(box.padded(2)::overlaps).count();
        for (Trace trace : traces) {
            if (trace.bounds().overlaps(box)) {
                double distance = trace.points().stream()
                        .mapToDouble(box::distanceTo)
                        .min()
                        .orElseThrow();
                cost += (distance < 2 ? 20 : 0) + (own.contains(trace.curve()) ? 0 : 0.7 * Math.max(0, 14 - distance));
            }
        }
        return cost;
    }
}
