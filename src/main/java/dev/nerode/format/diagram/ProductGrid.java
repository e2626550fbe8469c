package dev.nerode.format.diagram;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.Point;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The grid in which a textbook draws a product of two counters: one symbol leads down, and the others across. */
final class ProductGrid {
    private ProductGrid() {}

    /** Neighbours are one apart. Empty unless the states fill a rectangle, and every arrow keeps to a row or column. */
    static Optional<List<Point>> arrange(NamedAutomaton automaton) {
        if (automaton.initialStates().size() != 1) {
            return Optional.empty();
        }
        return automaton.alphabet().symbols().stream()
                .map(down -> walk(automaton, down))
                .filter(places -> isGrid(automaton, places))
                .reduce((first, second) -> width(second) >= width(first) ? second : first)
                .map(places ->
                        IntStream.range(0, places.size()).mapToObj(places::get).toList());
    }

    /** Breadth-first, so each state is placed by a shortest word that reaches it. */
    private static Map<Integer, Point> walk(NamedAutomaton automaton, String down) {
        Map<Integer, List<Arrow>> outgoing = automaton.arrows().stream().collect(Collectors.groupingBy(Arrow::from));
        Map<Integer, Point> places = new HashMap<>();
        Deque<Map.Entry<Integer, Point>> queue = new ArrayDeque<>();
        queue.add(Map.entry(automaton.initialStates().get(0), new Point(0, 0)));
        while (!queue.isEmpty()) {
            Map.Entry<Integer, Point> next = queue.remove();
            if (places.putIfAbsent(next.getKey(), next.getValue()) == null) {
                for (Arrow arrow : outgoing.getOrDefault(next.getKey(), List.of())) {
                    Point step = arrow.label().equals(down) ? new Point(0, 1) : new Point(1, 0);
                    queue.add(Map.entry(arrow.to(), next.getValue().plus(step)));
                }
            }
        }
        return places;
    }

    private static boolean isGrid(NamedAutomaton automaton, Map<Integer, Point> places) {
        int count = automaton.states().size();
        long columns = width(places);
        long rows = places.values().stream().map(Point::y).distinct().count();
        if (places.values().stream().distinct().count() != count
                || columns * rows != count
                || Math.min(columns, rows) < 2) {
            return false;
        }
        List<Point> byState = IntStream.range(0, count).mapToObj(places::get).toList();
        return automaton.arrows().stream()
                .map(arrow -> byState.get(arrow.to()).minus(byState.get(arrow.from())))
                .allMatch(step -> step.x() == 0 || step.y() == 0);
    }

    private static long width(Map<Integer, Point> places) {
        return places.values().stream().map(Point::x).distinct().count();
    }
}
