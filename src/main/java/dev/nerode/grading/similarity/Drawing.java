package dev.nerode.grading.similarity;

import dev.nerode.format.diagram.Layout;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Where an automaton's states stand, without their names, order or arrows.
 *
 * @param shape the places in order, as offsets from the first, so a shifted copy has the same
 * @param origin the place of the first
 * @param radius that of a state in our diagrams, on which the spacing of our own layouts depends
 */
record Drawing(List<Spot> shape, Spot origin, double radius) {
    private static final int NEIGHBOURS = 3;

    /** The author's drawing, and the same as the editor opens it, which spreads out states that stand close. */
    static List<Drawing> of(NamedAutomaton automaton) {
        List<Point> own = automaton.states().stream()
                .flatMap(state -> state.position().stream())
                .toList();
        if (own.isEmpty()) {
            return List.of();
        }
        double radius = Layout.radius(automaton);
        Drawing drawn = of(own, radius);
        List<Point> spread = Layout.keepsOwn(automaton, radius) ? Layout.centres(automaton, radius) : own;
        // Spreading would hide that the places snapped to a grid, and so make them look rarer than they are.
        if (spread.equals(own) || RegularPlaces.unit(drawn.shape) > 1) {
            return List.of(drawn);
        }
        List<Point> opened = spread.stream()
                .map(at -> new Point((double) Math.round(at.x()), (double) Math.round(at.y())))
                .toList();
        return Stream.of(drawn, of(opened, radius)).distinct().toList();
    }

    private static Drawing of(List<Point> places, double radius) {
        Point first = places.stream()
                .min(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .orElseThrow();
        return new Drawing(
                shapeOf(places.stream().map(at -> Spot.of(at.minus(first))).toList()), Spot.of(first), radius);
    }

    static List<Spot> shapeOf(List<Spot> places) {
        List<Spot> shape = new ArrayList<>(new TreeSet<>(places));
        Spot first = shape.get(0);
        shape.replaceAll(spot -> spot.minus(first));
        return List.copyOf(shape);
    }

    /** Each state with two of its nearest, in order. Dragging a few states leaves some of these as they were. */
    static Set<List<Spot>> triangles(List<Spot> shape) {
        Set<List<Spot>> triangles = new LinkedHashSet<>();
        for (Spot spot : shape) {
            List<Spot> near = nearest(shape, spot);
            for (int i = 0; i < near.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Spot[] corners = {spot, near.get(i), near.get(j)};
                    Arrays.sort(corners);
                    triangles.add(List.of(corners));
                }
            }
        }
        return triangles;
    }

    static List<Spot> nearest(List<Spot> shape, Spot spot) {
        List<Spot> byDistance = new ArrayList<>(shape);
        byDistance.sort(Comparator.comparingDouble(spot::distanceTo));
        return byDistance.subList(1, Math.min(shape.size(), 1 + NEIGHBOURS));
    }
}
