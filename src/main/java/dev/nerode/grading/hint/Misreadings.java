package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Hint;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Product;
import dev.nerode.theory.automata.RegularOperations;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionCompiler;
import dev.nerode.theory.language.English;
import dev.nerode.theory.language.Neighbours;
import dev.nerode.theory.regex.Dialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The languages that a hasty reader of one exercise might build. They are compiled once, when first needed. */
final class Misreadings {
    private static final long STEPS_EACH = 300_000;
    private static final long STEPS = 5_000_000;

    /** For solving an easier exercise than the one that was set. */
    private static final int PART_LEFT_OUT = 30;

    private final Dfa target;
    private final Optional<Condition> condition;
    private final Dialect dialect;
    /**
     * No lock guards it, because a budget may pause its thread. Two threads may both compile it, to the same result.
     */
    private volatile @Nullable Map<Dfa, Finding> byLanguage;

    /** {@code target} is minimal. */
    Misreadings(Dfa target, Optional<Condition> condition, Dialect dialect) {
        this.target = target;
        this.condition = condition;
        this.dialect = dialect;
    }

    /** {@code answer} is minimal. */
    Optional<Finding> of(Dfa answer) {
        Map<Dfa, Finding> known = Objects.requireNonNullElseGet(byLanguage, this::compile);
        byLanguage = known;
        return Optional.ofNullable(known.get(answer));
    }

    private Map<Dfa, Finding> compile() {
        Map<Dfa, Finding> found = new HashMap<>();
        Budget all = Budget.of(STEPS);
        BiConsumer<Function<Budget, FiniteAutomaton>, Finding> add = (language, finding) -> all.attempt(
                        STEPS_EACH, budget -> Minimisation.minimise(language.apply(budget), budget))
                .ifPresent(dfa -> found.putIfAbsent(dfa, finding));
        add.accept(
                budget -> Product.of(
                        target,
                        RegularOperations.words(target.alphabet(), List.of(Word.of(target.alphabet())), budget),
                        (p, q) -> p != q,
                        budget),
                new Finding(
                        Hint.Kind.MISREADING,
                        "It is right on every word but one: `ε`, the empty word.",
                        Finding.MISREADING,
                        "it overlooks one special case, which earns half."));
        add.accept(
                budget -> target.complement(),
                new Finding(
                        Hint.Kind.MISREADING,
                        "It describes the complement: exactly the words that are not in the language.",
                        Finding.MISREADING,
                        "it is right for the opposite exercise, which earns half."));
        // A neighbour that may not be regular is passed over, like one that is too large.
        for (Neighbours.Neighbour neighbour : condition.map(Neighbours::of).orElse(List.of())) {
            add.accept(
                    budget -> ConditionCompiler.compile(neighbour.condition(), target.alphabet(), dialect, budget)
                            .orElseThrow(OverBudgetException::new),
                    misreading(
                            "It describes exactly the words that " + English.of(neighbour.condition()) + ". "
                                    + neighbour.advice(),
                            neighbour.easier()));
        }
        add.accept(
                budget -> RegularOperations.reverse(target.toNfa(budget), budget),
                misreading(
                        "It describes the reverse: the words of the language, each read from right to left.", false));
        return found;
    }

    private static Finding misreading(String text, boolean easier) {
        return easier
                ? new Finding(Hint.Kind.MISREADING, text, PART_LEFT_OUT, "it is right for only a part of the exercise.")
                : new Finding(
                        Hint.Kind.MISREADING,
                        text,
                        Finding.MISREADING,
                        "it is right for a slightly different exercise.");
    }
}
