package dev.nerode.theory.language;

import java.util.List;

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
        IMPLIES
    }

    enum UnaryOperation {
        STAR,
        PLUS,
        REVERSE,
        PREFIXES,
        SUFFIXES,
        FACTORS,
        SUBWORDS
    }

    enum BinaryOperation {
        CONCAT,
        LEFT_QUOTIENT,
        RIGHT_QUOTIENT,
        LEFT_RESIDUAL,
        RIGHT_RESIDUAL
    }

    record All() implements Condition {}

    record Occurs(Placement placement, Literal word) implements Condition {}

    record Comparison(Quantity left, Relation relation, Quantity right) implements Condition {}

    /** The word has a symbol at {@code position}, and it is (or, if not {@code equal}, is not) the one given. */
    record At(int position, boolean equal, Literal symbol) implements Condition {}

    record Words(List<Literal> words) implements Condition {}

    record Matches(Literal regex) implements Condition {}

    record Not(Condition operand) implements Condition {}

    /** Two or more operands. {@code implies} groups to the right; the others are associative. */
    record Joined(Connective connective, List<Condition> operands) implements Condition {}

    record Unary(UnaryOperation operation, Condition operand) implements Condition {}

    record Binary(BinaryOperation operation, Condition left, Condition right) implements Condition {}

    record Power(Condition base, int exponent) implements Condition {}

    record Mapped(boolean inverse, Condition operand, List<Replacement> replacements) implements Condition {}

    record Replacement(Literal symbol, Literal image) {}
}
