package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Searches for a regex that is about as short as a person's. It eliminates the states of several small automata in
 * several orders, and then rewrites the shortest results, best first, keeping each step that has the same language.
 */
public final class ShortRegex {
    private static final int ORDERS = 8;
    private static final int STARTS = 8;

    /** How much longer a step may make a regex, in the hope of a later gain. */
    private static final int DETOUR = 6 * Expression.CHARACTER;

    /** The search leaves a start once so many regexes in a row have led to nothing shorter. */
    private static final int PATIENCE = 25;

    private final SymbolClasses classes;
    private final Dialect dialect;
    private final Budget budget;
    private final NavigableSet<Expression> found = new TreeSet<>();

    private ShortRegex(SymbolClasses classes, Dialect dialect, Budget budget) {
        this.dialect = dialect;
        this.classes = classes;
        this.budget = budget;
    }

    /**
     * The shortest to read that the search met, and then the one with the fewest symbols if that is another. Empty if
     * every regex that it tried grew too long. They have only union, product, star and Σ; see {@link RegexStyle}.
     *
     * @param language its minimal DFA if that is known. The regexes from an NFA are not rewritten
     * @param known regexes that have this language, to start from
     */
    public static List<Regex> of(FiniteAutomaton language, List<Regex> known, Dialect dialect, Budget budget) {
        return budget.attempt(
                        budget.remaining(),
                        share -> new ShortRegex(new SymbolClasses(language.toNfa(share), share), dialect, share)
                                .search(language, known))
                .orElse(List.of());
    }

    /** The shortest that is found with nothing to start from. */
    public static Optional<Regex> of(FiniteAutomaton language, Dialect dialect, Budget budget) {
        return of(language, List.of(), dialect, budget).stream().findFirst();
    }

    private List<Regex> search(FiniteAutomaton language, List<Regex> known) {
        List<Expression> starts = new ArrayList<>();
        for (Regex regex : known) {
            budget.attempt(budget.remaining() / 20, share -> classes.read(regex, builder(share)))
                    .ifPresent(starts::add);
        }
        found.addAll(starts);
        if (language instanceof Dfa dfa) {
            Dfa merged = classes.merged(dfa, budget);
            starts.addAll(eliminations(merged, true));
            List<Expression> best =
                    starts.stream().distinct().sorted().limit(STARTS).toList();
            Set<Expression> tried = new HashSet<>();
            for (int i = 0; i < best.size(); i++) {
                Expression start = best.get(i);
                budget.attempt(
                        budget.remaining() / Math.min(3, best.size() - i),
                        share -> shorten(start, merged, tried, share));
            }
        } else {
            eliminations(language, false);
        }
        List<Regex> regexes = found.stream().limit(200).map(classes::written).toList();
        return regexes.stream()
                .min(Comparator.comparingLong(Regex::length))
                .map(fewest -> fewest.equals(regexes.get(0)) ? List.of(fewest) : List.of(regexes.get(0), fewest))
                .orElse(List.of());
    }

    private Expressions builder(Budget share) {
        return new Expressions(classes, dialect, share);
    }

    /** The two shortest for each automaton, so that the starts differ in kind. */
    private List<Expression> eliminations(FiniteAutomaton language, boolean merged) {
        List<Nfa> automata = budget.attempt(budget.remaining() / 3, share -> SmallNfas.of(language, share))
                .orElse(List.of());
        List<Expression> shortest = new ArrayList<>();
        Random random = new Random(0);
        long steps = budget.remaining() / 3;
        for (Nfa nfa : automata) {
            NavigableSet<Expression> results = new TreeSet<>();
            long before = budget.remaining();
            budget.attempt(steps / 4, share -> {
                Expressions build = builder(share);
                IntFunction<Expression> leaf =
                        label -> merged ? build.symbols(1L << label) : classes.label(label, build);
                for (int order = 0; order < ORDERS; order++) {
                    results.add(new Elimination(nfa, leaf, classes, build).finish((double) order / ORDERS, random));
                }
                return results;
            });
            steps -= before - budget.remaining();
            results.stream().limit(2).forEach(shortest::add);
        }
        found.addAll(shortest);
        return shortest;
    }

    /** Adds to {@code found} as it goes, so that running out of steps loses nothing. */
    private Expression shorten(Expression start, Dfa language, Set<Expression> tried, Budget share) {
        Rewrites rewrites = new Rewrites(builder(share));
        NavigableSet<Expression> open = new TreeSet<>(List.of(start));
        Expression best = start;
        int idle = 0;
        while (!open.isEmpty() && idle++ < PATIENCE) {
            Expression current = open.first();
            open.remove(current);
            if (current.cost < best.cost) {
                best = current;
                idle = 0;
            }
            int limit = best.cost + DETOUR;
            rewrites.forEach(current, next -> {
                share.spend(40);
                if (next.cost <= limit && tried.add(next) && hasLanguage(next, language, share)) {
                    open.add(next);
                    found.add(next);
                }
            });
        }
        return best;
    }

    private boolean hasLanguage(Expression expression, Dfa language, Budget share) {
        return expression.leaves < BitNfa.MOST_STATES
                && BitNfa.of(expression, classes.count(), share).hasLanguageOf(language, share);
    }
}
