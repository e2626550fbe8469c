package dev.nerode.theory.language;

import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexParser;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The symbols that a condition mentions, for when no alphabet is given. */
public final class ConditionSymbols {
    private ConditionSymbols() {}

    public static Set<Integer> of(Condition condition, Dialect dialect) {
        Set<Integer> symbols = new TreeSet<>();
        collect(condition, dialect, symbols);
        return symbols;
    }

    private static void collect(Condition condition, Dialect dialect, Set<Integer> symbols) {
        if (condition instanceof Condition.Occurs occurs) {
            add(occurs.word(), symbols);
        } else if (condition instanceof Condition.Comparison comparison) {
            collect(comparison.left(), symbols);
            collect(comparison.right(), symbols);
        } else if (condition instanceof Condition.At at) {
            add(at.symbol(), symbols);
        } else if (condition instanceof Condition.Words words) {
            words.words().forEach(word -> add(word, symbols));
        } else if (condition instanceof Condition.Matches matches) {
            symbols.addAll(RegexParser.symbols(matches.regex().text(), dialect));
        } else if (condition instanceof Condition.Not not) {
            collect(not.operand(), dialect, symbols);
        } else if (condition instanceof Condition.Joined joined) {
            for (Condition operand : joined.operands()) {
                collect(operand, dialect, symbols);
            }
        } else if (condition instanceof Condition.Unary unary) {
            collect(unary.operand(), dialect, symbols);
        } else if (condition instanceof Condition.Binary binary) {
            collect(binary.left(), dialect, symbols);
            collect(binary.right(), dialect, symbols);
        } else if (condition instanceof Condition.Power power) {
            collect(power.base(), dialect, symbols);
        } else if (condition instanceof Condition.Mapped mapped) {
            // The operand's own symbols count only where the mapping leaves them as they are.
            Set<Integer> kept = of(mapped.operand(), dialect);
            for (Condition.Replacement replacement : mapped.replacements()) {
                add(mapped.inverse() ? replacement.symbol() : replacement.image(), symbols);
                (mapped.inverse() ? replacement.image() : replacement.symbol())
                        .text()
                        .codePoints()
                        .forEach(kept::remove);
            }
            symbols.addAll(kept);
        }
    }

    private static void collect(Quantity quantity, Set<Integer> symbols) {
        if (quantity instanceof Quantity.Remainder remainder) {
            collect(remainder.dividend(), symbols);
        } else if (quantity instanceof Quantity.Count count) {
            add(count.factor(), symbols);
        } else if (quantity instanceof Quantity.Value numeral) {
            IntStream.range(0, numeral.base())
                    .forEach(digit -> symbols.add((int) Character.forDigit(digit, numeral.base())));
        }
    }

    private static void add(Literal literal, Set<Integer> symbols) {
        literal.text().replaceFirst("^ε$", "").codePoints().forEach(symbols::add);
    }
}
