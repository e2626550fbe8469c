package dev.nerode.theory.language;

import dev.nerode.theory.language.Condition.Connective;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Says the forms of a condition that need no automaton of their own in terms of those that have one. */
record Expansion(Scope scope) {
    private static final Quantity ZERO = new Quantity.Constant(0);
    private static final Condition EMPTY = lengthIs(0);

    /** Empty if {@code condition} is one of the basic forms. */
    Optional<Condition> of(Condition condition) {
        if (condition instanceof Condition.Quantified quantified) {
            return Optional.of(quantified(quantified));
        } else if (condition instanceof Condition.SameSymbols same) {
            return Optional.of(forSomeSymbol(symbol -> Condition.allOf(
                    new Condition.At(same.first(), true, symbol),
                    new Condition.At(same.second(), same.equal(), symbol))));
        } else if (condition instanceof Condition.OccursAny occurs) {
            return Optional.of(occurs(occurs.placement(), occurs.language()));
        } else if (condition instanceof Condition.Joined joined && joined.connective() == Connective.IMPLIES) {
            List<Condition> operands = joined.operands();
            return Optional.of(Condition.joined(
                    Connective.OR,
                    IntStream.range(0, operands.size())
                            .mapToObj(
                                    i -> i + 1 < operands.size() ? new Condition.Not(operands.get(i)) : operands.get(i))
                            .toList()));
        }
        return condition instanceof Condition.Comparison comparison ? cases(comparison) : Optional.empty();
    }

    /** Whether it speaks of the piece's surroundings, and not just of the piece. */
    static boolean looksOutside(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            return Quantity.difference(comparison.left(), comparison.right())
                    .parts()
                    .anyMatch(Quantity.Position.class::isInstance);
        } else if (condition instanceof Condition.Not not) {
            return looksOutside(not.operand());
        }
        return condition instanceof Condition.Beside
                || (condition instanceof Condition.Joined joined
                        && joined.operands().stream().anyMatch(Expansion::looksOutside));
    }

    /** A quantifier counts the pieces that bear it out, or those that refute it. */
    private static Condition quantified(Condition.Quantified quantified) {
        Piece piece = quantified.piece();
        Condition body = quantified.quantifier() == Condition.Quantifier.EVERY
                ? new Condition.Not(quantified.body())
                : quantified.body();
        Piece witnesses = piece.where(
                piece.where().map(where -> Condition.allOf(where, body)).orElse(body));
        return new Condition.Comparison(
                new Quantity.CountPieces(witnesses, ""),
                quantified.quantifier() == Condition.Quantifier.SOME ? Relation.GREATER : Relation.EQUAL,
                ZERO);
    }

    /** What makes a factor one of these pieces. */
    Condition of(Piece piece) {
        Condition shape = switch (piece.kind()) {
            case PREFIX -> new Condition.Beside(false, EMPTY);
            case SUFFIX -> new Condition.Beside(true, EMPTY);
            case FACTOR -> new Condition.All();
            case SYMBOL -> lengthIs(1);
            case OCCURRENCE -> new Condition.Words(List.of(piece.word().orElseThrow()));
            case RUN -> piece.word().map(this::runOf).orElseGet(() -> forSomeSymbol(this::runOf));
        };
        return piece.where().map(where -> Condition.allOf(shape, where)).orElse(shape);
    }

    private Condition runOf(Literal symbol) {
        scope.symbol(symbol);
        return Condition.allOf(
                new Condition.Unary(Condition.UnaryOperation.PLUS, new Condition.Words(List.of(symbol))),
                new Condition.Beside(false, new Condition.Not(new Condition.Occurs(Condition.Placement.ENDS, symbol))),
                new Condition.Beside(
                        true, new Condition.Not(new Condition.Occurs(Condition.Placement.STARTS, symbol))));
    }

    private static Condition occurs(Condition.Placement placement, Condition language) {
        Condition all = new Condition.All();
        return switch (placement) {
            case STARTS -> new Condition.Binary(Condition.BinaryOperation.CONCAT, language, all);
            case ENDS -> new Condition.Binary(Condition.BinaryOperation.CONCAT, all, language);
            case CONTAINS -> occurs(Condition.Placement.STARTS, occurs(Condition.Placement.ENDS, language));
            case SUBWORD -> new Condition.Binary(Condition.BinaryOperation.SHUFFLE, language, all);
        };
    }

    /** Splits on the symbol that is counted, or on the sign under the innermost {@code abs}. */
    private Optional<Condition> cases(Condition.Comparison comparison) {
        Quantity difference = Quantity.difference(comparison.left(), comparison.right());
        return difference.parts().filter(Quantity::splitsIntoCases).findFirst().map(part -> {
            Function<Quantity, Condition> with = replacement -> new Condition.Comparison(
                    comparison.left().with(part, replacement),
                    comparison.relation(),
                    comparison.right().with(part, replacement));
            return part instanceof Quantity.CountAt count
                    ? forSomeSymbol(symbol -> Condition.allOf(
                            new Condition.At(count.position(), true, symbol), with.apply(new Quantity.Count(symbol))))
                    : bySign(((Quantity.Absolute) part).operand(), with);
        });
    }

    /** The last case is implied, but it spares the sign where that makes no difference, as in {@code abs(d) % 2}. */
    private static Condition bySign(Quantity number, Function<Quantity, Condition> with) {
        Condition ifPositive = with.apply(number);
        Condition ifNegative = with.apply(Quantity.difference(ZERO, number));
        return Condition.joined(
                Connective.OR,
                List.of(
                        Condition.allOf(new Condition.Comparison(number, Relation.AT_LEAST, ZERO), ifPositive),
                        Condition.allOf(new Condition.Comparison(number, Relation.LESS, ZERO), ifNegative),
                        Condition.allOf(ifPositive, ifNegative)));
    }

    private Condition forSomeSymbol(Function<Literal, Condition> condition) {
        List<Condition> cases = scope.symbols().stream().map(condition).toList();
        return cases.isEmpty() ? new Condition.Words(List.of()) : Condition.joined(Connective.OR, cases);
    }

    private static Condition lengthIs(int length) {
        return new Condition.Comparison(new Quantity.Length(), Relation.EQUAL, new Quantity.Constant(length));
    }
}
