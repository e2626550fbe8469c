package dev.nerode.grading.similarity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers that are compared with each other, and what is rare among that many students. */
record Cohort(List<Work> answers, int students) {
    /** Fewer students than this say little about what is usual, so their matches need as much as this many's. */
    private static final int SMALL = 10;

    /** No match has more students, which bounds the pairs that it gives. */
    private static final int LARGEST_RING = 100;

    static Cohort of(List<Work> answers) {
        return new Cohort(answers, authors(answers));
    }

    static int authors(Collection<Work> answers) {
        return (int) answers.stream().mapToLong(Work::author).distinct().count();
    }

    static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }

    /** The binary logarithm of the number of pairs among {@code count}. */
    static double pairBits(int count) {
        return log2(Math.max(1, count * (count - 1.0) / 2));
    }

    /** The answers by fingerprint, in the order of their first answer. */
    <K> Map<K, List<Work>> buckets(Function<Work, Stream<K>> fingerprints) {
        Map<K, List<Work>> buckets = new LinkedHashMap<>();
        for (Work work : answers) {
            fingerprints
                    .apply(work)
                    .forEach(key ->
                            buckets.computeIfAbsent(key, k -> new ArrayList<>()).add(work));
        }
        return buckets;
    }

    /** {@link Match#tries} for something that {@code candidates} answers could have shared. */
    double tries(int candidates) {
        return pairBits(candidates) + Math.max(0, pairBits(SMALL) - pairBits(students));
    }

    /** Whether so many students have a layout that it must have been handed out. */
    boolean isHandedOut(int holders) {
        return holders > LARGEST_RING
                || (holders > SMALL && 4 * holders > students)
                || (holders >= 8 && 2 * holders > students);
    }

    /** Whether several students have something, but too few for a habit of the class. */
    boolean isRare(int holders) {
        return holders >= 2 && holders <= Math.min(2 * SMALL, Math.max(3, students / 10));
    }

    /** As {@link #isRare}, for something so elaborate that even several students would not each come on it. */
    boolean isFew(int holders) {
        return holders >= 2 && holders <= Math.min(2 * SMALL, Math.max(5, students / 6));
    }

    /** Tells of something that does not count because so many have it, since that may also be one widely copied answer. */
    String passedOver(int holders, String predicate) {
        return holders + " of " + students + " students " + predicate
                + ". That was taken for something handed out, and not counted.";
    }

    /** Such as ", which only 2 of 40 students wrote". It is empty unless they are a minority. */
    String whichOnly(int holders, String verb) {
        return 2 * holders < students ? ", which only " + holders + " of " + students + " students " + verb : "";
    }
}
