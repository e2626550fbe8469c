package dev.nerode.server.insight;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Labelled numbers, each with its share of the chart's scale. */
public record Chart(List<Bar> bars) {
    /** {@code link} is empty unless the label leads somewhere. */
    public record Bar(String label, String link, String value, long percent) {}

    /** Scaled so that the largest count fills the chart. */
    static Chart ofCounts(Map<String, Long> counts) {
        long most = Math.max(
                1, counts.values().stream().mapToLong(count -> count).max().orElse(0));
        return new Chart(counts.entrySet().stream()
                .map(count -> new Bar(
                        count.getKey(), "", count.getValue().toString(), (100 * count.getValue() + most - 1) / most))
                .toList());
    }

    public String peak() {
        return bars.stream()
                .max(Comparator.comparingLong(Bar::percent))
                .map(bar -> bar.value() + " on " + bar.label())
                .orElse("");
    }
}
