package dev.nerode.grading.similarity;

import dev.nerode.grading.similarity.Similarity.Pair;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Students whose answers are alike, with the evidence on each exercise on which they are. */
public record SimilarGroup(List<Long> authors, List<Evidence> exercises) {
    /** A match is reported if about one class in 2<sup>8</sup> would have it by chance. */
    private static final double REPORTED = 8;

    /** Students who struggle do so on every exercise, so being among the few who could match counts only this much. */
    private static final double MOST_BITS_FOR_CANDIDACY = 4;

    /** A pair that is reported, with the exercises on which it has a match. */
    private record Link(Pair pair, List<Integer> exercises, double weight) {}

    /**
     * The groups, those that are alike on the most exercises first, and then by the strength of the evidence. Linked
     * pairs form a group on each exercise, and a pair is listed with the students who are in its group on all of them.
     */
    public static List<SimilarGroup> ranked(List<Similarity> exercises) {
        List<Link> links = links(exercises);
        List<Map<Long, Set<Long>>> circles = IntStream.range(0, exercises.size())
                .mapToObj(exercise -> circles(links, exercise))
                .toList();
        Map<Set<Long>, List<Link>> groups = new LinkedHashMap<>();
        Map<List<Object>, List<Link>> known = new HashMap<>();
        for (Link link : links) {
            List<Set<Long>> own = link.exercises().stream()
                    .map(exercise ->
                            circles.get(exercise).getOrDefault(link.pair().one(), Set.of()))
                    .toList();
            List<Object> key = List.of(
                    link.exercises(),
                    own.stream().map(circle -> circle.iterator().next()).toList());
            known.computeIfAbsent(key, k -> groups.computeIfAbsent(common(own), authors -> new ArrayList<>()))
                    .add(link);
        }
        List<SimilarGroup> ranked = new ArrayList<>();
        groups.forEach((authors, own) -> ranked.add(new SimilarGroup(
                List.copyOf(authors),
                own.get(0).exercises().stream()
                        .map(exercise -> Evidence.of(exercise, authors, matches(exercises.get(exercise), own)))
                        .toList())));
        return ranked;
    }

    private static List<Link> links(List<Similarity> exercises) {
        Map<Pair, List<Integer>> alike = new HashMap<>();
        for (int i = 0; i < exercises.size(); i++) {
            for (Pair pair : exercises.get(i).pairs.keySet()) {
                alike.computeIfAbsent(pair, key -> new ArrayList<>()).add(i);
            }
        }
        return alike.entrySet().stream()
                .map(pair ->
                        new Link(pair.getKey(), pair.getValue(), weight(pair.getKey(), pair.getValue(), exercises)))
                .filter(link -> link.weight() >= REPORTED)
                .sorted(Comparator.comparingInt((Link link) -> -link.exercises().size())
                        .thenComparingDouble(link -> -link.weight())
                        .thenComparingLong(link -> link.pair().one())
                        .thenComparingLong(link -> link.pair().other()))
                .toList();
    }

    /** That of the pair's best exercise, or of all together. The class has many pairs, but pays for them only once. */
    private static double weight(Pair pair, List<Integer> alike, List<Similarity> exercises) {
        double best = Double.NEGATIVE_INFINITY;
        double together = 0;
        double pairs = 0;
        for (int i = 0; i < alike.size(); i++) {
            Similarity exercise = exercises.get(alike.get(i));
            Collection<Match> matches =
                    exercise.pairs.getOrDefault(pair, Map.of()).values();
            Match strongest = matches.stream()
                    .max(Comparator.comparingDouble(Match::weight))
                    .orElseThrow();
            // The traits of one answer depend on each other, so the weaker ones count half.
            double support = (matches.stream().mapToDouble(Match::bits).sum() - strongest.bits()) / 2;
            double classPairs = Cohort.pairBits(exercise.students);
            double choiceOfExercise = Cohort.log2((exercises.size() - i) / (i + 1.0));
            best = Math.max(best, strongest.weight() + support);
            together += strongest.bits()
                    + support
                    + Math.min(MOST_BITS_FOR_CANDIDACY, classPairs - strongest.tries())
                    - choiceOfExercise;
            pairs = Math.max(pairs, classPairs);
        }
        return Math.max(best, together - pairs);
    }

    /** For each student, all whom a chain of links on this exercise leads to. Smaller sets join larger ones. */
    private static Map<Long, Set<Long>> circles(List<Link> links, int exercise) {
        Map<Long, Set<Long>> circles = new HashMap<>();
        for (Link link : links) {
            if (link.exercises().contains(exercise)) {
                Set<Long> one = circles.computeIfAbsent(link.pair().one(), author -> new TreeSet<>(Set.of(author)));
                Set<Long> other = circles.computeIfAbsent(link.pair().other(), author -> new TreeSet<>(Set.of(author)));
                if (!one.contains(link.pair().other())) {
                    Set<Long> larger = one.size() >= other.size() ? one : other;
                    Set<Long> smaller = one.size() >= other.size() ? other : one;
                    larger.addAll(smaller);
                    smaller.forEach(author -> circles.put(author, larger));
                }
            }
        }
        return circles;
    }

    private static Set<Long> common(List<Set<Long>> circles) {
        Set<Long> common = new TreeSet<>(circles.get(0));
        circles.forEach(common::retainAll);
        return common;
    }

    private static List<Match> matches(Similarity exercise, List<Link> links) {
        return links.stream()
                .flatMap(link -> exercise.pairs.getOrDefault(link.pair(), Map.of()).values().stream())
                .toList();
    }
}
