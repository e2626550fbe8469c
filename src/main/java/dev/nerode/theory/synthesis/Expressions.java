package dev.nerode.theory.synthesis;

import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.synthesis.Expression.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Builds expressions, and applies each law of Kleene algebra that makes one shorter on the spot. */
final class Expressions {
    static final Expression EMPTY_SET = new Expression(0, Expression.CHARACTER, false);
    static final Expression EMPTY_WORD = new Expression(Kind.EMPTY_WORD, List.of(), false);

    /** Nobody reads a longer regex, and the limit keeps every walk over a tree short and shallow. */
    private static final int MOST_LEAVES = 1500;

    /** Common factors are sought among all pairs of options, which is too slow for a long list of words. */
    private static final int MOST_OPTIONS_FACTORED = 12;

    final Budget budget;
    private final SymbolClasses classes;
    private final long all;

    /** Whether the dialect has {@code [a-z]} and {@code r?}, which changes what is short. */
    private final boolean terse;

    Expressions(SymbolClasses classes, Dialect dialect, Budget budget) {
        this.classes = classes;
        this.all = -1L >>> (Long.SIZE - classes.count());
        this.terse = dialect == Dialect.PROGRAMMER;
        this.budget = budget;
    }

    Expression symbols(long symbols) {
        int members = classes.members(symbols);
        if (members < 2 || symbols == all) {
            return new Expression(symbols, Expression.CHARACTER + (members < 2 ? 0 : 1), false);
        }
        int characters = terse ? 2 + Math.min(members, 2 + Long.bitCount(symbols)) : 2 * members - 1;
        return new Expression(symbols, Expression.CHARACTER * characters, !terse);
    }

    Expression anySymbol() {
        return symbols(all);
    }

    private Expression node(Kind kind, List<Expression> parts) {
        budget.spend(20L + 4L * parts.size());
        boolean optional =
                terse && kind == Kind.UNION && parts.size() == 2 && parts.get(0).equals(EMPTY_WORD);
        Expression node = new Expression(kind, parts, optional);
        if (node.leaves > MOST_LEAVES) {
            throw new OverBudgetException();
        }
        return node;
    }

    /** The same operator on other parts. */
    Expression rebuilt(Expression old, List<Expression> parts) {
        return switch (old.kind) {
            case UNION -> union(parts);
            case CONCAT -> concat(parts);
            case STAR -> star(parts.get(0));
            case SYMBOLS, EMPTY_WORD -> old;
        };
    }

    Expression concat(Expression... factors) {
        return concat(List.of(factors));
    }

    Expression concat(List<Expression> factors) {
        List<Expression> kept = new ArrayList<>();
        for (Expression factor : factors) {
            if (factor.isEmptySet()) {
                return EMPTY_SET;
            }
            for (Expression part : factor.factors()) {
                while (!kept.isEmpty() && absorbs(part, kept.get(kept.size() - 1))) {
                    kept.remove(kept.size() - 1);
                }
                if (kept.isEmpty() || !absorbs(kept.get(kept.size() - 1), part)) {
                    kept.add(part);
                }
            }
        }
        return kept.isEmpty() ? EMPTY_WORD : kept.size() == 1 ? kept.get(0) : node(Kind.CONCAT, kept);
    }

    /** Whether a star makes its neighbour in a product needless. */
    private static boolean absorbs(Expression star, Expression neighbour) {
        return star.kind == Kind.STAR && neighbour.nullable && includes(star, neighbour);
    }

    /** True only where the shapes alone show that the star has every word of the other. */
    private static boolean includes(Expression star, Expression other) {
        Expression body = star.body();
        if (body.kind == Kind.SYMBOLS) {
            return (other.symbols & ~body.symbols) == 0;
        }
        return other.equals(star) || other.equals(body) || body.options().contains(other);
    }

