package dev.nerode.grading.similarity;

import dev.nerode.format.diagram.Layout;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells which states a program placed. It goes by geometry rather than by laying the automaton out again, because a
 * student may tidy a diagram and then go on drawing. Quadratic in the states, of which there are at most a hundred.
 */
final class RegularPlaces {
    /** The radius of a state in a JFLAP file that we write. */
    private static final double JFLAP_RADIUS = 20;

    /** The space between states on the editor's grid. */
    private static final double EDITOR_GAP = 96;

    /** States that stand closer than this on an axis are not on neighbouring lines of a grid. */
    private static final int LEAST_STEP = 40;

    /** Places that snap to a finer grid than this count as free. */
    private static final int LEAST_UNIT = 4;

    private RegularPlaces() {}

    /** The states that stand on one of our grids, in our layers, on a ring or in an evenly spaced line. */
    static Set<Spot> in(List<Spot> shape, double radius) {
        Set<Spot> regular = new HashSet<>();
        for (double step : steps(radius, Layout.GAP, Layout.LATTICE_GAP, EDITOR_GAP)) {
            shape.forEach(anchor -> addGrid(shape, anchor, step, regular));
        }
        for (double step : steps(radius, Layout.LATTICE_GAP)) {
            shape.forEach(anchor -> addLayers(shape, anchor, step / 2, regular));
        }
        for (Spot middle : shape) {
            List<Spot> near = Drawing.nearest(shape, middle);
            for (Spot before : near) {
                near.stream()
                        .filter(after -> !after.equals(before))
                        .forEach(after -> addPattern(shape, before, middle, after, regular));
            }
        }
        return regular;
    }

    /** Tidying lays out states of the least radius, and scales the result to the real one. */
    private static double[] steps(double radius, double... gaps) {
        double scale = (2 * radius + Layout.LATTICE_GAP) / (2 * Layout.LEAST_RADIUS + Layout.LATTICE_GAP);
        return DoubleStream.of(gaps)
                .flatMap(gap -> DoubleStream.of(
                        2 * JFLAP_RADIUS + gap,
                        2 * Layout.LEAST_RADIUS + gap,
                        2 * radius + gap,
                        (2 * Layout.LEAST_RADIUS + gap) * scale))
                .distinct()
                .toArray();
    }

    private static void addGrid(List<Spot> shape, Spot anchor, double step, Set<Spot> regular) {
        for (Spot spot : shape) {
            if (!spot.equals(anchor)
                    && isMultiple(spot.x() - anchor.x(), step)
                    && isMultiple(spot.y() - anchor.y(), step)) {
                regular.add(spot);
            }
        }
    }

    /** Layers are centred, so their states stand half a step apart in height. Their distances across vary. */
    private static void addLayers(List<Spot> shape, Spot anchor, double halfStep, Set<Spot> regular) {
        List<Spot> level = shape.stream()
                .filter(spot -> isMultiple(spot.y() - anchor.y(), halfStep))
                .toList();
        if (level.size() >= 3
                && lines(level, Spot::y).length > 1
                && Math.min(lines(level, Spot::x).length, lines(level, Spot::y).length) < level.size()) {
            regular.addAll(level);
        }
    }

    /** Two equal steps are a line or a gable if their ends are level, and a ring if the same turn leads on. */
    private static void addPattern(List<Spot> shape, Spot before, Spot middle, Spot after, Set<Spot> regular) {
        double length = before.distanceTo(middle);
        if (Math.abs(length - middle.distanceTo(after)) > 1.5) {
            return;
        }
        Spot first = middle.minus(before);
        Spot second = after.minus(middle);
        if ((before.y() == after.y() && Math.abs(first.x() - second.x()) <= 1)
                || (before.x() == after.x() && Math.abs(first.y() - second.y()) <= 1)) {
            regular.addAll(List.of(before, middle, after));
        }
        double heading = Math.atan2(second.y(), second.x());
        double turn = heading - Math.atan2(first.y(), first.x());
        Spot next = after.plus(new Spot((int) Math.round(length * Math.cos(heading + turn)), (int)
                Math.round(length * Math.sin(heading + turn))));
        if (Math.cos(turn) < 0.98) {
            shape.stream()
                    .filter(spot -> spot.distanceTo(next) < 3.7)
                    .forEach(spot -> regular.addAll(List.of(before, middle, after, spot)));
        }
    }

    /** Whether they fill much of a grid of any spacing, as another program may have laid them out. */
    static boolean isGrid(List<Spot> spots) {
        long columns = evenLines(lines(spots, Spot::x));
        long rows = evenLines(lines(spots, Spot::y));
        return columns > 0 && rows > 0 && (unit(spots) == 1 || columns * rows <= 3L * spots.size());
    }

    /** How many evenly spaced lines cover these; 0 if none do. */
    private static long evenLines(int[] lines) {
        if (lines.length <= 2) {
            return lines.length;
        }
        int[] gaps = IntStream.range(1, lines.length)
                .map(i -> lines[i] - lines[i - 1])
                .toArray();
        int step = IntStream.of(gaps).min().orElseThrow();
        return step >= LEAST_STEP && IntStream.of(gaps).allMatch(gap -> Math.abs(Math.IEEEremainder(gap, step)) <= 1)
                ? 1L + IntStream.of(gaps).sum() / step
                : 0;
    }

    /** The spacing of the grid that the places snapped to, or 1. */
    static int unit(List<Spot> spots) {
        int unit = spots.stream()
                .map(spot -> spot.minus(spots.get(0)))
                .map(step -> BigInteger.valueOf(step.x()).gcd(BigInteger.valueOf(step.y())))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        return unit >= LEAST_UNIT ? unit : 1;
    }

    /** The states that stand as those of {@code given} do, wherever it was shifted to. */
    static Set<Spot> takenFrom(List<Spot> given, List<Spot> shape) {
        Map<Spot, Set<Spot>> byShift = new HashMap<>();
        for (Spot spot : shape) {
            given.forEach(original -> byShift.computeIfAbsent(spot.minus(original), shift -> new HashSet<>())
                    .add(spot));
        }
        Set<Spot> taken = new HashSet<>();
        byShift.values().stream().filter(spots -> spots.size() >= 2).forEach(taken::addAll);
        return taken;
    }

    private static int[] lines(List<Spot> spots, ToIntFunction<Spot> axis) {
        return spots.stream().mapToInt(axis).distinct().sorted().toArray();
    }

    /** Rounding moves a place only if the step is not whole. */
    private static boolean isMultiple(int distance, double step) {
        double error = Math.abs(Math.IEEEremainder(distance, step));
        return distance == 0 || (Math.abs(distance) > 1 && error < (step == Math.rint(step) ? 0.5 : 1.1));
    }
}
