package dev.nerode.theory.language;

import dev.nerode.theory.input.Span;
import java.util.OptionalLong;

/** A number that a word determines. */
public sealed interface Quantity {

    record Constant(long value) implements Quantity {}

    record Length() implements Quantity {}

    /** Occurrences of a factor, overlaps included. */
    record Count(Literal factor) implements Quantity {}

    /** The word as a numeral, most significant digit first; ε is 0. */
    record Value(int base, Span span) implements Quantity {}

    record Remainder(Quantity dividend, long modulus) implements Quantity {}

    /** The largest value that it can take, if there is one. */
    static OptionalLong bound(Quantity quantity) {
        if (quantity instanceof Constant constant) {
            return OptionalLong.of(constant.value());
        }
        return quantity instanceof Remainder remainder
                ? OptionalLong.of(remainder.modulus() - 1)
                : OptionalLong.empty();
    }
}
