package dev.nerode.grading.exercise;

import dev.nerode.format.model.Arrow;
import dev.nerode.format.model.Description;
import dev.nerode.format.model.Isomorphism;
import dev.nerode.format.model.NamedAutomaton;
import dev.nerode.format.model.State;
import dev.nerode.grading.task.Given;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Minimisation;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Reachability;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexShape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Recognises what exercises show under their prompts, by structure alone. A given's language is often the target, so
 * comparing languages would tell a student that their answer is right. For the same reason a grammar never matches an
 * automaton: the NFA with a state for each variable is a right answer.
 */
public record GivenStructures(List<Description> givens) {
    private static final long STEPS = 10_000_000;

    /** Those of every variant. */
    public static GivenStructures of(List<Family> families) {
        return new GivenStructures(families.stream()
                .flatMap(family -> family.variants().stream())
                .flatMap(exercise -> exercise.given().stream())
                .map(Given::description)
                .toList());
    }

    /** An input that is as large as a given, and cannot be told from it within a fixed budget, counts as that given. */
    public boolean include(Description input) {
        List<Description> alike = givens.stream()
                .filter(given -> given.getClass() == input.getClass())
                .toList();
        if (alike.isEmpty()) {
            return false;
        }
        Budget budget = Budget.of(STEPS);
        try {
            return alike.stream()
                    .anyMatch(
                            input instanceof Description.OfRegex typed
                                    ? sameTree(typed.regex(), budget)
                                    : sameGraph(input.asAutomaton(budget), budget));
        } catch (OverBudgetException e) {
            return true;
        }
    }

    private static Predicate<Description> sameTree(Regex typed, Budget budget) {
        long length = Regex.length(typed);
        return given -> given instanceof Description.OfRegex shown
                && Regex.length(shown.regex()) == length
                && RegexShape.of(shown.regex(), budget).equals(RegexShape.of(typed, budget));
    }

    private static Predicate<Description> sameGraph(NamedAutomaton typed, Budget budget) {
        NamedAutomaton reachable = reachablePart(typed);
        boolean trimmed = reachable.states().size() == typed.states().size();
        return given -> {
            NamedAutomaton shown = given.asAutomaton(budget);
            if (shown.states().size() < reachable.states().size()) {
                return false;
            }
            NamedAutomaton core = reachablePart(shown);
            // If a given needs only its unreachable states dropped to be minimal, then what is left is an answer.
            return Isomorphism.exists(core, reachable, budget)
                    && !(trimmed && core.states().size() < shown.states().size() && isMinimalDfa(core, budget));
        };
    }

    private static boolean isMinimalDfa(NamedAutomaton automaton, Budget budget) {
        return automaton.nondeterminism().isEmpty()
                && automaton.isMinimal(Minimisation.minimise(automaton.compile(budget), budget));
    }

    /** Linear in the automaton's size. */
    private static NamedAutomaton reachablePart(NamedAutomaton automaton) {
        Budget budget = Budget.standard();
        BitSet reached = Reachability.reachable(automaton.toNfa(budget), budget);
        int[] number = new int[automaton.states().size()];
        List<State> states = new ArrayList<>();
        reached.stream().filter(state -> state < number.length).forEach(state -> {
            number[state] = states.size();
            states.add(automaton.states().get(state));
        });
        return new NamedAutomaton(
                automaton.alphabet(),
                states,
                automaton.arrows().stream()
                        .filter(arrow -> reached.get(arrow.from()))
                        .map(arrow -> new Arrow(number[arrow.from()], arrow.label(), number[arrow.to()]))
                        .toList());
    }
}
