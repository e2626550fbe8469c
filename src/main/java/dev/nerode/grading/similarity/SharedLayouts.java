package dev.nerode.grading.similarity;

import dev.nerode.theory.automata.Budget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds drawings that agree in all or most of their places. Equal shapes meet in one bucket, and shapes that differ are
 * compared only if they have a triangle of neighbours in common.
 */
final class SharedLayouts {
    private static final int FEWEST_STATES = 3;
    /** A triangle in more shapes than this is compared between each and the next few only. */
    private static final int MOST_RIVALS = 20;

    private static final int MOST_GUESSED_GIVENS = 100;
    /** Any state could have been the one that differs, and that choice makes a match by chance likelier. */
    private static final double BITS_A_DIFFERING_STATE = 1.5;

    /** The answers that have one shape. */
    private final class Shape {
        final int number = shapes.size();
        final List<Spot> spots;
        final List<Work> holders = new ArrayList<>();
        final Map<Spot, List<Work>> byOrigin = new LinkedHashMap<>();
        final Set<Double> radii = new HashSet<>();
        private @Nullable Set<Spot> fixed;

        Shape(List<Spot> spots) {
            this.spots = spots;
        }

        Set<Spot> regular() {
            budget.spend(100L * spots.size() * spots.size() * radii.size());
            Set<Spot> regular = new HashSet<>();
            radii.forEach(radius -> regular.addAll(RegularPlaces.in(spots, radius)));
            givens.forEach(given -> regular.addAll(RegularPlaces.takenFrom(given, spots)));
            return regular;
        }

        /** The states that the author did not place. */
        Set<Spot> fixed() {
            if (fixed == null) {
                Set<Spot> found = regular();
                for (List<Spot> triangle : handedOut) {
                    spots.stream()
                            .map(corner -> triangle.stream().map(corner::plus).toList())
                            .filter(spots::containsAll)
                            .forEach(found::addAll);
                }
                fixed = found;
            }
            return fixed;
        }
    }

    /** A triangle of a shape, by its first corner. */
    private record Corner(Shape shape, Spot at) {}

    private record Overlay(int one, int other, Spot shift) {}

    private final Cohort cohort;
    private final Budget budget;
    private final Map<List<Spot>, Shape> shapes = new LinkedHashMap<>();
    private final Set<List<Spot>> givens = new LinkedHashSet<>();
    private final List<List<Spot>> handedOut = new ArrayList<>();
    private final LayoutOdds odds = new LayoutOdds();
    private final List<Match> matches = new ArrayList<>();

    SharedLayouts(Cohort cohort, List<Traits> given, Budget budget) {
        this.cohort = cohort;
        this.budget = budget;
        given.forEach(traits -> traits.drawings.forEach(drawing -> givens.add(drawing.shape())));
        for (Work work : cohort.answers()) {
            work.traits().drawings.stream()
                    .filter(drawing -> drawing.shape().size() >= FEWEST_STATES)
                    .forEach(drawing -> add(work, drawing));
        }
        List<List<Corner>> triangles = sharedTriangles();
        shapes.values().forEach(this::matchWhole);
        Set<Overlay> tried = new HashSet<>();
        triangles.forEach(corners -> matchParts(corners, tried));
    }

    List<Match> matches() {
        return matches;
    }

    /** The most students who share a layout that was passed over only because so many have it. */
    OptionalInt takenForHandedOut() {
        return shapes.values().stream()
                .filter(shape -> cohort.isHandedOut(Cohort.authors(shape.holders))
                        && odds.ofShape(shape.spots, shape.regular(), 1) > 0)
                .mapToInt(shape -> Cohort.authors(shape.holders))
                .max();
    }

    private void add(Work work, Drawing drawing) {
        Shape shape = shapes.get(drawing.shape());
        if (shape == null) {
            shape = new Shape(drawing.shape());
            shapes.put(drawing.shape(), shape);
            odds.count(drawing);
        }
        shape.holders.add(work);
        shape.radii.add(drawing.radius());
        shape.byOrigin
                .computeIfAbsent(drawing.origin(), origin -> new ArrayList<>())
                .add(work);
    }

