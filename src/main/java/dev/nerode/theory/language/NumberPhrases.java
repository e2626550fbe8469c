package dev.nerode.theory.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says comparisons of numbers in English, for the subject of {@code english}. */
record NumberPhrases(English english) {
    private static final List<Relation> RISING = List.of(Relation.LESS, Relation.AT_MOST);

    String comparison(Condition.Comparison comparison, boolean holds) {
        Relation relation =
                holds ? comparison.relation() : comparison.relation().negated();
        return comparison.left() instanceof Quantity.Constant && !(comparison.right() instanceof Quantity.Constant)
                ? comparison(comparison.right(), relation.mirrored(), comparison.left())
                : comparison(comparison.left(), relation, comparison.right());
    }

    /** A chain such as {@code 2 <= length <= 5}, said in one go. Empty for any other condition. */
    Optional<String> range(Condition condition) {
        if (condition instanceof Condition.Joined joined
                && joined.connective() == Condition.Connective.AND
                && joined.operands().size() == 2
                && joined.operands().get(0) instanceof Condition.Comparison lower
                && joined.operands().get(1) instanceof Condition.Comparison upper
                && lower.left() instanceof Quantity.Constant least
                && upper.right() instanceof Quantity.Constant most
                && lower.right().equals(upper.left())
                && RISING.containsAll(List.of(lower.relation(), upper.relation()))) {
            long from = least.value() + (lower.relation() == Relation.LESS ? 1 : 0);
            long to = most.value() - (upper.relation() == Relation.LESS ? 1 : 0);
            return Optional.of(amount(upper.left(), "from " + from + " to " + to, true));
        }
        return Optional.empty();
    }

    private String comparison(Quantity left, Relation relation, Quantity right) {
        String have = english.verb("have", true) + " ";
        if (right instanceof Quantity.Constant constant && isNamed(left)) {
            return withConstant(left, relation, constant.value());
        } else if (left instanceof Quantity.Count first && right instanceof Quantity.Count second) {
            return have
                    + switch (relation) {
                        case EQUAL -> "as many";
                        case UNEQUAL -> "a different number of";
                        case LESS -> "fewer";
                        case AT_MOST -> "at most as many";
                        case GREATER -> "more";
                        case AT_LEAST -> "at least as many";
                    }
                    + " occurrences of " + English.quoted(first.factor())
                    + (relation.holds(0, 0) ? " as of " : " than of ") + English.quoted(second.factor());
        }
        return measures(left, bound(relation) + definite(right));
    }

    private String measures(Quantity quantity, String amount) {
        return isNamed(quantity)
                ? english.verb("have", true) + " a " + noun(quantity) + " that is " + amount
                : english.suchThat(definite(quantity) + " is " + amount);
    }

    private String withConstant(Quantity left, Relation relation, long n) {
        String have = english.verb("have", true) + " ";
        boolean equation = relation == Relation.EQUAL || relation == Relation.UNEQUAL;
        if (left instanceof Quantity.Remainder remainder && equation) {
            boolean equal = relation == Relation.EQUAL;
            String noun = noun(remainder.dividend());
            if (remainder.modulus() == 2 && (n == 0 || n == 1)) {
                return have + "an " + ((n == 0) == equal ? "even " : "odd ") + noun;
            }
            return have + "a " + noun
                    + (n == 0
                            ? " that is " + (equal ? "" : "not ") + "a multiple of " + remainder.modulus()
                            : " that " + (equal ? "leaves" : "does not leave") + " the remainder " + n
                                    + " when divided by " + remainder.modulus());
        }
        return amount(left, bound(relation) + n, n != 1);
    }

    /** What can be counted is said with its number before it, as in "have at most 3 symbols". */
    private String amount(Quantity quantity, String amount, boolean several) {
        String plural = several ? "s" : "";
        String have = english.verb("have", true) + " " + amount.replace("less", "fewer") + " ";
        if (quantity instanceof Quantity.Length) {
            return have + "symbol" + plural;
        } else if (quantity instanceof Quantity.CountPieces count) {
            return have + English.piece(count.piece(), several);
        } else if (quantity instanceof Quantity.Count || quantity instanceof Quantity.CountAt) {
            return have + noun(quantity).replaceFirst("number of occurrences", "occurrence" + plural);
        }
        return measures(quantity, amount);
    }

    /** Whether a noun such as "length" names it, so that a word can be said to have one. */
    private static boolean isNamed(Quantity quantity) {
        return quantity instanceof Quantity.Remainder remainder
                ? isNamed(remainder.dividend())
                : !(quantity instanceof Quantity.Constant
                        || quantity instanceof Quantity.Sum
                        || quantity instanceof Quantity.Absolute);
    }

    private String noun(Quantity quantity) {
        if (quantity instanceof Quantity.Count count) {
            return "number of occurrences of " + English.quoted(count.factor());
        } else if (quantity instanceof Quantity.CountAt count) {
            return "number of occurrences of " + english.their() + " " + English.position(count.position());
        } else if (quantity instanceof Quantity.CountPieces count) {
            return "number of " + English.piece(count.piece(), true);
        } else if (quantity instanceof Quantity.Value value) {
            return "value in base " + value.base() + (value.row() == 0 ? "" : " in row " + value.row());
        } else if (quantity instanceof Quantity.Remainder remainder) {
            return noun(remainder.dividend()) + " modulo " + remainder.modulus();
        }
        return quantity instanceof Quantity.Position ? "position" : "length";
    }

    private String definite(Quantity quantity) {
        if (quantity instanceof Quantity.Constant constant) {
            return Long.toString(constant.value());
        } else if (isNamed(quantity)) {
            return "the " + noun(quantity);
        } else if (quantity instanceof Quantity.Remainder remainder) {
            return grouped(remainder.dividend()) + " modulo " + remainder.modulus();
        } else if (quantity instanceof Quantity.Absolute absolute) {
            List<Quantity.Term> terms = absolute.operand() instanceof Quantity.Sum sum ? sum.terms() : List.of();
            return terms.size() == 2
                            && terms.get(0).factor() == 1
                            && terms.get(1).factor() == -1
                    ? "the difference between " + grouped(terms.get(0).quantity()) + " and "
                            + grouped(terms.get(1).quantity()) + ", without its sign,"
                    : "the absolute value of " + grouped(absolute.operand());
        }
        StringBuilder text = new StringBuilder();
        for (Quantity.Term term : ((Quantity.Sum) quantity).terms()) {
            text.append(term.factor() < 0 ? " minus " : text.isEmpty() ? "" : " plus ")
                    .append(Math.abs(term.factor()) == 1 ? "" : Math.abs(term.factor()) + " times ")
                    .append(grouped(term.quantity()));
        }
        return text.toString().strip();
    }

    private String grouped(Quantity quantity) {
        boolean several = (quantity instanceof Quantity.Sum sum && sum.terms().size() > 1)
                || quantity instanceof Quantity.Remainder;
        return several ? "(" + definite(quantity) + ")" : definite(quantity);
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

    /** A pattern's constraints, which read best as formulas. */
    static String constraints(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            return LinearForm.of(comparison.left()) + " "
                    + comparison.relation().sign() + " " + LinearForm.of(comparison.right());
        } else if (condition instanceof Condition.Not not) {
            return "not (" + constraints(not.operand()) + ")";
        }
        Condition.Joined joined = (Condition.Joined) condition;
        return joined.operands().stream()
                .map(part -> part instanceof Condition.Joined ? "(" + constraints(part) + ")" : constraints(part))
                .collect(Collectors.joining(" " + joined.connective().name().toLowerCase(Locale.ROOT) + " "));
    }
}
