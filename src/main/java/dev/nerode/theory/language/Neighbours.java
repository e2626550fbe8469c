package dev.nerode.theory.language;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The conditions that differ from a given one in a single place, as a hasty reader might take it. */
public final class Neighbours {
    /** {@code advice} says what to read again. {@code easier} is set if a part was left out. */
    public record Neighbour(Condition condition, String advice, boolean easier) {
        private Neighbour within(UnaryOperator<Condition> context) {
            return new Neighbour(context.apply(condition), advice, easier);
        }
    }

    /** Bounds the work at each level of a long condition. */
    private static final int MOST = 100;

    private static final List<Condition.UnaryOperation> CONFUSED_OPERATIONS =
            List.copyOf(EnumSet.range(Condition.UnaryOperation.STAR, Condition.UnaryOperation.SUBWORDS));

    private static final List<Piece.Kind> SPANS = List.of(Piece.Kind.PREFIX, Piece.Kind.SUFFIX, Piece.Kind.FACTOR);
    private static final String WHERE = "Read again where in the word those symbols must stand.";

    private final List<Neighbour> found = new ArrayList<>();

    private Neighbours() {}

    public static List<Neighbour> of(Condition condition) {
        Neighbours neighbours = new Neighbours();
        neighbours.vary(condition);
        return neighbours.found.stream().limit(MOST).toList();
    }

    private void add(Condition condition, String advice) {
        found.add(new Neighbour(condition, advice, false));
    }

    private void inside(Condition part, UnaryOperator<Condition> context) {
        of(part).forEach(neighbour -> found.add(neighbour.within(context)));
    }

    private void vary(Condition condition) {
        if (condition instanceof Condition.Occurs occurs) {
            for (Condition.Placement placement : Condition.Placement.values()) {
                add(new Condition.Occurs(placement, occurs.word()), WHERE);
            }
        } else if (condition instanceof Condition.Comparison comparison) {
            vary(comparison);
        } else if (condition instanceof Condition.At at) {
            add(new Condition.At(-at.position(), at.equal(), at.symbol()), "Read again from which end to count.");
            IntStream.of(at.position() - 1, at.position() + 1)
                    .filter(position -> position != 0)
                    .forEach(position ->
                            add(new Condition.At(position, at.equal(), at.symbol()), "Count the position again."));
        } else if (condition instanceof Condition.Not not) {
            inside(not.operand(), Condition.Not::new);
        } else if (condition instanceof Condition.Joined joined) {
            vary(joined);
        } else if (condition instanceof Condition.Unary unary) {
            for (Condition.UnaryOperation operation : CONFUSED_OPERATIONS) {
                add(new Condition.Unary(operation, unary.operand()), "Read the definition of the operation again.");
            }
            found.add(new Neighbour(unary.operand(), "The operation has not been applied yet.", true));
            inside(unary.operand(), operand -> new Condition.Unary(unary.operation(), operand));
        } else if (condition instanceof Condition.Binary binary) {
            add(
                    new Condition.Binary(binary.operation(), binary.right(), binary.left()),
                    "Read again which part comes first.");
            inside(binary.left(), left -> new Condition.Binary(binary.operation(), left, binary.right()));
            inside(binary.right(), right -> new Condition.Binary(binary.operation(), binary.left(), right));
        } else {
            varyTheRest(condition);
        }
    }

    private void varyTheRest(Condition condition) {
        if (condition instanceof Condition.Quantified quantified) {
            vary(quantified);
        } else if (condition instanceof Condition.Beside beside) {
            String advice = "Read again what must come before, and what after.";
            add(new Condition.Beside(!beside.after(), mirrored(beside.operand())), advice);
            add(new Condition.Beside(!beside.after(), beside.operand()), advice);
            inside(beside.operand(), operand -> new Condition.Beside(beside.after(), operand));
        } else if (condition instanceof Condition.OccursAny occurs) {
            for (Condition.Placement placement : Condition.Placement.values()) {
                add(new Condition.OccursAny(placement, occurs.language()), WHERE);
            }
        } else if (condition instanceof Condition.SameSymbols same) {
            add(
                    new Condition.SameSymbols(same.first(), !same.equal(), same.second()),
                    "Read again whether the two symbols must be the same.");
        } else if (condition instanceof Condition.Pattern pattern) {
            found.add(new Neighbour(
                    new Condition.Pattern(pattern.pattern(), new Condition.All()),
                    "The exercise also has a condition on the exponents.",
                    true));
            inside(pattern.constraints(), constraints -> new Condition.Pattern(pattern.pattern(), constraints));
        } else if (condition instanceof Condition.Edited edited) {
            add(
                    new Condition.Edited(!edited.insertion(), edited.operand(), edited.symbol()),
                    "Read again which of the two words is the longer one.");
            found.add(new Neighbour(edited.operand(), "The operation has not been applied yet.", true));
        }
    }

