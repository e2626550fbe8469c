package dev.nerode.theory.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A quantity with its sums multiplied out and like terms collected. No key is a sum or a constant, and no factor is 0.
 */
public record LinearForm(Map<Quantity, Long> factors, long constant) {

    /** Throws {@link ArithmeticException} if a factor or the constant leaves the range of an int. */
    public static LinearForm of(Quantity quantity) {
        Map<Quantity, Long> factors = new LinkedHashMap<>();
        long constant = collect(quantity, 1, factors);
        factors.values().removeIf(factor -> Math.toIntExact(factor) == 0);
        return new LinearForm(Collections.unmodifiableMap(factors), Math.toIntExact(constant));
    }

    /** Returns the constant part. */
    private static long collect(Quantity quantity, long factor, Map<Quantity, Long> factors) {
        if (quantity instanceof Quantity.Constant constant) {
            return Math.multiplyExact(factor, constant.value());
        }
        long constant = 0;
        if (quantity instanceof Quantity.Sum sum) {
            for (Quantity.Term term : sum.terms()) {
                constant = Math.addExact(
                        constant, collect(term.quantity(), Math.multiplyExact(factor, term.factor()), factors));
            }
        } else {
            factors.merge(quantity, factor, Math::addExact);
        }
        return constant;
    }

    /** As a condition would write it, such as {@code count("a") - 2*length}. */
    @Override
    public String toString() {
        if (constant == 0 && List.copyOf(factors.values()).equals(List.of(1L))) {
            return written(factors.keySet().iterator().next());
        }
        StringBuilder text = new StringBuilder();
        factors.forEach((quantity, factor) ->
                append(text, factor, (Math.abs(factor) == 1 ? "" : Math.abs(factor) + "*") + grouped(quantity)));
        if (constant != 0 || factors.isEmpty()) {
            append(text, constant, Long.toString(Math.abs(constant)));
        }
        return text.toString();
    }

    private static void append(StringBuilder text, long sign, String term) {
        if (text.isEmpty()) {
            text.append(sign < 0 ? "-" : "");
        } else {
            text.append(sign < 0 ? " - " : " + ");
        }
        text.append(term);
    }

    private static String grouped(Quantity quantity) {
        return quantity instanceof Quantity.Remainder ? "(" + written(quantity) + ")" : written(quantity);
    }

    private static String written(Quantity quantity) {
        if (quantity instanceof Quantity.Variable variable) {
            return String.valueOf(variable.name());
        } else if (quantity instanceof Quantity.Count count) {
            return "count(\"" + count.factor().text() + "\")";
        } else if (quantity instanceof Quantity.CountAt count) {
            return "count(at(" + count.position() + "))";
        } else if (quantity instanceof Quantity.CountPieces count) {
            return count.source();
        } else if (quantity instanceof Quantity.Value value) {
            return value.source().text();
        } else if (quantity instanceof Quantity.Absolute absolute) {
            return "abs(" + of(absolute.operand()) + ")";
        } else if (quantity instanceof Quantity.Remainder remainder) {
            String dividend = of(remainder.dividend()).toString();
            return (remainder.dividend() instanceof Quantity.Sum ? "(" + dividend + ")" : dividend) + " % "
                    + remainder.modulus();
        }
        return quantity instanceof Quantity.Position ? "position" : "length";
    }
}
