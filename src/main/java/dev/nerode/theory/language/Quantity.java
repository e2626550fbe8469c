package dev.nerode.theory.language;

import java.util.List;
import java.util.stream.Stream;

/** A number that a text determines. A {@code source} is how the condition writes it, for messages. */
public sealed interface Quantity {

    record Constant(long value) implements Quantity {}

    record Length() implements Quantity {}

    /** Where a quantifier's piece starts, from 1. */
    record Position() implements Quantity {}

    /** A one-letter exponent of a pattern. */
    record Variable(char name) implements Quantity {}

    /** Occurrences of a factor, overlaps included. */
    record Count(Literal factor) implements Quantity {}

    /** Occurrences of the symbol that stands at {@code position}. */
    record CountAt(int position) implements Quantity {}

    record CountPieces(Piece piece, String source) implements Quantity {}

    /** The text as a numeral, most significant digit first; ε is 0. {@code row} counts from 1, or is 0 for none. */
    record Value(int base, int row, Literal source) implements Quantity {}

    /** Never negative. */
    record Remainder(Quantity dividend, long modulus) implements Quantity {}

    record Absolute(Quantity operand) implements Quantity {}

    record Sum(List<Term> terms) implements Quantity {}

    record Term(long factor, Quantity quantity) {}

    static Quantity difference(Quantity left, Quantity right) {
        return new Sum(List.of(new Term(1, left), new Term(-1, right)));
    }

    /** Whether a comparison with this in it is compiled case by case: by a sign, or by a symbol. */
    default boolean splitsIntoCases() {
        return this instanceof Absolute || this instanceof CountAt;
    }

    /** This and the quantities inside it, innermost first. Those in a piece's {@code where} are of another text. */
    default Stream<Quantity> parts() {
        Stream<Quantity> inner = Stream.empty();
        if (this instanceof Remainder remainder) {
            inner = remainder.dividend().parts();
        } else if (this instanceof Absolute absolute) {
            inner = absolute.operand().parts();
        } else if (this instanceof Sum sum) {
            inner = sum.terms().stream().flatMap(term -> term.quantity().parts());
        }
        return Stream.concat(inner, Stream.of(this)).toList().stream();
    }

    /** This, with {@code replacement} wherever one of its {@link #parts} equals {@code part}. */
    default Quantity with(Quantity part, Quantity replacement) {
        if (equals(part)) {
            return replacement;
        } else if (this instanceof Remainder remainder) {
            return new Remainder(remainder.dividend().with(part, replacement), remainder.modulus());
        } else if (this instanceof Absolute absolute) {
            return new Absolute(absolute.operand().with(part, replacement));
        } else if (this instanceof Sum sum) {
            return new Sum(sum.terms().stream()
                    .map(term -> new Term(term.factor(), term.quantity().with(part, replacement)))
                    .toList());
        }
        return this;
    }
}
