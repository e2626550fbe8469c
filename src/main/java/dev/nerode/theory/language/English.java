package dev.nerode.theory.language;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A condition in plain English, as what follows "the words that". Code stands between backticks. */
public final class English {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

    private English() {}

    /** Such as "contain `aba` and do not end with `b`". */
    public static String of(Condition condition) {
        return phrase(condition, true);
    }

    private static String phrase(Condition condition, boolean holds) {
        String does = holds ? "" : "do not ";
        String are = holds ? "are " : "are not ";
        if (condition instanceof Condition.Not not) {
            return phrase(not.operand(), !holds);
        } else if (condition instanceof Condition.Occurs occurs) {
            return does
                    + switch (occurs.placement()) {
                        case CONTAINS -> "contain " + quoted(occurs.word());
                        case STARTS -> "start with " + quoted(occurs.word());
                        case ENDS -> "end with " + quoted(occurs.word());
                        case SUBWORD ->
                            "contain the symbols of " + quoted(occurs.word())
                                    + " in that order, not necessarily side by side";
                    };
        } else if (condition instanceof Condition.Comparison comparison) {
            return comparison(
                    comparison.left(),
                    holds ? comparison.relation() : comparison.relation().negated(),
                    comparison.right());
        } else if (condition instanceof Condition.At at) {
            return does + "have " + (at.equal() ? "" : "a symbol other than ") + quoted(at.symbol()) + " as their "
                    + position(at.position());
        } else if (condition instanceof Condition.Words words) {
            return words.words().isEmpty()
                    ? are + "in the empty language"
                    : are + words.words().stream().map(English::quoted).collect(Collectors.joining(" or "));
        } else if (condition instanceof Condition.Matches matches) {
            return does + "match " + quoted(matches.regex());
        } else if (condition instanceof Condition.Joined joined) {
            return joined(joined, holds);
        } else if (condition instanceof Condition.All) {
            return are + "over the alphabet";
        }
        return (holds ? "can be " : "cannot be ") + made(condition);
    }

    private static String joined(Condition.Joined joined, boolean holds) {
        List<Condition> operands = joined.operands();
        if (joined.connective() == Condition.Connective.XOR) {
            String all = operands.stream().map(operand -> inner(operand, true)).collect(Collectors.joining(" or "));
            return operands.size() == 2 && holds
                    ? "either " + all + ", but not both"
                    : "do an " + (holds ? "odd" : "even") + " number of these: " + all;
        }
        // An implication is a disjunction whose premises are negated, and negation swaps "and" with "or".
        boolean implies = joined.connective() == Condition.Connective.IMPLIES;
        return IntStream.range(0, operands.size())
                .mapToObj(i -> inner(operands.get(i), holds != (implies && i + 1 < operands.size())))
                .collect(Collectors.joining(
                        (joined.connective() == Condition.Connective.AND) == holds ? " and " : " or "));
    }

    private static String inner(Condition condition, boolean holds) {
        Condition bare = condition;
        while (bare instanceof Condition.Not not) {
            bare = not.operand();
        }
        boolean simple = bare instanceof Condition.Occurs
                || bare instanceof Condition.Comparison
                || bare instanceof Condition.At
                || bare instanceof Condition.Matches
                || (bare instanceof Condition.Words words && words.words().size() < 2);
        return simple ? phrase(condition, holds) : "(" + phrase(condition, holds) + ")";
    }

