package dev.nerode.theory.language;

import java.util.List;
import java.util.Optional;

/** The syntax tree of a condition on words, such as {@code contains("aba") and not ends("b")}. */
public sealed interface Condition {

    enum Placement {
        CONTAINS,
        STARTS,
        ENDS,
        SUBWORD
    }

    /** In order of precedence, tightest first. */
    enum Connective {
        AND,
        XOR,
        OR,
        IMPLIES,
        IFF
    }

    enum Quantifier {
        EVERY,
        SOME,
        NO
    }

    enum UnaryOperation {
        STAR,
        PLUS,
        REVERSE,
        PREFIXES,
        SUFFIXES,
        FACTORS,
        SUBWORDS,
        ROTATIONS,
        HALF,
        SQRT
    }

    enum BinaryOperation {
        CONCAT,
        LEFT_QUOTIENT,
        RIGHT_QUOTIENT,
        LEFT_RESIDUAL,
        RIGHT_RESIDUAL,
        SHUFFLE
    }

    record All() implements Condition {}

    record Occurs(Placement placement, Literal word) implements Condition {}

    /** Some word of {@code language} stands at that place. */
    record OccursAny(Placement placement, Condition language) implements Condition {}

    record Comparison(Quantity left, Relation relation, Quantity right) implements Condition {}

    /** The word has a symbol at {@code position}, and it is (or, if not {@code equal}, is not) the one given. */
    record At(int position, boolean equal, Literal symbol) implements Condition {}

    /** The text has symbols at both positions, and they are (or, if not {@code equal}, are not) the same. */
    record SameSymbols(int first, boolean equal, int second) implements Condition {}

    /** The text is one of the symbols that {@code symbols} runs together. */
    record OneOf(Literal symbols) implements Condition {}

    /** Some exponents that meet the constraints make the pattern spell the text. */
    record Pattern(Literal pattern, Condition constraints) implements Condition {}

    record Quantified(Quantifier quantifier, Piece piece, Condition body) implements Condition {}

    /** The operand holds of all that stands before the nearest quantifier's piece, or of all that stands after it. */
    record Beside(boolean after, Condition operand) implements Condition {}

    record Words(List<Literal> words) implements Condition {}

    record Matches(Literal regex) implements Condition {}

    record Not(Condition operand) implements Condition {}

    /** Two or more operands. {@code implies} groups to the right, {@code iff} has two, and the others are associative. */
    record Joined(Connective connective, List<Condition> operands) implements Condition {}

    record Unary(UnaryOperation operation, Condition operand) implements Condition {}

    record Binary(BinaryOperation operation, Condition left, Condition right) implements Condition {}

    record Power(Condition base, int exponent) implements Condition {}

    /** The operand's words with one symbol inserted or deleted: the one given, or any. */
    record Edited(boolean insertion, Condition operand, Optional<Literal> symbol) implements Condition {}

    record Mapped(boolean inverse, Condition operand, List<Replacement> replacements) implements Condition {}

    record Replacement(Literal symbol, Literal image) {}

    static Condition allOf(Condition... operands) {
        return joined(Connective.AND, List.of(operands));
    }

    /** Of one or more operands. */
    static Condition joined(Connective connective, List<Condition> operands) {
        return operands.size() == 1 ? operands.get(0) : new Joined(connective, List.copyOf(operands));
    }
}
