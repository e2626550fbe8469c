package dev.nerode.format.lms;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses among the readings of a name in a Canvas download, by the names there that have only one reading. */
final class CanvasStudents {
    private final Set<String> certainOwners = new HashSet<>();
    private final Set<String> chosenOwners = new HashSet<>();
    private final NavigableSet<Double> userIds = new TreeSet<>();
    private final NavigableSet<Double> uploadIds = new TreeSet<>();

    CanvasStudents(Collection<List<CanvasName>> names) {
        for (List<CanvasName> readings : names) {
            if (readings.size() == 1) {
                CanvasName certain = readings.get(0);
                certainOwners.add(certain.owner());
                number(certain.id()).forEach(userIds::add);
                number(certain.upload()).forEach(uploadIds::add);
            }
        }
        chosenOwners.addAll(certainOwners);
    }

    /** An owner who already has a file is preferred, so that one student's files stay together. */
    CanvasName choose(List<CanvasName> readings) {
        CanvasName chosen = readings.stream()
                .filter(reading -> chosenOwners.contains(reading.owner()))
                .findFirst()
                .orElseGet(() -> nearest(readings));
        chosenOwners.add(chosen.owner());
        return chosen;
    }

    boolean isCertain(CanvasName reading) {
        return certainOwners.contains(reading.owner());
    }

    /** Canvas numbers uploads in sequence, so those for one assignment lie close together. The first wins a tie. */
    private CanvasName nearest(List<CanvasName> readings) {
        return readings.stream().map(this::distance).anyMatch(distance -> distance.isInfinite())
                ? readings.get(0)
                : readings.stream()
                        .sorted(Comparator.comparingDouble(this::distance))
                        .findFirst()
                        .orElseThrow();
    }

    /** The whole factor between a reading's id and the nearest certain one. It is infinite if there is none. */
    private double distance(CanvasName reading) {
        NavigableSet<Double> known = reading.isPage() ? userIds : uploadIds;
        return number(reading.isPage() ? reading.id() : reading.upload())
                .flatMap(id -> Stream.of(known.floor(id), known.ceiling(id))
                        .filter(Objects::nonNull)
                        .map(other -> Math.floor(Math.max(id / other, other / id))))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private static Stream<Double> number(String id) {
        return Stream.of(id).filter(text -> text.matches("[1-9]\\d{0,18}")).map(Double::valueOf);
    }
}
