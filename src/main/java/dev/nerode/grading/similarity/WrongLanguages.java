package dev.nerode.grading.similarity;

import dev.nerode.grading.hint.Target;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.equivalence.Difference;
import dev.nerode.theory.equivalence.Equivalence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds students of one variant who describe the same wrong language, which few others do. */
final class WrongLanguages {
    /** In a smaller class, no language is known to be rare. */
    static final int FEWEST_STUDENTS = 8;

    private static final int MOST_HOLDERS = 5;
    private static final int FEWEST_STATES = 3;
    private static final double BITS_A_SLIP = 4.25;
    private static final double BITS_A_STATE = 3;
    private static final double MOST_BITS = 30;
    /** Each further student who has a language makes it likelier to be a natural mistake. */
    private static final double BITS_A_HOLDER = 2;

    /** Comparing two homework DFAs takes a few hundred. */
    private static final long STEPS_A_COMPARISON = 100_000;

    /** How students come on a language by themselves. A match by chance needs two mistakes of one kind. */
    private enum Origin {
        STRICT_REGEX,
        SLIPS,
        OTHER
    }

    private record Mistake(Language language, Origin origin, double bits) {}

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

    private List<Work> holders(Language language) {
        return buckets.getOrDefault(language, List.of());
    }

    private int students(Language language) {
        return Cohort.authors(holders(language));
    }

    List<Match> matches() {
        if (right.isEmpty() || cohort.students() < FEWEST_STUDENTS || !(isKnown() || isCredible(right.get()))) {
            return List.of();
        }
        List<Language> rare = buckets.keySet().stream()
                .filter(language -> isRareMistake(language, right.get()))
                .toList();
        return rare.stream().anyMatch(language -> students(language) > 1)
                ? matchesAmong(mistakes(rare, right.get().minimal()))
                : List.of();
    }

    /**
     * Without a target, the commonest language stands for it only if most of the class agrees, or a third and it has no
     * close rival. On a hard exercise it may be a mistake, and then the few right answers would look alike.
     */
    private boolean isCredible(Language language) {
        int agreeing = students(language);
        boolean unrivalled =
                buckets.keySet().stream().allMatch(other -> other.equals(language) || 3 * students(other) <= agreeing);
        return agreeing >= 6 && (unrivalled ? 3 : 2) * agreeing > cohort.students();
    }

    /** An answer in other symbols may well be right in those. */
    private boolean isRareMistake(Language language, Language target) {
        return !language.equals(target)
                && students(language) <= Math.min(MOST_HOLDERS, Math.max(2, cohort.students() / 8))
                && language.liveStates() >= FEWEST_STATES
                && language.hasOnlySymbolsOf(target)
                && baseline.givens().stream().noneMatch(given -> given.language.equals(Optional.of(language)));
    }

    private List<Mistake> mistakes(List<Language> rare, Dfa target) {
        Slips slips = new Slips(target, budget);
        return rare.stream().map(language -> mistake(language, slips)).toList();
    }

    /**
     * The commonest wrong regex is a short one that covers too few cases. Its DFA may be large and far from the right one,
     * so it counts a bit for each symbol that its author chose.
     */
    private Mistake mistake(Language language, Slips slips) {
        OptionalInt distance = slips.distanceTo(language);
        double bits = distance.isPresent()
                ? BITS_A_SLIP * distance.getAsInt()
                : Math.min(MOST_BITS, BITS_A_STATE * language.liveStates());
        int choices = holders(language).stream()
                .flatMap(work -> work.traits().regex.stream())
                .mapToInt(LongRegex::choices)
                .min()
                .orElse(Integer.MAX_VALUE);
        return choices < bits
                        && difference(language)
                                .filter(found -> found.extra().isEmpty())
                                .isPresent()
                ? new Mistake(language, Origin.STRICT_REGEX, choices)
                : new Mistake(language, distance.isPresent() ? Origin.SLIPS : Origin.OTHER, bits);
    }

    private List<Match> matchesAmong(List<Mistake> rare) {
        Map<Long, Integer> mistakesOf = new HashMap<>();
        Map<Origin, Integer> byOrigin = new EnumMap<>(Origin.class);
        for (Mistake mistake : rare) {
            byOrigin.merge(mistake.origin(), 1, Integer::sum);
            holders(mistake.language()).stream()
                    .map(Work::author)
                    .distinct()
                    .forEach(author -> mistakesOf.merge(author, 1, Integer::sum));
        }
        List<Match> matches = new ArrayList<>();
        for (Mistake mistake : rare) {
            Language language = mistake.language();
            int students = students(language);
            // A student who tried many wrong answers meets other students' mistakes more often.
            int attempts = holders(language).stream()
                    .mapToInt(work -> mistakesOf.getOrDefault(work.author(), 1))
                    .max()
                    .orElse(1);
            double bits = (baseline.mechanical() ? Math.min(mistake.bits(), Match.SUPPORTING) : mistake.bits())
                    - BITS_A_HOLDER * (students - 2)
                    - Cohort.log2(attempts);
            if (students > 1 && bits > 0 && !isMisreading(language)) {
                matches.add(Match.of(
                        Match.Kind.LANGUAGE,
                        holders(language),
                        bits,
                        cohort.tries(byOrigin.getOrDefault(mistake.origin(), 0) + 1),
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

    private String predicate(Language language, int students) {
        return "describe the same " + (isKnown() ? "wrong language" : "language, not the class's usual one")
                + cohort.whichOnly(students, "have")
                + difference(language).map(WrongLanguages::firstFault).orElse("");
    }

    private static String firstFault(Difference difference) {
        Word word = difference.counterexample();
        return (difference.missing().equals(Optional.of(word)) ? ": it lacks " : ": it adds ")
                + Sentences.quoteWord(word.text());
    }

    /** Empty if the two are too large to compare in both directions. */
    private Optional<Difference> difference(Language language) {
        Dfa target = right.orElseThrow().minimal();
        return budget.attempt(
                        STEPS_A_COMPARISON,
                        share -> Equivalence.compare(target, language.over(target.alphabet(), share), share))
                .flatMap(found -> found)
                .filter(Difference::complete);
    }
}
