package dev.nerode.grading.hint;

import dev.nerode.format.model.Description;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.ConditionParser;
import dev.nerode.theory.regex.Dialect;
import java.util.List;
import java.util.Optional;

/** The language that an exercise is after, compiled once. */
public final class Target {
    /** A target whose minimal DFA costs more than this is kept as an NFA, and its answers get no partial credit. */
    private static final long MINIMISATION_STEPS = 2_000_000;

    private final FiniteAutomaton language;
    private final Optional<Dfa> minimal;
    private final Optional<Misreadings> misreadings;

    public Target(FiniteAutomaton compiled, Optional<Condition> condition, Dialect dialect) {
        minimal = Budget.of(MINIMISATION_STEPS)
                .attempt(MINIMISATION_STEPS, budget -> Minimisation.minimise(compiled, budget));
        language = minimal.isPresent() ? minimal.get() : compiled;
        misreadings = minimal.map(dfa -> new Misreadings(dfa, condition, dialect));
    }

    /** Throws {@link UnreadableException} if it is too large to build. */
    public static Target of(Description description, Dialect dialect, Budget budget) {
        try {
            return new Target(
                    description.compile(budget),
                    description instanceof Description.OfCondition typed
                            ? Optional.of(ConditionParser.parse(typed.text()))
                            : Optional.empty(),
                    dialect);
        } catch (OverBudgetException e) {
            throw new UnreadableException("Its automaton is too large to build within the work limit.");
        }
    }

    public FiniteAutomaton language() {
        return language;
    }

    /** Empty if it is too large. */
    public Optional<Dfa> minimal() {
        return minimal;
    }

    /** The first words that are in the language, or that are not; none if they cost too much to find. */
    public List<String> firstWords(boolean inLanguage, int count) {
        return Budget.of(MINIMISATION_STEPS)
                .attempt(
                        MINIMISATION_STEPS,
                        budget -> Shortlex.first(
                                inLanguage ? language : language.toDfa(budget).complement(), count, budget))
                .orElse(List.of())
                .stream()
                .map(Word::text)
                .toList();
    }

    /** Without the dead state, which a student need not draw. */
    public Optional<Integer> liveStates() {
        return minimal.map(dfa -> Math.max(
                1,
                Reachability.productive(dfa.toNfa(Budget.standard()), Budget.standard())
                        .cardinality()));
    }

    /** Whether a hasty reader of the exercise might build this minimal DFA, which is over the target's alphabet. */
    public boolean isMisreading(Dfa answer) {
        return misreading(answer).isPresent();
    }

    Optional<Finding> misreading(Dfa answer) {
        return misreadings.flatMap(known -> known.of(answer));
    }
}
