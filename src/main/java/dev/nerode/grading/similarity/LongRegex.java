package dev.nerode.grading.similarity;

import dev.nerode.format.model.Description;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A regex without its spacing, needless brackets and dialect.
 *
 * @param choices the symbols that its author chose: a part that is repeated counts once, and "any symbol" not at all
 */
record LongRegex(String form, int choices) {
    /** The textbook's regex for "an even number of each of two symbols" has ten. */
    private static final int FEWEST_CHOICES = 12;

    /** From this many choices on, a regex is not one that several students would come on by themselves. */
    private static final int BEYOND_NATURAL = 24;

    private static final double BITS_OF_THE_SHORTEST = 9;
    private static final double BITS_A_CHOICE = 1.5;
    private static final double BITS_A_HOLDER = 2;

    static LongRegex of(Description.OfRegex typed, Budget budget) {
        return of(typed.regex(), typed.alphabet().size(), new HashSet<>(), budget);
    }

    private static LongRegex of(Regex regex, int symbols, Set<String> seen, Budget budget) {
        List<LongRegex> parts = new ArrayList<>();
        for (Regex part : parts(regex, budget)) {
            parts.add(of(part, symbols, seen, budget));
        }
        if (parts.isEmpty()) {
            budget.spend(1);
            return new LongRegex(leaf(regex), regex instanceof Regex.AnySymbol ? 0 : 1);
        }
        budget.store(parts.stream().mapToLong(part -> part.form.length()).sum() / 2);
        String form = parts.stream()
                .map(LongRegex::form)
                .collect(Collectors.joining(regex instanceof Regex.Union ? "|" : "", "(", ")"));
        if (regex instanceof Regex.Repeat repeat) {
            form += "{" + repeat.min() + "," + repeat.max() + "}";
        }
        boolean anySymbol = regex instanceof Regex.Union union
                && union.options().size() == symbols
                && union.options().stream().allMatch(Regex.Symbol.class::isInstance);
        int choices =
                anySymbol ? 0 : parts.stream().mapToInt(LongRegex::choices).sum();
        return new LongRegex(form, seen.add(form) ? choices : Math.min(1, choices));
    }

    /** The operands, with a union inside a union, or a concatenation inside another, taken apart. */
    private static List<Regex> parts(Regex regex, Budget budget) {
        if (regex instanceof Regex.Repeat repeat) {
            return List.of(repeat.body());
        }
        List<Regex> operands = regex instanceof Regex.Union union
                ? union.options()
                : regex instanceof Regex.Concat concat ? concat.parts() : List.of();
        budget.store(operands.size());
        List<Regex> parts = new ArrayList<>();
        for (Regex operand : operands) {
            parts.addAll(operand.getClass() == regex.getClass() ? parts(operand, budget) : List.of(operand));
        }
        return parts;
    }

    private static String leaf(Regex regex) {
        if (regex instanceof Regex.Symbol symbol) {
            return "'" + symbol.text();
        }
        return regex instanceof Regex.AnySymbol ? "Σ" : regex instanceof Regex.EmptyWord ? "ε" : "∅";
    }

    static List<Match> matches(Cohort cohort, Baseline baseline, List<String> notes) {
        Map<LongRegex, List<Work>> buckets = cohort.buckets(work -> work.traits().regex.stream());
        baseline.givens().forEach(given -> given.regex.ifPresent(buckets::remove));
        buckets.keySet().removeIf(regex -> regex.choices < FEWEST_CHOICES);
        long shared = buckets.values().stream()
                .filter(holders -> Cohort.authors(holders) > 1)
                .count();
        // Where long regexes coincide all over the class, the exercise leaves few ways to write one.
        boolean fewWays = shared >= 4 && 3 * shared > buckets.size();
        List<Match> matches = new ArrayList<>();
        buckets.forEach((regex, holders) -> {
            int students = Cohort.authors(holders);
            boolean elaborate = regex.choices >= BEYOND_NATURAL && !baseline.mechanical();
            Traits sample = holders.get(0).traits();
            String predicate = "have the same long regex, " + sample.quotedRegex;
            if (elaborate ? cohort.isFew(students) : cohort.isRare(students)) {
                double bits = BITS_OF_THE_SHORTEST
                        + BITS_A_CHOICE * (regex.choices - FEWEST_CHOICES)
                        - BITS_A_HOLDER * (students - 2);
                // A regex that is little longer than its DFA only spells the language out.
                boolean plain = 2 * regex.choices
                        <= 3 * sample.language.map(Language::liveStates).orElse(0);
                boolean natural = baseline.mechanical() || ((fewWays || plain) && regex.choices < BEYOND_NATURAL);
                matches.add(Match.of(
                        Match.Kind.REGEX,
                        holders,
                        natural ? Math.min(bits, Match.SUPPORTING) : bits,
                        cohort.tries(buckets.size() + 1),
                        predicate + cohort.whichOnly(students, "wrote")));
            } else if (elaborate && students > 1) {
                notes.add(cohort.passedOver(students, predicate));
            }
        });
        return matches;
    }
}
