package dev.nerode.format.diagram;

import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How hard a placing of the states is to read, with each arrow taken as a straight line: long lines, crossings and
 * lines through states all count. The unit of length is the distance between neighbours.
 */
final class Clutter {
    private static final double CROSSING = 2.5;
    private static final double THROUGH_A_STATE = 4;
    private static final double CLEARANCE = 0.36;

    /** The two ends of each line. Opposite and parallel arrows are one line, and a loop is none. */
    private final int[][] lines;

    private final int[][] linesAt;

    Clutter(NamedAutomaton automaton) {
        lines = automaton.arrows().stream()
                .filter(arrow -> arrow.from() != arrow.to())
                .map(arrow -> List.of(Math.min(arrow.from(), arrow.to()), Math.max(arrow.from(), arrow.to())))
                .distinct()
                .map(ends -> new int[] {ends.get(0), ends.get(1)})
                .toArray(int[][]::new);
        linesAt = IntStream.range(0, automaton.states().size())
                .mapToObj(state -> IntStream.range(0, lines.length)
                        .filter(line -> lines[line][0] == state || lines[line][1] == state)
                        .toArray())
                .toArray(int[][]::new);
    }

    double of(List<Point> places) {
        double[] x = places.stream().mapToDouble(Point::x).toArray();
        double[] y = places.stream().mapToDouble(Point::y).toArray();
        return IntStream.range(0, lines.length)
                .mapToDouble(line -> ofLine(lines[line], x, y, CROSSING / 2))
                .sum();
    }

    /** The part that changes when {@code state} moves. */
    double around(int state, double[] x, double[] y) {
        double clutter = 0;
        for (int line : linesAt[state]) {
            clutter += ofLine(lines[line], x, y, CROSSING);
        }
        for (int[] line : lines) {
            clutter += passesThrough(line, state, x, y) ? THROUGH_A_STATE : 0;
        }
        return clutter;
    }

    /** About how many comparisons {@link #around} makes. */
    int work() {
        return (1 + 2 * lines.length / linesAt.length) * (lines.length + linesAt.length);
    }

    private double ofLine(int[] line, double[] x, double[] y, double crossing) {
        double dx = x[line[1]] - x[line[0]];
        double dy = y[line[1]] - y[line[0]];
        double excess = Math.max(0, Math.sqrt(dx * dx + dy * dy) - 1);
        double clutter = excess + excess * excess / 8;
        for (int state = 0; state < x.length; state++) {
            clutter += passesThrough(line, state, x, y) ? THROUGH_A_STATE : 0;
        }
        for (int[] other : lines) {
            clutter += separates(line, other, x, y) && separates(other, line, x, y) ? crossing : 0;
        }
        return clutter;
    }

    private static boolean passesThrough(int[] line, int state, double[] x, double[] y) {
        double dx = x[line[1]] - x[line[0]];
        double dy = y[line[1]] - y[line[0]];
        double square = dx * dx + dy * dy;
        double along = dx * (x[state] - x[line[0]]) + dy * (y[state] - y[line[0]]);
        double across = side(line, state, x, y);
        return across * across < CLEARANCE * CLEARANCE * square && along > 0 && along < square;
    }

    private static boolean separates(int[] line, int[] other, double[] x, double[] y) {
        return side(line, other[0], x, y) * side(line, other[1], x, y) < 0;
    }

    private static double side(int[] line, int state, double[] x, double[] y) {
        return (x[line[1]] - x[line[0]]) * (y[state] - y[line[0]])
                - (y[line[1]] - y[line[0]]) * (x[state] - x[line[0]]);
    }
}