    /** What "directly after" says of one side, "directly before" says of the other. */
    private static Condition mirrored(Condition condition) {
        if (condition instanceof Condition.Occurs occurs) {
            return switch (occurs.placement()) {
                case STARTS -> new Condition.Occurs(Condition.Placement.ENDS, occurs.word());
                case ENDS -> new Condition.Occurs(Condition.Placement.STARTS, occurs.word());
                case CONTAINS, SUBWORD -> occurs;
            };
        }
        return condition instanceof Condition.Not not ? new Condition.Not(mirrored(not.operand())) : condition;
    }

    private void vary(Condition.Quantified quantified) {
        Piece piece = quantified.piece();
        Condition body = quantified.body();
        add(
                switch (quantified.quantifier()) {
                    case EVERY -> new Condition.Quantified(Condition.Quantifier.SOME, piece, body);
                    case SOME -> new Condition.Quantified(Condition.Quantifier.EVERY, piece, body);
                    case NO -> new Condition.Quantified(Condition.Quantifier.SOME, piece, new Condition.Not(body));
                },
                "Read again whether that must hold of every one, or of at least one.");
        vary(piece, other -> new Condition.Quantified(quantified.quantifier(), other, body));
        inside(body, other -> new Condition.Quantified(quantified.quantifier(), piece, other));
        if (SPANS.contains(piece.kind()) && piece.where().isEmpty() && !Expansion.looksOutside(body)) {
            found.add(new Neighbour(body, "That is asked of parts of the word, and not just of the whole.", true));
        }
    }

    private void vary(Piece piece, Function<Piece, Condition> context) {
        if (SPANS.contains(piece.kind())) {
            for (Piece.Kind kind : SPANS) {
                add(
                        context.apply(new Piece(kind, piece.word(), piece.where())),
                        "Read again which parts of the word are meant: a prefix starts it, and a suffix ends it.");
            }
        } else if (piece.kind() == Piece.Kind.RUN && piece.word().isPresent()) {
            add(
                    context.apply(new Piece(Piece.Kind.RUN, Optional.empty(), piece.where())),
                    "Read again of which symbol the runs are.");
        }
        piece.where().ifPresent(where -> inside(where, other -> context.apply(piece.where(other))));
    }

    private void vary(Condition.Comparison comparison) {
        // Of remainders, only another remainder is a near miss; of a bound, one that errs by a step or is exact.
        for (Relation relation : Relation.values()) {
            boolean near = relation != comparison.relation().negated()
                    && relation != Relation.UNEQUAL
                    && relation != comparison.relation().mirrored();
            if (near && !(comparison.left() instanceof Quantity.Remainder)) {
                add(
                        new Condition.Comparison(comparison.left(), relation, comparison.right()),
                        "Read again whether the number is a bound, and whether the bound itself counts.");
            }
        }
        if (comparison.right() instanceof Quantity.Constant constant) {
            LongStream.of(constant.value() - 1, constant.value() + 1)
                    .filter(value -> value >= 0)
                    .forEach(value -> add(
                            new Condition.Comparison(
                                    comparison.left(), comparison.relation(), new Quantity.Constant(value)),
                            "A number is off by one."));
        }
        if (comparison.left() instanceof Quantity.CountPieces count) {
            vary(
                    count.piece(),
                    piece -> new Condition.Comparison(
                            new Quantity.CountPieces(piece, count.source()),
                            comparison.relation(),
                            comparison.right()));
        } else if (comparison.left() instanceof Quantity.Absolute absolute) {
            found.add(new Neighbour(
                    new Condition.Comparison(absolute.operand(), comparison.relation(), comparison.right()),
                    "Either of the two numbers may be the larger one.",
                    true));
        }
    }

    private void vary(Condition.Joined joined) {
        List<Condition> operands = joined.operands();
        if (joined.connective() == Condition.Connective.IFF) {
            for (List<Condition> sides : List.of(operands, List.of(operands.get(1), operands.get(0)))) {
                found.add(new Neighbour(
                        new Condition.Joined(Condition.Connective.IMPLIES, sides),
                        "The exercise asks for both directions.",
                        true));
            }
        }
        for (Condition.Connective connective :
                List.of(Condition.Connective.AND, Condition.Connective.OR, Condition.Connective.XOR)) {
            add(
                    new Condition.Joined(connective, operands),
                    "Read again whether all of the conditions must hold, or just one.");
        }
        for (int i = 0; i < operands.size() && found.size() < MOST; i++) {
            int index = i;
            UnaryOperator<Condition> context = operand -> {
                List<Condition> changed = new ArrayList<>(operands);
                changed.set(index, operand);
                return new Condition.Joined(joined.connective(), List.copyOf(changed));
            };
            List<Condition> rest = new ArrayList<>(operands);
            rest.remove(index);
            found.add(new Neighbour(
                    Condition.joined(joined.connective(), rest),
                    joined.connective() == Condition.Connective.OR
                            ? "The exercise allows one more case."
                            : "The exercise has one more condition.",
                    true));
            add(context.apply(new Condition.Not(operands.get(i))), "One of the conditions is the wrong way round.");
            inside(operands.get(i), context);
        }
    }
}
