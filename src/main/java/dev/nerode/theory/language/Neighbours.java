package dev.nerode.theory.language;

import java.util.ArrayList;
import java.util.List;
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
                add(
                        new Condition.Occurs(placement, occurs.word()),
                        "Read again where in the word those symbols must stand.");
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
            for (Condition.UnaryOperation operation : Condition.UnaryOperation.values()) {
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
        }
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
    }

    private void vary(Condition.Joined joined) {
        List<Condition> operands = joined.operands();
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
                    rest.size() == 1 ? rest.get(0) : new Condition.Joined(joined.connective(), List.copyOf(rest)),
                    "The exercise has one more condition.",
                    true));
            add(context.apply(new Condition.Not(operands.get(i))), "One of the conditions is the wrong way round.");
            inside(operands.get(i), context);
        }
    }
}
