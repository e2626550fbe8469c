package dev.nerode.theory.arithmetic;

import dev.nerode.theory.automata.OverBudgetException;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * A sum such as 2x + y − 1, whose variables are named by numbers. No coefficient is 0. A number too large to work with
 * counts as running out of budget, so nothing ever overflows.
 */
public record LinearTerm(SortedMap<Integer, Long> coefficients, long constant) {
    public static final LinearTerm ZERO = of(0);

    /** Leaves room to add up all the coefficients of a term in a long. */
    private static final long LARGEST = 1L << 55;

    public LinearTerm {
        SortedMap<Integer, Long> kept = new TreeMap<>(coefficients);
        kept.values().removeIf(coefficient -> inRange(coefficient) == 0);
        coefficients = Collections.unmodifiableSortedMap(kept);
        inRange(constant);
    }

    public static LinearTerm of(long constant) {
        return new LinearTerm(Collections.emptySortedMap(), constant);
    }

    public static LinearTerm variable(int variable) {
        SortedMap<Integer, Long> one = new TreeMap<>();
        one.put(variable, 1L);
        return new LinearTerm(one, 0);
    }

    public boolean isConstant() {
        return coefficients.isEmpty();
    }

    public LinearTerm plus(long number) {
        return plus(of(number));
    }

    public LinearTerm plus(LinearTerm other) {
        SortedMap<Integer, Long> sum = new TreeMap<>(coefficients);
        other.coefficients.forEach((variable, coefficient) -> sum.merge(variable, coefficient, Long::sum));
        return new LinearTerm(sum, constant + other.constant);
    }

    public LinearTerm minus(LinearTerm other) {
        return plus(other.times(-1));
    }

    public LinearTerm times(long factor) {
        SortedMap<Integer, Long> product = new TreeMap<>(coefficients);
        product.replaceAll((variable, coefficient) -> multiply(coefficient, factor));
        return new LinearTerm(product, multiply(constant, factor));
    }

    /** With a term in place of each variable. */
    public LinearTerm with(IntFunction<LinearTerm> values) {
        return coefficients.entrySet().stream()
                .map(term -> values.apply(term.getKey()).times(term.getValue()))
                .reduce(of(constant), LinearTerm::plus);
    }

    private static long multiply(long left, long right) {
        if (Math.abs((double) left * right) > (double) LARGEST) {
            throw new OverBudgetException();
        }
        return left * right;
    }

    private static long inRange(long number) {
        if (number > LARGEST || number < -LARGEST) {
            throw new OverBudgetException();
        }
        return number;
    }
}
