package dev.nerode.grading.similarity;

import static dev.nerode.grading.similarity.Cohort.log2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How rarely two students put states in the same places. Each step from a state to the next is as likely as a hand's
 * precision suggests, or as the class's other drawings show, whichever is more.
 */
final class LayoutOdds {
    /** Steps are counted in squares of this side, since few drawings have exactly the same one. */
    private static final int CELL = 4;

    /** Steps that differ by less than this look alike. */
    private static final int LIKE = 30;

    private static final int MOST_COUNTED_STATES = 20;
    private static final double MOST_BITS_AN_AXIS = 8;
    private static final double MOST_BITS_A_PLACE = 12;

    /** Up to this many shapes with the very same step may be copies of each other, and do not make it usual. */
    private static final int MOST_COPIES = 10;

    private final Map<Spot, Integer> shapesWithExactStep = new HashMap<>();
    private final Map<Spot, Integer> shapesWithStep = new HashMap<>();
    private final Map<Spot, Integer> shapesWithPlace = new HashMap<>();
    private int shapes;

    /** Call this once for each shape, so that copies do not make their own layout look usual. */
    void count(Drawing drawing) {
        List<Spot> shape = drawing.shape();
        Set<Spot> steps = new HashSet<>();
        for (int i = 0; i < Math.min(shape.size(), MOST_COUNTED_STATES); i++) {
            shapesWithPlace.merge(shape.get(i).plus(drawing.origin()), 1, Integer::sum);
            for (int j = 0; j < i; j++) {
                steps.add(shape.get(i).minus(shape.get(j)));
            }
        }
        steps.forEach(step -> shapesWithExactStep.merge(step, 1, Integer::sum));
        steps.stream().map(LayoutOdds::cell).distinct().forEach(cell -> shapesWithStep.merge(cell, 1, Integer::sum));
        shapes++;
    }

    /** For {@code shared} places, which {@code own} shapes have. Those in {@code fixed} were not placed by hand. */
    double ofShape(List<Spot> shared, Set<Spot> fixed, int own) {
        List<Spot> placed =
                new ArrayList<>(shared.stream().filter(fixed::contains).toList());
        if (shared.size() - placed.size() < 2 || RegularPlaces.isGrid(shared)) {
            return 0;
        }
        int unit = RegularPlaces.unit(shared);
        double bits = 0;
        for (Spot spot : shared) {
            if (!fixed.contains(spot)) {
                bits += placed.isEmpty() ? 0 : ofStep(shared, placed, spot, unit, own);
                placed.add(spot);
            }
        }
        return bits;
    }

    private double ofStep(List<Spot> shared, List<Spot> placed, Spot to, int unit, int own) {
        Spot from =
                placed.stream().min(Comparator.comparingDouble(to::distanceTo)).orElseThrow();
        int across = placed.stream().anyMatch(spot -> spot.x() == to.x()) ? 0 : to.x() - from.x();
        int down = placed.stream().anyMatch(spot -> spot.y() == to.y()) ? 0 : to.y() - from.y();
        int area = (across == 0 || unit > 1 ? 1 : CELL) * (down == 0 || unit > 1 ? 1 : CELL);
        Spot step = from.compareTo(to) < 0 ? to.minus(from) : from.minus(to);
        int exact = shapesWithExactStep.getOrDefault(step, own);
        int copies = area == CELL * CELL && exact <= MOST_COPIES ? exact : own;
        return Math.min(
                ofAxis(across, unit) + ofAxis(down, unit),
                seen(shapesWithStep, cell(step), copies) + log2(area * Math.max(1, stepsLike(step, shared))));
    }

    /** A row has several like steps, and each gave the other drawings a chance to have this one. */
    private static double stepsLike(Spot step, List<Spot> spots) {
        return (double) spots.stream()
                .map(step::plus)
                .filter(end -> spots.stream().anyMatch(spot -> spot.distanceTo(end) < LIKE))
                .count();
    }

    /** A hand that aims at a line misses it by a few pixels, and the editor snaps to it. */
    private static double ofAxis(int distance, int unit) {
        return distance == 0
                ? 1
                : Math.max(1, Math.min(MOST_BITS_AN_AXIS, log2(6 + 2.0 * Math.abs(distance))) - log2(unit));
    }

    /** What it adds that the places were not even shifted. */
    double ofPlace(List<Spot> shared, Spot origin, int own) {
        return shared.stream()
                .mapToDouble(spot -> seen(shapesWithPlace, spot.plus(origin), own))
                .reduce(Math.max(0, MOST_BITS_A_PLACE - 2 * log2(RegularPlaces.unit(shared))), Math::min);
    }

    private double seen(Map<Spot, Integer> counts, Spot key, int own) {
        int others = counts.getOrDefault(key, 0) - own;
        // A count this small is a rough estimate, so it is doubled to be safe.
        return others <= 0 ? Double.POSITIVE_INFINITY : Math.max(0, log2(shapes / (2.0 * others)));
    }

    /** A step along an axis has cells of its own, since snapping makes it far likelier than its neighbours. */
    private static Spot cell(Spot step) {
        return new Spot(cell(step.x()), cell(step.y()));
    }

    private static int cell(int distance) {
        return Integer.signum(distance) * ((Math.abs(distance) + CELL - 1) / CELL);
    }
}
