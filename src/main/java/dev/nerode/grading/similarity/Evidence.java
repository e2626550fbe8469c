package dev.nerode.grading.similarity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a group's answers to one exercise share.
 *
 * @param exercise its index among those that were ranked
 * @param answers the ids of all the answers that the sentences are about, in order
 * @param samples for each student, the last answer that has their strongest match
 * @param sentences the strongest first, with code between backticks
 */
public record Evidence(int exercise, List<Long> answers, Map<Long, Long> samples, List<String> sentences) {
    private static final int MOST_SENTENCES_OF_A_KIND = 3;

    private record Claim(Match.Kind kind, String predicate) {}

    static Evidence of(int exercise, Set<Long> authors, List<Match> matches) {
        SortedSet<Long> answers = new TreeSet<>();
        Map<Long, Long> samples = new HashMap<>();
        Map<Claim, List<Set<Long>>> claims = new LinkedHashMap<>();
        Set<Match> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Match match : matches.stream()
                .filter(seen::add)
                .sorted(Comparator.comparingDouble(Match::weight).reversed())
                .toList()) {
            Set<Long> holders = new HashSet<>();
            match.answers().forEach((author, ids) -> {
                if (authors.contains(author)) {
                    holders.add(author);
                    answers.addAll(ids);
                    samples.putIfAbsent(author, ids.last());
                }
            });
            claims.computeIfAbsent(new Claim(match.kind(), match.predicate()), claim -> new ArrayList<>())
                    .add(holders);
        }
        List<String> sentences = new ArrayList<>();
        Map<Match.Kind, Integer> told = new EnumMap<>(Match.Kind.class);
        claims.forEach((claim, sets) -> {
            if (told.merge(claim.kind(), 1, Integer::sum) <= MOST_SENTENCES_OF_A_KIND) {
                sentences.add(subject(sets, authors.size()) + " " + claim.predicate() + ".");
            }
        });
        return new Evidence(exercise, List.copyOf(answers), samples, sentences);
    }

    /** Several matches in the same words need not hold between all of their students. */
    private static String subject(List<Set<Long>> sets, int students) {
        int most = sets.stream().mapToInt(Set::size).max().orElse(0);
        if (most == students) {
            return "They";
        }
        return sets.stream().distinct().count() > 1 ? "Several pairs of them" : most + " of them";
    }
}
