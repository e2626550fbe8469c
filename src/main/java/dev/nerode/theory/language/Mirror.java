package dev.nerode.theory.language;

import dev.nerode.theory.automata.Word;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says a quantifier over suffixes as the reverse of one over prefixes. Read from the left, the suffixes need a counter
 * each, and none is decided before the end. The prefixes share one, which the quantifier may keep bounded.
 */
record Mirror(Scope scope) {

    /** Empty unless {@code condition} is such a quantifier, and its body can be said of the reversed word. */
    Optional<Condition> of(Condition condition) {
        if (!(condition instanceof Condition.Quantified quantified)
                || quantified.piece().kind() != Piece.Kind.SUFFIX
                || Expansion.looksOutside(quantified.body())
                || quantified.piece().where().filter(Expansion::looksOutside).isPresent()) {
            return Optional.empty();
        }
        Piece prefixes = new Piece(
                Piece.Kind.PREFIX, Optional.empty(), quantified.piece().where().map(this::reversed));
        return Optional.of(new Condition.Unary(
                Condition.UnaryOperation.REVERSE,
                new Condition.Quantified(quantified.quantifier(), prefixes, reversed(quantified.body()))));
    }

    private Condition reversed(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return new Condition.Not(reversed(not.operand()));
        } else if (condition instanceof Condition.Joined joined) {
            return new Condition.Joined(
                    joined.connective(),
                    joined.operands().stream().map(this::reversed).toList());
        } else if (condition instanceof Condition.Comparison comparison
                && Quantity.difference(comparison.left(), comparison.right())
                        .parts()
                        .allMatch(this::ignoresDirection)) {
            return comparison;
        }
        return new Condition.Unary(Condition.UnaryOperation.REVERSE, condition);
    }

    private boolean ignoresDirection(Quantity part) {
        if (part instanceof Quantity.Count count) {
            Word word = scope.word(count.factor());
            return IntStream.range(0, word.length())
                    .allMatch(i -> word.symbolAt(i) == word.symbolAt(word.length() - 1 - i));
        }
        return !(part instanceof Quantity.Value
                || part instanceof Quantity.CountAt
                || part instanceof Quantity.CountPieces);
    }
}