    private static String made(Condition condition) {
        if (condition instanceof Condition.Unary unary) {
            String words = words(unary.operand());
            return switch (unary.operation()) {
                case STAR -> "cut into any number of " + words;
                case PLUS -> "cut into one or more " + words;
                case REVERSE -> "read backwards as one of the " + words;
                case PREFIXES -> "found at the start of " + words;
                case SUFFIXES -> "found at the end of " + words;
                case FACTORS -> "found inside " + words;
                case SUBWORDS -> "made by deleting symbols from " + words;
            };
        } else if (condition instanceof Condition.Binary binary) {
            String left = words(binary.left());
            String right = words(binary.right());
            return switch (binary.operation()) {
                case CONCAT -> "cut into one of the " + left + " followed by one of the " + right;
                case LEFT_QUOTIENT -> "put after one of the " + left + " to give one of the " + right;
                case RIGHT_QUOTIENT -> "put before one of the " + right + " to give one of the " + left;
                case LEFT_RESIDUAL -> "put after each of the " + left + " and always give one of the " + right;
                case RIGHT_RESIDUAL -> "put before each of the " + right + " and always give one of the " + left;
            };
        } else if (condition instanceof Condition.Power power) {
            return "cut into " + power.exponent() + " " + words(power.base());
        }
        Condition.Mapped mapped = (Condition.Mapped) condition;
        return (mapped.inverse() ? "turned into " : "made from ")
                + words(mapped.operand())
                + mapped.replacements().stream()
                        .map(replacement -> quoted(replacement.symbol()) + " by " + quoted(replacement.image()))
                        .collect(Collectors.joining(" and ", " by replacing ", ""));
    }

    private static String words(Condition condition) {
        return "words that " + inner(condition, true);
    }

    private static String comparison(Quantity left, Relation relation, Quantity right) {
        if (!(right instanceof Quantity.Constant constant)) {
            return left instanceof Quantity.Constant
                    ? comparison(right, relation.mirrored(), left)
                    : "have " + noun(left) + " that is " + bound(relation)
                            + noun(right).replaceFirst("^a ", "their ");
        }
        long n = constant.value();
        if (left instanceof Quantity.Remainder remainder
                && (relation == Relation.EQUAL || relation == Relation.UNEQUAL)) {
            boolean equal = relation == Relation.EQUAL;
            String noun = noun(remainder.dividend());
            if (remainder.modulus() == 2 && n < 2) {
                return "have an " + ((n == 0) == equal ? "even" : "odd") + noun.substring(1);
            }
            return "have " + noun
                    + (n == 0
                            ? " that is " + (equal ? "" : "not ") + "a multiple of " + remainder.modulus()
                            : " that " + (equal ? "leaves" : "does not leave") + " the remainder " + n
                                    + " when divided by " + remainder.modulus());
        }
        String plural = n == 1 ? "" : "s";
        if (left instanceof Quantity.Length) {
            return "have " + bound(relation).replace("less", "fewer") + n + " symbol" + plural;
        }
        return left instanceof Quantity.Count count
                ? "have " + bound(relation).replace("less", "fewer") + n + " occurrence" + plural + " of "
                        + quoted(count.factor())
                : "have " + noun(left) + " that is " + bound(relation) + n;
    }

    private static String noun(Quantity quantity) {
        if (quantity instanceof Quantity.Count count) {
            return "a number of occurrences of " + quoted(count.factor());
        } else if (quantity instanceof Quantity.Value value) {
            return "a value in base " + value.base();
        } else if (quantity instanceof Quantity.Remainder remainder) {
            return noun(remainder.dividend()) + " modulo " + remainder.modulus();
        }
        return quantity instanceof Quantity.Constant constant ? "a constant " + constant.value() : "a length";
    }

    private static String bound(Relation relation) {
        return switch (relation) {
            case EQUAL -> "exactly ";
            case UNEQUAL -> "other than ";
            case LESS -> "less than ";
            case AT_MOST -> "at most ";
            case GREATER -> "more than ";
            case AT_LEAST -> "at least ";
        };
    }

    private static String position(int position) {
        int distance = Math.abs(position);
        String symbol =
                distance <= ORDINALS.size() ? ORDINALS.get(distance - 1) + " symbol" : "symbol number " + distance;
        return position == -1 ? "last symbol" : position < 0 ? symbol + " from the end" : symbol;
    }

    private static String quoted(Literal literal) {
        return "`" + (literal.text().isEmpty() ? "ε" : literal.text().replace('`', 'ˋ')) + "`";
    }
}
