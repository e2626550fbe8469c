package dev.nerode.theory.arithmetic;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Numbering;
import dev.nerode.theory.automata.OverBudgetException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;

/**
 * Hands out variables, and solves single constraints on them; {@link Solutions} combines those. A constraint's
 * automaton reads the lowest bits first, and its state is what the higher bits must still add up to (Boudet and Comon,
 * 1996). So it has about as many states as its coefficients add up to. For one job, on one thread.
 */
public final class Arithmetic {
    private static final long DEAD = Long.MIN_VALUE;

    private final Budget budget;
    private final Solutions always;
    private final Solutions never;
    private int variables;

    public Arithmetic(Budget budget) {
        this.budget = budget;
        always = solve(LinearTerm.ZERO, 0, (state, sum) -> state, state -> true);
        never = always.not();
    }

    public Budget budget() {
        return budget;
    }

    /** A new variable, which ranges over the natural numbers. */
    public LinearTerm variable() {
        return LinearTerm.variable(variables++);
    }

    public Solutions truth(boolean holds) {
        return holds ? always : never;
    }

    public Solutions atMost(LinearTerm left, LinearTerm right) {
        LinearTerm term = left.minus(right);
        return term.isConstant()
                ? truth(term.constant() <= 0)
                : solve(term, -term.constant(), (rest, sum) -> Math.floorDiv(rest - sum, 2), rest -> rest >= 0);
    }

    public Solutions less(LinearTerm left, LinearTerm right) {
        return atMost(left.plus(1), right);
    }

    public Solutions equal(LinearTerm left, LinearTerm right) {
        LinearTerm term = left.minus(right);
        return term.isConstant()
                ? truth(term.constant() == 0)
                : solve(
                        term,
                        -term.constant(),
                        (rest, sum) -> rest == DEAD || (rest - sum) % 2 != 0 ? DEAD : (rest - sum) / 2,
                        rest -> rest == 0);
    }

    /** The two leave the same remainder. The automaton has about {@code modulus} states. */
    public Solutions congruent(LinearTerm left, LinearTerm right, long modulus) {
        LinearTerm term = left.minus(right);
        if (term.isConstant()) {
            return truth(term.constant() % modulus == 0);
        }
        if (modulus > Integer.MAX_VALUE) {
            throw new OverBudgetException();
        }
        return solve(
                term,
                Numbering.pair((int) modulus, Math.floorMod(-term.constant(), (int) modulus)),
                (state, sum) -> state == DEAD ? DEAD : halved(Numbering.first(state), Numbering.second(state) - sum),
                state -> state != DEAD && Numbering.second(state) == 0);
    }

    /** The modulus and remainder of x, given those of 2x. */
    private static long halved(int modulus, long doubled) {
        long rest = Math.floorMod(doubled, modulus);
        if (modulus % 2 == 0) {
            return rest % 2 == 0 ? Numbering.pair(modulus / 2, (int) (rest / 2)) : DEAD;
        }
        return Numbering.pair(modulus, (int) ((rest % 2 == 0 ? rest : rest + modulus) / 2));
    }

    /** The least value that {@code variable} has in any solution. Found by doubling and then halving a bound. */
    public OptionalLong least(LinearTerm variable, Solutions solutions) {
        if (solutions.isEmpty()) {
            return OptionalLong.empty();
        }
        LongPredicate suffices =
                bound -> !solutions.and(atMost(variable, LinearTerm.of(bound))).isEmpty();
        long low = 0;
        long high = 0;
        while (!suffices.test(high)) {
            low = high + 1;
            high = 2 * high + 1;
        }
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return OptionalLong.of(low);
    }

    /** {@code step} is given a state, and the sum of the coefficients of the variables whose bit is 1. */
    private Solutions solve(LinearTerm term, long start, LongBinaryOperator step, LongPredicate isAccepting) {
        List<Integer> tracks = List.copyOf(term.coefficients().keySet());
        List<Long> coefficients = List.copyOf(term.coefficients().values());
        long[] sums = new long[Solutions.columns(tracks).size()];
        for (int column = 1; column < sums.length; column++) {
            sums[column] = sums[column & (column - 1)] + coefficients.get(Integer.numberOfTrailingZeros(column));
        }
        return Solutions.of(
                tracks,
                Dfa.explore(
                        Solutions.columns(tracks),
                        start,
                        (state, column) -> step.applyAsLong(state, sums[column]),
                        isAccepting,
                        budget),
                budget);
    }
}
