package dev.nerode.theory.automata;

import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Locale;

/** The operations under which the regular languages are closed, by the names that exercises and addresses use. */
public enum Closure {
    UNION(2),
    INTERSECTION(2),
    DIFFERENCE(2),
    SYMMETRIC_DIFFERENCE(2),
    CONCATENATION(2),
    LEFT_QUOTIENT(2),
    RIGHT_QUOTIENT(2),
    SHUFFLE(2),
    COMPLEMENT(1),
    STAR(1),
    PLUS(1),
    REVERSE(1),
    PREFIXES(1),
    SUFFIXES(1),
    FACTORS(1),
    SUBWORDS(1),
    INSERTIONS(1),
    DELETIONS(1),
    ROTATIONS(1),
    HALF(1),
    SQUARE_ROOT(1);

    private final int operands;

    Closure(int operands) {
        this.operands = operands;
    }

    public int operands() {
        return operands;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Quotients take their operands in the order of K⁻¹L and LK⁻¹, as conditions do. */
    public FiniteAutomaton apply(List<FiniteAutomaton> languages, Budget budget) {
        if (languages.size() != operands) {
            throw new UnreadableException(
                    "The " + id().replace('-', ' ') + " needs " + (operands == 1 ? "one language." : "two languages."));
        }
        Nfa first = languages.get(0).toNfa(budget);
        Nfa second = languages.get(operands - 1).toNfa(budget);
        return switch (this) {
            case UNION -> RegularOperations.union(first, second, budget);
            case INTERSECTION -> Product.intersection(first, second, budget);
            case DIFFERENCE -> Product.of(first, second, (p, q) -> p && !q, budget);
            case SYMMETRIC_DIFFERENCE -> Product.of(first, second, (p, q) -> p != q, budget);
            case CONCATENATION -> RegularOperations.concat(first, second, budget);
            case LEFT_QUOTIENT -> Quotients.leftQuotient(first, second, budget);
            case RIGHT_QUOTIENT -> Quotients.rightQuotient(first, second, budget);
            case COMPLEMENT -> first.toDfa(budget).complement();
            case STAR -> RegularOperations.star(first, budget);
            case PLUS -> RegularOperations.plus(first, budget);
            case REVERSE -> RegularOperations.reverse(first, budget);
            case PREFIXES -> Quotients.prefixes(first, budget);
            case SUFFIXES -> Quotients.suffixes(first, budget);
            case FACTORS -> Quotients.factors(first, budget);
            case SUBWORDS -> Quotients.subwords(first, budget);
            case SHUFFLE -> Rearrangements.shuffle(first, second, budget);
            case INSERTIONS -> Rearrangements.insertions(first, symbol -> true, budget);
            case DELETIONS -> Rearrangements.deletions(first, symbol -> true, budget);
            case ROTATIONS -> Rearrangements.rotations(first, budget);
            case HALF -> Rearrangements.firstHalves(first, budget);
            case SQUARE_ROOT -> Rearrangements.squareRoot(first, budget);
        };
    }
}
