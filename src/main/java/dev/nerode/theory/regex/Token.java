package dev.nerode.theory.regex;

import dev.nerode.theory.input.Span;

/** A unit of a regex, whatever its spelling. {@code min} and {@code max} are those of a repeat. */
record Token(Kind kind, Span span, Regex operand, int min, int max) {

    enum Kind {
        OPERAND,
        /** The use of an abbreviation. */
        NAME,
        UNION,
        /** The textbook {@code +}: union if an operand follows, else one or more. */
        PLUS,
        CONCAT,
        REPEAT,
        OPEN,
        CLOSE,
        COMMA,
        END
    }

    static Token of(Kind kind, Span span) {
        return new Token(kind, span, Regex.EMPTY_WORD, 0, 0);
    }

    static Token operand(Regex operand, Span span) {
        return new Token(Kind.OPERAND, span, operand, 0, 0);
    }

    static Token repeat(int min, int max, Span span) {
        return new Token(Kind.REPEAT, span, Regex.EMPTY_WORD, min, max);
    }

    boolean startsOperand() {
        return kind == Kind.OPERAND || kind == Kind.NAME || kind == Kind.OPEN;
    }
}