    /** The triangles that a few students have. Those that many have go into {@link #handedOut}. */
    private List<List<Corner>> sharedTriangles() {
        Map<List<Spot>, List<Corner>> triangles = new LinkedHashMap<>();
        for (Shape shape : shapes.values()) {
            budget.spend(100L * shape.spots.size() * shape.spots.size());
            for (List<Spot> triangle : Drawing.triangles(shape.spots)) {
                triangles
                        .computeIfAbsent(Drawing.shapeOf(triangle), key -> new ArrayList<>(1))
                        .add(new Corner(shape, triangle.get(0)));
            }
        }
        List<List<Corner>> shared = new ArrayList<>();
        triangles.forEach((triangle, corners) -> {
            if (corners.size() == 1 && corners.get(0).shape().holders.size() == 1) {
                return;
            }
            int students = Cohort.authors(corners.stream()
                    .flatMap(corner -> corner.shape().holders.stream())
                    .toList());
            if (!cohort.isHandedOut(students)) {
                if (students > 1) {
                    shared.add(corners);
                }
            } else if (handedOut.size() < MOST_GUESSED_GIVENS && !RegularPlaces.isGrid(triangle)) {
                handedOut.add(triangle);
            }
        });
        return shared;
    }

    private void matchWhole(Shape shape) {
        int students = Cohort.authors(shape.holders);
        if (students < 2 || cohort.isHandedOut(students)) {
            return;
        }
        double bits = odds.ofShape(shape.spots, shape.fixed(), 1);
        if (bits == 0) {
            return;
        }
        String all = "have all " + shape.spots.size() + " states ";
        if (shape.byOrigin.size() > 1) {
            report(shape.holders, bits, all + "in the same layout, shifted");
        }
        shape.byOrigin.forEach((origin, holders) -> report(
                holders,
                bits + (shape.fixed().isEmpty() ? odds.ofPlace(shape.spots, origin, 1) : 1),
                all + "at exactly the same coordinates"));
    }

    private void matchParts(List<Corner> all, Set<Overlay> tried) {
        List<Corner> corners = all.stream()
                .filter(corner ->
                        corner.shape().spots.size() > corner.shape().fixed().size() + 1)
                .toList();
        for (int i = 0; i < corners.size(); i++) {
            for (Corner other : corners.subList(i + 1, Math.min(corners.size(), i + 1 + MOST_RIVALS))) {
                Shape one = corners.get(i).shape();
                Spot shift = other.at().minus(corners.get(i).at());
                if (one.number != other.shape().number
                        && tried.add(new Overlay(one.number, other.shape().number, shift))) {
                    matchPart(one, other.shape(), shift);
                }
            }
        }
    }

    private void matchPart(Shape one, Shape other, Spot shift) {
        budget.spend(20L * one.spots.size() * other.spots.size());
        List<Spot> shared = one.spots.stream()
                .filter(spot -> other.spots.contains(spot.plus(shift)))
                .toList();
        if (2 * shared.size() < Math.min(one.spots.size(), other.spots.size())) {
            return;
        }
        Set<Spot> fixed = new HashSet<>(one.fixed());
        other.fixed().forEach(spot -> fixed.add(spot.minus(shift)));
        fixed.retainAll(shared);
        double bits = odds.ofShape(shared, fixed, 2)
                - BITS_A_DIFFERING_STATE * (one.spots.size() + other.spots.size() - 2 * shared.size());
        if (bits <= 0) {
            return;
        }
        String some = "have " + shared.size() + " of their "
                + (one.spots.size() == other.spots.size() ? one.spots.size() + " " : "") + "states ";
        report(both(one.holders, other.holders), bits, some + "in the same layout");
        one.byOrigin.forEach((origin, holders) -> {
            List<Work> unshifted = other.byOrigin.get(origin.minus(shift));
            if (unshifted != null && fixed.isEmpty()) {
                report(
                        both(holders, unshifted),
                        bits + odds.ofPlace(shared, origin, 2),
                        some + "at exactly the same coordinates");
            }
        });
    }

    private static List<Work> both(List<Work> some, List<Work> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private void report(Collection<Work> holders, double bits, String predicate) {
        Match match = Match.of(
                Match.Kind.LAYOUT, holders, bits, cohort.tries(Math.max(cohort.students(), shapes.size())), predicate);
        // A match that the class is expected to have by chance supports nothing.
        if (match.answers().size() > 1 && match.weight() > 0) {
            matches.add(match);
        }
    }
}
