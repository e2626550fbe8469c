package dev.nerode.theory.fooling;

import static java.util.Objects.requireNonNull;

import dev.nerode.theory.arithmetic.Arithmetic;
import dev.nerode.theory.arithmetic.LinearTerm;
import dev.nerode.theory.arithmetic.Solutions;
import dev.nerode.theory.automata.Dfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.language.Condition;
import dev.nerode.theory.language.LinearForm;
import dev.nerode.theory.language.Literal;
import dev.nerode.theory.language.Quantity;
import dev.nerode.theory.language.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Solves one comparison of numbers in one context. Each number is linear in the variables, case by case. */
final class Comparisons {
    /** A word that is counted, and the minimal DFA for the words that end with it. */
    record Factor(Word word, Dfa ending) {}

    private final Context context;
    private final Arithmetic arithmetic;
    private final Map<Literal, Factor> factors;

    /** The variables that stand for remainders. */
    private final List<LinearTerm> remainders = new ArrayList<>();

    private Comparisons(Context context, Map<Literal, Factor> factors) {
        this.context = context;
        this.arithmetic = context.arithmetic();
        this.factors = factors;
    }

    /** A numeral's value, for one, is not linear in the exponents. */
    static boolean isLinear(Quantity part) {
        return part instanceof Quantity.Constant
                || part instanceof Quantity.Variable
                || part instanceof Quantity.Length
                || part instanceof Quantity.Position
                || part instanceof Quantity.Count
                || part instanceof Quantity.Sum
                || part instanceof Quantity.Absolute
                || part instanceof Quantity.Remainder;
    }

    /** Every part of its two sides {@link #isLinear}, and {@code factors} has each word that they count. */
    static Solutions solve(Condition.Comparison comparison, Map<Literal, Factor> factors, Context context) {
        return new Comparisons(context, factors).solve(comparison);
    }

    private Solutions solve(Condition.Comparison comparison) {
        LinearTerm zero = LinearTerm.ZERO;
        // One congruence has m states, where two remainders that are then compared have m².
        if (comparison.left() instanceof Quantity.Remainder left
                && comparison.right() instanceof Quantity.Remainder right
                && left.modulus() == right.modulus()
                && (comparison.relation() == Relation.EQUAL || comparison.relation() == Relation.UNEQUAL)) {
            Solutions congruent = sum(Quantity.difference(left.dividend(), right.dividend()))
                    .whereForSome(
                            remainders,
                            difference -> arithmetic.congruent(difference, zero, left.modulus()),
                            arithmetic);
            return comparison.relation() == Relation.EQUAL ? congruent : congruent.not();
        }
        return sum(Quantity.difference(comparison.left(), comparison.right()))
                .whereForSome(
                        remainders,
                        difference -> switch (comparison.relation()) {
                            case EQUAL -> arithmetic.equal(difference, zero);
                            case UNEQUAL -> arithmetic.equal(difference, zero).not();
                            case LESS -> arithmetic.less(difference, zero);
                            case AT_MOST -> arithmetic.atMost(difference, zero);
                            case GREATER -> arithmetic.less(zero, difference);
                            case AT_LEAST -> arithmetic.atMost(zero, difference);
                        },
                        arithmetic);
    }

    private Cases<LinearTerm> sum(Quantity quantity) {
        LinearForm form = LinearForm.of(quantity);
        Cases<LinearTerm> sum = always(LinearTerm.of(form.constant()));
        for (Map.Entry<Quantity, Long> term : form.factors().entrySet()) {
            sum = sum.combine(term(term.getKey()), (before, value) -> before.plus(value.times(term.getValue())));
        }
        return sum;
    }

    private Cases<LinearTerm> term(Quantity quantity) {
        if (quantity instanceof Quantity.Variable variable) {
            return always(requireNonNull(context.variables().get(variable.name())));
        } else if (quantity instanceof Quantity.Count count) {
            return count(requireNonNull(factors.get(count.factor())));
        } else if (quantity instanceof Quantity.Absolute absolute) {
            return sum(absolute.operand())
                    .flatMap(value -> Cases.of(value, arithmetic.atMost(LinearTerm.ZERO, value))
                            .add(value.times(-1), arithmetic.less(value, LinearTerm.ZERO)));
        } else if (quantity instanceof Quantity.Remainder remainder) {
            return remainder(sum(remainder.dividend()), remainder.modulus());
        }
        return always(
                quantity instanceof Quantity.Position
                        ? context.before().length().plus(1)
                        : context.text().length());
    }

    /** A single symbol never spans two blocks, so it needs no cases. */
    private Cases<LinearTerm> count(Factor factor) {
        if (factor.word().length() != 1) {
            return new Runs(factor.ending(), arithmetic).acceptedPrefixes(context.text());
        }
        int symbol = factor.word().symbolAt(0);
        return always(context.text().blocks().stream()
                .map(block -> block.exponent()
                        .times(IntStream.range(0, block.word().length())
                                .filter(at -> block.word().symbolAt(at) == symbol)
                                .count()))
                .reduce(LinearTerm.ZERO, LinearTerm::plus));
    }

    private Cases<LinearTerm> remainder(Cases<LinearTerm> dividend, long modulus) {
        LinearTerm remainder = arithmetic.variable();
        remainders.add(remainder);
        return dividend.flatMap(value -> value.isConstant()
                ? always(LinearTerm.of(Math.floorMod(value.constant(), modulus)))
                : Cases.of(
                        remainder,
                        arithmetic
                                .less(remainder, LinearTerm.of(modulus))
                                .and(arithmetic.congruent(value, remainder, modulus))));
    }

    private Cases<LinearTerm> always(LinearTerm value) {
        return Cases.of(value, arithmetic.truth(true));
    }
}
