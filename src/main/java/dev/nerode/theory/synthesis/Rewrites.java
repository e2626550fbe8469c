package dev.nerode.theory.synthesis;

import static dev.nerode.theory.synthesis.Expressions.EMPTY_WORD;

import dev.nerode.theory.synthesis.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The expressions that are one step from a given one. Some steps are laws, but most are guesses, such as that a part is
 * needless or may as well be Σ*. So the caller checks the language of each.
 */
record Rewrites(Expressions build) {
    /** The most factors in a row that one step replaces. */
    private static final int LONGEST_RANGE = 6;

    void forEach(Expression expression, Consumer<Expression> action) {
        if (expression.kind == Kind.SYMBOLS) {
            ofSymbols(expression, action);
        } else if (expression.kind == Kind.STAR) {
            ofStar(expression.body(), action);
        } else if (expression.kind == Kind.UNION) {
            ofUnion(expression.parts, action);
        } else {
            ofProduct(expression.parts, action);
        }
        for (int i = 0; i < expression.parts.size(); i++) {
            int index = i;
            forEach(
                    expression.parts.get(i),
                    part -> action.accept(build.rebuilt(expression, with(expression.parts, index, index + 1, part))));
        }
    }

    private void ofSymbols(Expression leaf, Consumer<Expression> action) {
        action.accept(build.anySymbol());
        action.accept(build.star(leaf));
        for (long rest = leaf.symbols; rest != 0 && Long.bitCount(leaf.symbols) > 1; rest &= rest - 1) {
            action.accept(build.symbols(leaf.symbols ^ Long.lowestOneBit(rest)));
        }
    }

    private void ofStar(Expression body, Consumer<Expression> action) {
        action.accept(EMPTY_WORD);
        action.accept(body);
        action.accept(build.union(EMPTY_WORD, body));
        action.accept(build.star(build.anySymbol()));
        action.accept(build.star(build.symbols(body.symbols)));
        // (x + y)* = x*(yx*)* = (x*y)*x*
        for (int i = 0; body.kind == Kind.UNION && i < body.parts.size(); i++) {
            Expression loop = build.star(body.parts.get(i));
            Expression others = build.union(with(body.parts, i, i + 1));
            action.accept(build.concat(loop, build.star(build.concat(others, loop))));
            action.accept(build.concat(build.star(build.concat(loop, others)), loop));
        }
        // (x*y)* and (yx*)* are nearly (x + y)*.
        List<Expression> factors = body.factors();
        for (int i = 0; factors.size() > 1 && i < factors.size(); i++) {
            if (factors.get(i).kind == Kind.STAR) {
                action.accept(build.star(build.union(factors.get(i), build.concat(with(factors, i, i + 1)))));
            }
        }
    }

    private void ofUnion(List<Expression> options, Consumer<Expression> action) {
        Expression whole = build.union(options);
        action.accept(build.star(whole));
        action.accept(build.star(build.symbols(whole.symbols)));
        for (int i = 0; i < options.size(); i++) {
            action.accept(build.union(with(options, i, i + 1)));
            action.accept(options.get(i));
            for (int j = 0; j < i; j++) {
                List<Expression> others = with(with(options, i, i + 1), j, j + 1);
                build.factored(options.get(i), options.get(j))
                        .ifPresent(joined -> action.accept(build.union(with(others, 0, 0, joined))));
            }
        }
    }

    private void ofProduct(List<Expression> factors, Consumer<Expression> action) {
        for (int from = 0; from < factors.size(); from++) {
            for (int to = from + 1; to <= Math.min(factors.size(), from + LONGEST_RANGE); to++) {
                int start = from;
                int end = to;
                ofRange(
                        factors.subList(from, to),
                        part -> action.accept(build.concat(with(factors, start, end, part))));
            }
        }
    }

    private void ofRange(List<Expression> range, Consumer<Expression> action) {
        action.accept(EMPTY_WORD);
        int last = range.size() - 1;
        if (last == 0) {
            return;
        }
        Expression first = range.get(0);
        Expression end = range.get(last);
        Expression before = build.concat(range.subList(0, last));
        Expression after = build.concat(range.subList(1, last + 1));
        if (range.stream().anyMatch(factor -> factor.kind == Kind.STAR)) {
            action.accept(build.star(build.anySymbol()));
            action.accept(build.star(build.symbols(before.symbols | end.symbols)));
            // A star may take in its neighbours, or change sides with them: x(yx)* = (xy)*x.
            if (end.kind == Kind.STAR) {
                action.accept(build.star(build.union(before, end)));
                action.accept(build.concat(turned(end, last, true), before));
            }
            if (first.kind == Kind.STAR) {
                action.accept(build.star(build.union(first, after)));
                action.accept(build.concat(after, turned(first, last, false)));
            }
        }
        if (end.kind == Kind.UNION) {
            action.accept(build.union(end.parts.stream()
                    .map(option -> build.concat(before, option))
                    .toList()));
        }
        if (first.kind == Kind.UNION) {
            action.accept(build.union(first.parts.stream()
                    .map(option -> build.concat(option, after))
                    .toList()));
        }
    }

    /** The star, with {@code count} factors of each option moved from its end to its start, or the other way. */
    private Expression turned(Expression star, int count, boolean toStart) {
        return build.star(build.union(star.body().options().stream()
                .map(option -> {
                    List<Expression> factors = option.factors();
                    int moved = Math.min(count, factors.size());
                    int cut = toStart ? factors.size() - moved : moved;
                    return build.concat(
                            build.concat(factors.subList(cut, factors.size())), build.concat(factors.subList(0, cut)));
                })
                .toList()));
    }

    /** The list with {@code replacement} in place of a range. */
    private static List<Expression> with(List<Expression> parts, int from, int to, Expression... replacement) {
        List<Expression> changed = new ArrayList<>(parts.subList(0, from));
        changed.addAll(List.of(replacement));
        changed.addAll(parts.subList(to, parts.size()));
        return changed;
    }
}
