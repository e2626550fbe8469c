package dev.nerode.theory.language;

import java.util.Optional;

/**
 * The parts of a text that a quantifier ranges over, or that {@code count} counts.
 *
 * @param word that of an occurrence, or the symbol of a run if one is named
 */
public record Piece(Kind kind, Optional<Literal> word, Optional<Condition> where) {
    public enum Kind {
        PREFIX,
        SUFFIX,
        FACTOR,
        SYMBOL,
        RUN,
        OCCURRENCE
    }

    Piece where(Condition condition) {
        return new Piece(kind, word, Optional.of(condition));
    }
}
