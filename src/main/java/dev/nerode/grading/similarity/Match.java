package dev.nerode.grading.similarity;

import java.util.Collection;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Something that the answers of several students share. Rarity is in bits: ten bits stand for about one pair of
 * independent answers in a thousand. These are estimates that order and filter matches, and are never shown.
 *
 * @param answers the ids of the answers that have it, by author
 * @param bits how rarely two answers that could share it do so by chance
 * @param tries the binary logarithm of the number of pairs that had that chance
 * @param predicate the evidence, as words that follow "They"
 */
record Match(Kind kind, SortedMap<Long, SortedSet<Long>> answers, double bits, double tries, String predicate) {
    /** The bits of what independent work does share now and then. It takes other evidence to be reported. */
    static final double SUPPORTING = 5;

    enum Kind {
        LAYOUT,
        NAMES,
        USELESS_STATES,
        REGEX,
        LANGUAGE
    }

    static Match of(Kind kind, Collection<Work> holders, double bits, double tries, String predicate) {
        SortedMap<Long, SortedSet<Long>> answers = new TreeMap<>();
        holders.forEach(work -> answers.computeIfAbsent(work.author(), author -> new TreeSet<>())
                .add(work.id()));
        return new Match(kind, answers, bits, tries, predicate);
    }

    /** How rarely a whole class has such a match by chance. */
    double weight() {
        return bits - tries;
    }
}
