package dev.nerode.theory.language;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the condition language by recursive descent, at most {@link Limit#NESTING} deep. */
public final class ConditionParser {
    private static final long LARGEST_NUMBER = Integer.MAX_VALUE - 2L;
    private static final Map<String, Condition.Placement> PLACEMENTS = byName(Condition.Placement.values());
    private static final Map<String, Condition.UnaryOperation> UNARY = byName(Condition.UnaryOperation.values());
    private static final Map<String, Condition.BinaryOperation> BINARY = byName(Condition.BinaryOperation.values());
    private static final List<String> OTHER_NAMES = List.of(
            "at", "words", "regex", "power", "image", "preimage", "all", "none", "not", "length", "count", "value");

    private final ConditionTokens tokens;
    private int depth;

    private ConditionParser(String text) {
        this.tokens = new ConditionTokens(text);
    }

    public static Condition parse(String text) {
        ConditionParser parser = new ConditionParser(text);
        Condition condition = parser.condition();
        if (!parser.tokens.peek().is("")) {
            throw parser.tokens.wanted("`and`, `or`, `xor` or `implies`");
        }
        return condition;
    }

    /** LEFT_QUOTIENT is written leftQuotient. */
    private static <E extends Enum<E>> Map<String, E> byName(E[] values) {
        Pattern joint = Pattern.compile("_(.)");
        return Arrays.stream(values)
                .collect(Collectors.toUnmodifiableMap(
                        value -> joint.matcher(value.name().toLowerCase(Locale.ROOT))
                                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)),
                        value -> value));
    }

    private Condition condition() {
        return nested(() -> joined(Condition.Connective.IMPLIES));
    }

    private Condition nested(Supplier<Condition> inner) {
        if (++depth > Limit.NESTING.maximum()) {
            throw tokens.fault(tokens.peek().span(), Limit.NESTING.refusal());
        }
        Condition condition = inner.get();
        depth--;
        return condition;
    }

    private Condition joined(Condition.Connective connective) {
        List<Condition> operands = new ArrayList<>();
        do {
            operands.add(
                    switch (connective) {
                        case IMPLIES -> joined(Condition.Connective.OR);
                        case OR -> joined(Condition.Connective.XOR);
                        case XOR -> joined(Condition.Connective.AND);
                        case AND -> primary();
                    });
        } while (tokens.take(connective.name().toLowerCase(Locale.ROOT)));
        return operands.size() == 1 ? operands.get(0) : new Condition.Joined(connective, List.copyOf(operands));
    }

    private Condition primary() {
        ConditionTokens.Token token = tokens.peek();
        if (token.isNumber() || token.is("length") || token.is("count") || token.is("value")) {
            return comparison();
        }
        if (tokens.take("not")) {
            return new Condition.Not(nested(this::primary));
        }
        if (tokens.take("all")) {
            return new Condition.All();
        }
        if (tokens.take("none")) {
            return new Condition.Words(List.of());
        }
        if (tokens.take("at")) {
            return at();
        }
        boolean isGroup = token.is("(");
        if (!isGroup) {
            checkKnown(token);
            tokens.take();
        }
        tokens.expect("(");
        Condition condition = isGroup ? condition() : arguments(token.text());
        tokens.expect(")");
        return condition;
    }

    private void checkKnown(ConditionTokens.Token token) {
        if (token.quoted()
                || token.text().isEmpty()
                || !Character.isLetter(token.text().charAt(0))) {
            throw tokens.wanted("a condition, such as `contains(\"ab\")` or `words(\"ab\")`,");
        }
        List<String> known = Stream.of(PLACEMENTS.keySet(), UNARY.keySet(), BINARY.keySet(), OTHER_NAMES)
                .flatMap(Collection::stream)
                .toList();
        if (!known.contains(token.text())) {
            throw tokens.fault(
                    token.span(),
                    "there is no condition " + Text.quote(token.text()) + "." + Text.suggestion(token.text(), known));
        }
    }

    private Condition arguments(String name) {
        Condition.Placement placement = PLACEMENTS.get(name);
        if (placement != null) {
            return new Condition.Occurs(placement, tokens.literal());
        }
        Condition.UnaryOperation unary = UNARY.get(name);
        if (unary != null) {
            return new Condition.Unary(unary, condition());
        }
        if (name.equals("regex")) {
            return new Condition.Matches(tokens.literal());
        }
        if (name.equals("words")) {
            return new Condition.Words(tokens.peek().is(")") ? List.of() : list(tokens::literal));
        }
        Condition first = condition();
        tokens.expect(",");
        Condition.BinaryOperation binary = BINARY.get(name);
        if (binary != null) {
            return new Condition.Binary(
                    binary, first, binary == Condition.BinaryOperation.CONCAT ? factors() : condition());
        }
        return name.equals("power")
                ? new Condition.Power(first, (int) tokens.number(0, LARGEST_NUMBER))
                : new Condition.Mapped(name.equals("preimage"), first, list(this::replacement));
    }

    /** {@code concat} takes any number of further languages. */
    private Condition factors() {
        Condition factor = condition();
        return tokens.take(",")
                ? new Condition.Binary(Condition.BinaryOperation.CONCAT, factor, nested(this::factors))
                : factor;
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (tokens.take(","));
        return List.copyOf(items);
    }

    private Condition.Replacement replacement() {
        Literal symbol = symbol();
        tokens.expect("->");
        return new Condition.Replacement(symbol, tokens.literal());
    }

    private Literal symbol() {
        Literal symbol = tokens.literal();
        if (symbol.text().codePoints().count() != 1 || symbol.text().equals("ε")) {
            throw tokens.fault(symbol.span(), "this must be exactly one symbol.");
        }
        return symbol;
    }

    private Condition at() {
        tokens.expect("(");
        Span span = tokens.peek().span();
        int position = (int) tokens.number(-LARGEST_NUMBER, LARGEST_NUMBER);
        if (position == 0) {
            throw tokens.fault(span, "positions count from 1, or from -1 at the end.");
        }
        tokens.expect(")");
        boolean equal = !tokens.take("!=");
        if (equal) {
            tokens.expect("==");
        }
        return new Condition.At(position, equal, symbol());
    }

    private Condition comparison() {
        int start = tokens.peek().span().start();
        Quantity left = quantity();
        Relation relation = Relation.written(tokens.peek().text())
                .filter(found -> !tokens.peek().quoted())
                .orElseThrow(() -> tokens.wanted("one of `==`, `!=`, `<`, `<=`, `>` and `>=`"));
        int end = tokens.take().span().end();
        Quantity right = quantity();
        if (Quantity.bound(left).isEmpty() && Quantity.bound(right).isEmpty()) {
            throw tokens.fault(
                    new Span(start, end),
                    "this compares two unbounded numbers, which in general is not regular: a finite automaton cannot"
                            + " count without limit. Compare with a fixed number, or compare remainders with `%`.");
        }
        return new Condition.Comparison(left, relation, right);
    }

    private Quantity quantity() {
        Quantity quantity;
        if (tokens.take("length")) {
            quantity = new Quantity.Length();
        } else if (tokens.take("count")) {
            tokens.expect("(");
            quantity = new Quantity.Count(tokens.literal());
            tokens.expect(")");
        } else if (tokens.take("value")) {
            tokens.expect("(");
            Span span = tokens.peek().span();
            quantity = new Quantity.Value((int) tokens.number(2, Character.MAX_RADIX), span);
            tokens.expect(")");
        } else {
            return new Quantity.Constant(tokens.number(0, LARGEST_NUMBER));
        }
        return tokens.take("%") ? new Quantity.Remainder(quantity, tokens.number(1, LARGEST_NUMBER)) : quantity;
    }
}
