package dev.nerode.grading.similarity;

import dev.nerode.theory.automata.Budget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the answers to one exercise share. Answers meet only in the bucket of a fingerprint, and a bucket that much of
 * the class is in is dropped, so the work is linear in the answers. {@link SimilarGroup#ranked} reports the result.
 */
public final class Similarity {
    /** Two students, the lower number first. */
    record Pair(long one, long other) {}

    /** The strongest match of each kind. */
    final Map<Pair, Map<Match.Kind, Match>> pairs = new HashMap<>();

    final int students;
    private final List<String> notes = new ArrayList<>();

    private Similarity(List<Work> answers, Budget budget) {
        Cohort all = Cohort.of(answers);
        students = all.students();
        Map<Baseline, List<Work>> variants = answers.stream()
                .collect(Collectors.groupingBy(Work::baseline, LinkedHashMap::new, Collectors.toList()));
        List<Traits> givens = variants.keySet().stream()
                .flatMap(baseline -> baseline.givens().stream())
                .toList();
        SharedLayouts layouts = new SharedLayouts(all, givens, budget);
        layouts.takenForHandedOut().ifPresent(holders -> notes.add(all.passedOver(holders, "have the same layout")));
        List<Match> matches = new ArrayList<>(layouts.matches());
        matches.addAll(StateNames.matches(all, List.copyOf(variants.keySet()), notes));
        variants.forEach((baseline, alike) -> {
            Cohort cohort = Cohort.of(alike);
            WrongLanguages languages = new WrongLanguages(cohort, baseline, budget);
            matches.addAll(languages.matches());
            matches.addAll(UselessStates.matches(cohort, baseline, languages::isRight));
            matches.addAll(LongRegex.matches(cohort, baseline, notes));
        });
        if (students > 1 && students < WrongLanguages.FEWEST_STUDENTS) {
            notes.add("With under " + WrongLanguages.FEWEST_STUDENTS
                    + " students no mistake is known to be rare, so wrong languages were not compared.");
        }
        matches.stream().filter(match -> match.bits() > 0).forEach(match -> add(match, budget));
    }

    /** Layouts and names are compared across the class, and all else among answers with the same {@link Baseline}. */
    public static Similarity of(List<Work> answers, Budget budget) {
        return new Similarity(answers, budget);
    }

    /** A budget for a class of any size. Each answer's share is bounded, so it only lets a long job be paused. */
    public static Budget budget() {
        return Budget.of(Long.MAX_VALUE);
    }

    private void add(Match match, Budget budget) {
        List<Long> authors = List.copyOf(match.answers().keySet());
        budget.spend(20L * authors.size() * authors.size());
        for (int i = 0; i < authors.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.computeIfAbsent(new Pair(authors.get(j), authors.get(i)), pair -> new EnumMap<>(Match.Kind.class))
                        .merge(match.kind(), match, (old, next) -> next.weight() > old.weight() ? next : old);
            }
        }
    }

    /** What was passed over, with code between backticks. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
