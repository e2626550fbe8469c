package dev.nerode.grading.similarity;

import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Shortlex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds students of one variant who describe the same wrong language, which few others do. */
final class WrongLanguages {
    /** In a smaller class, no language is known to be rare. */
    private static final int FEWEST_STUDENTS = 8;

    private static final int MOST_HOLDERS = 5;
    private static final int FEWEST_STATES = 3;
    private static final double BITS_A_SLIP = 4.25;
    private static final double BITS_A_STATE = 3;
    private static final double MOST_BITS = 30;
    /** Each further student who has a language makes it likelier to be a natural mistake. */
    private static final double BITS_A_HOLDER = 2;

    private final Cohort cohort;
    private final Baseline baseline;
    private final Budget budget;
    private final Map<Language, List<Work>> buckets;
    /** The target, or else the language that most students have. */
    private final Optional<Language> right;

    WrongLanguages(Cohort cohort, Baseline baseline, Budget budget) {
        this.cohort = cohort;
        this.baseline = baseline;
        this.budget = budget;
        buckets = cohort.buckets(work -> work.traits().language.stream());
        right = baseline.target()
                .flatMap(Target::minimal)
                .map(target -> Language.of(target, budget))
                .or(() -> buckets.keySet().stream().max(Comparator.comparingInt(this::students)));
    }

    boolean isRight(Work work) {
        return right.isPresent() && work.traits().language.equals(right);
    }

    private int students(Language language) {
        return Cohort.authors(buckets.getOrDefault(language, List.of()));
    }

    List<Match> matches() {
        if (right.isEmpty() || cohort.students() < FEWEST_STUDENTS || !isCredible(right.get())) {
            return List.of();
        }
        List<Language> rare = buckets.keySet().stream()
                .filter(language -> isRareMistake(language, right.get()))
                .toList();
        return rare.stream().anyMatch(language -> students(language) > 1)
                ? matchesAmong(rare, new Slips(right.get().minimal(), budget))
                : List.of();
    }

    /** Without a target, the commonest language stands for it only if much of the class agrees. */
    private boolean isCredible(Language language) {
        return isKnown() || (students(language) >= 6 && 3 * students(language) > cohort.students());
    }

    /** An answer in other symbols may well be right in those. */
    private boolean isRareMistake(Language language, Language target) {
        return !language.equals(target)
                && students(language) <= Math.min(MOST_HOLDERS, Math.max(2, cohort.students() / 8))
                && language.liveStates() >= FEWEST_STATES
                && language.hasOnlySymbolsOf(target)
                && baseline.givens().stream().noneMatch(given -> given.language.equals(Optional.of(language)));
    }

    private List<Match> matchesAmong(List<Language> rare, Slips slips) {
        Map<Long, Integer> mistakesOf = new HashMap<>();
        Map<Boolean, Integer> byNearness = new HashMap<>();
        for (Language language : rare) {
            byNearness.merge(slips.distanceTo(language).isPresent(), 1, Integer::sum);
            buckets.getOrDefault(language, List.of()).stream()
                    .map(Work::author)
                    .distinct()
                    .forEach(author -> mistakesOf.merge(author, 1, Integer::sum));
        }
        List<Match> matches = new ArrayList<>();
        for (Language language : rare) {
            List<Work> holders = buckets.getOrDefault(language, List.of());
            int students = students(language);
            OptionalInt distance = slips.distanceTo(language);
            // A student who tried many wrong answers meets other students' mistakes more often.
            int attempts = holders.stream()
                    .mapToInt(work -> mistakesOf.getOrDefault(work.author(), 1))
                    .max()
                    .orElse(1);
            double bits = bits(language, distance) - BITS_A_HOLDER * (students - 2) - Cohort.log2(attempts);
            if (students > 1 && bits > 0 && !isMisreading(language)) {
                matches.add(Match.of(
                        Match.Kind.LANGUAGE,
                        holders,
                        bits,
                        cohort.tries(byNearness.getOrDefault(distance.isPresent(), 0) + 1),
                        predicate(language, students)));
            }
        }
        return matches;
    }

    private boolean isMisreading(Language language) {
        return baseline.target()
                .filter(target ->
                        target.isMisreading(language.over(target.language().alphabet(), budget)))
                .isPresent();
    }

    /** Whether the target is known, and small enough to have a minimal DFA. */
    private boolean isKnown() {
        return baseline.target().flatMap(Target::minimal).isPresent();
    }

    private double bits(Language language, OptionalInt slips) {
        double bits = slips.isPresent()
                ? BITS_A_SLIP * slips.getAsInt()
                : Math.min(MOST_BITS, BITS_A_STATE * language.liveStates());
        return baseline.mechanical() ? Math.min(bits, Match.SUPPORTING) : bits;
    }

    private String predicate(Language language, int students) {
        return "describe the same " + (isKnown() ? "wrong language" : "language, not the class's usual one")
                + ", which only " + students + " of " + cohort.students() + " students have"
                + firstWords(language.minimal());
    }

    private String firstWords(Dfa language) {
        return budget.attempt(100_000, share -> Shortlex.first(language, 3, share))
                .map(words -> words.stream()
                        .map(word -> Sentences.quoteWord(word.text()))
                        .toList())
                .map(words -> " (shortest words: " + String.join(", ", words) + ")")
                .orElse("");
    }
}