    Expression star(Expression body) {
        List<Expression> options = new ArrayList<>();
        addStarred(body, options);
        Expression inner = options.size() == 1 ? options.get(0) : union(options);
        return inner.isEmptySet() ? EMPTY_WORD : node(Kind.STAR, List.of(inner));
    }

    /** Under a star, a part that has the empty word falls apart into its own parts (star normal form). */
    private static void addStarred(Expression body, List<Expression> options) {
        if (body.nullable) {
            body.parts.forEach(part -> addStarred(part, options));
        } else {
            options.add(body);
        }
    }

    Expression union(Expression... options) {
        return union(List.of(options));
    }

    Expression union(List<Expression> options) {
        List<Expression> kept = distinct(options);
        if (kept.size() < 2) {
            return kept.isEmpty() ? EMPTY_SET : kept.get(0);
        }
        Expression plain = node(Kind.UNION, kept);
        for (int second = 1; kept.size() <= MOST_OPTIONS_FACTORED && second < kept.size(); second++) {
            for (int first = 0; first < second; first++) {
                int apart = kept.get(first).cost + Expression.CHARACTER + kept.get(second).cost;
                Optional<Expression> joined = factored(kept.get(first), kept.get(second));
                if (joined.isPresent() && joined.get().cost < apart) {
                    kept.set(first, joined.get());
                    kept.remove(second);
                    return union(kept);
                }
            }
        }
        return plain;
    }

    /** Sorted, with all single symbols in one leaf, and without what a star among them has already. */
    private List<Expression> distinct(List<Expression> options) {
        List<Expression> kept = new ArrayList<>();
        long singles = 0;
        for (Expression union : options) {
            for (Expression option : union.options()) {
                budget.spend(4L + kept.size());
                if (option.kind == Kind.SYMBOLS) {
                    singles |= option.symbols;
                } else if (!kept.contains(option)) {
                    kept.add(option);
                }
            }
        }
        if (singles != 0) {
            kept.add(symbols(singles));
        }
        if (kept.contains(EMPTY_WORD)) {
            kept.replaceAll(Expressions::starIfPlus);
        }
        for (Expression option : List.copyOf(kept)) {
            if (option.nullable && option.kind != Kind.EMPTY_WORD && kept.contains(option)) {
                kept.removeIf(other -> other.kind == Kind.EMPTY_WORD
                        || (option.kind == Kind.STAR && !other.equals(option) && includes(option, other)));
            }
        }
        Collections.sort(kept);
        return kept;
    }

    /** The r* of rr* or r*r, and anything else as it is. */
    private static Expression starIfPlus(Expression option) {
        List<Expression> parts = option.factors();
        int last = parts.size() - 1;
        if (last > 0 && isStarOf(parts.get(last), parts.subList(0, last))) {
            return parts.get(last);
        }
        return last > 0 && isStarOf(parts.get(0), parts.subList(1, last + 1)) ? parts.get(0) : option;
    }

    static boolean isStarOf(Expression star, List<Expression> factors) {
        return star.kind == Kind.STAR && star.body().factors().equals(factors);
    }

    /** xyz + xwz as x(y + w)z. Empty if the two neither begin nor end alike. */
    Optional<Expression> factored(Expression one, Expression other) {
        List<Expression> left = one.factors();
        List<Expression> right = other.factors();
        int shorter = Math.min(left.size(), right.size());
        int before = 0;
        while (before < shorter && left.get(before).equals(right.get(before))) {
            before++;
        }
        int after = 0;
        while (before + after < shorter
                && left.get(left.size() - 1 - after).equals(right.get(right.size() - 1 - after))) {
            after++;
        }
        budget.spend(4L + before + after);
        if (before + after == 0) {
            return Optional.empty();
        }
        return Optional.of(concat(
                concat(left.subList(0, before)),
                union(
                        concat(left.subList(before, left.size() - after)),
                        concat(right.subList(before, right.size() - after))),
                concat(left.subList(left.size() - after, left.size()))));
    }
}
