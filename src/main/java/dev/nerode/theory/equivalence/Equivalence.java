package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides equivalence, inclusion and universality, with a shortest word as evidence.
 *
 * <p>Each question goes first to the plain product, on an allowance that suffices for homework. If the subsets blow
 * up, the antichain search gets half of what is left, and the product the rest: each is fast on inputs that defeat
 * the other. All methods throw {@link OverBudgetException} rather than guess.
 */
public final class Equivalence {
    private static final long FIRST_ALLOWANCE = 20_000;
    private static final long ALLOWANCE_PER_STATE = 200;

    private Equivalence() {}

    /** Empty if the languages are equal. */
    public static Optional<Difference> compare(FiniteAutomaton target, FiniteAutomaton answer, Budget budget) {
        return counterexample(target, answer, budget).map(word -> describe(word, target, answer, budget));
    }

    /** A shortest word in exactly one of the languages, and the first of those unless pruning ran out of budget. */
    public static Optional<Word> counterexample(FiniteAutomaton left, FiniteAutomaton right, Budget budget) {
        return decide(left, right, budget, ProductSearch::firstInOne, share -> {
            // Each direction has its own share, because a search may use up all it gets to lower its word.
            Optional<Word> onlyLeft = share.attempt(share.remaining() / 2, half -> pruned(left, right, half))
                    .orElseThrow(OverBudgetException::new);
            return Stream.concat(onlyLeft.stream(), pruned(right, left, share).stream())
                    .min(Comparator.naturalOrder());
        });
    }

    /** The first word of {@code left} that {@code right} lacks; empty if {@code left} is included in it. */
    public static Optional<Word> firstOutside(FiniteAutomaton left, FiniteAutomaton right, Budget budget) {
        return decide(left, right, budget, ProductSearch::firstOnlyInLeft, share -> pruned(left, right, share));
    }

    public static boolean isIncluded(FiniteAutomaton smaller, FiniteAutomaton larger, Budget budget) {
        return firstOutside(smaller, larger, budget).isEmpty();
    }

    public static boolean isUniversal(FiniteAutomaton language, Budget budget) {
        return isIncluded(Dfa.allWords(language.alphabet(), budget), language, budget);
    }

    private static Optional<Word> decide(
            FiniteAutomaton left,
            FiniteAutomaton right,
            Budget budget,
            Function<ProductSearch, Optional<Word>> question,
            Function<Budget, Optional<Word>> withPruning) {
        if (!left.alphabet().equals(right.alphabet())) {
            throw new IllegalArgumentException("Languages are compared over one alphabet");
        }
        Function<Budget, Optional<Word>> plain = share -> question.apply(new ProductSearch(left, right, share));
        if (left instanceof Dfa && right instanceof Dfa) {
            return plain.apply(budget);
        }
        long allowance = FIRST_ALLOWANCE + ALLOWANCE_PER_STATE * ((long) left.stateCount() + right.stateCount());
        return budget.attempt(Math.min(allowance, budget.remaining() / 2), plain)
                .or(() -> budget.attempt(budget.remaining() / 2, withPruning))
                .orElseGet(() -> plain.apply(budget));
    }

    private static Optional<Word> pruned(FiniteAutomaton left, FiniteAutomaton right, Budget budget) {
        return new AntichainSearch(left.toNfa(budget), right.toNfa(budget), budget).onlyInLeft();
    }

    /** A counterexample once found is never lost: what follows runs on budgets of its own. */
    private static Difference describe(Word word, FiniteAutomaton target, FiniteAutomaton answer, Budget budget) {
        boolean isMissing = target.accepts(word, Budget.standard());
        Optional<Optional<Word>> search = budget.attempt(
                budget.remaining(),
                share -> isMissing ? firstOutside(answer, target, share) : firstOutside(target, answer, share));
        Optional<Word> other = search.orElse(Optional.empty());
        return isMissing
                ? new Difference(word, Optional.of(word), other, search.isPresent())
                : new Difference(word, other, Optional.of(word), search.isPresent());
    }
}
