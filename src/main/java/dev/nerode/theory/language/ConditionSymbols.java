package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexParser;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The symbols that a condition mentions, for when no alphabet is given or a homomorphism leads out of it. */
public final class ConditionSymbols {
    private final Alphabet known;
    private final Dialect dialect;
    private final Set<String> symbols = new TreeSet<>(
            Comparator.comparingInt((String symbol) -> symbol.codePointAt(0)).thenComparing(symbol -> symbol));

    /** A symbol of several characters is taken as one only if it is {@code known}. */
    ConditionSymbols(Alphabet known, Dialect dialect) {
        this.known = known;
        this.dialect = dialect;
    }

    public static Set<Integer> of(Condition condition, Dialect dialect) {
        ConditionSymbols mentioned = new ConditionSymbols(Alphabet.of(""), dialect);
        mentioned.collect(condition);
        return mentioned.symbols.stream()
                .map(symbol -> symbol.codePointAt(0))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    List<String> symbols() {
        return List.copyOf(symbols);
    }

    void collect(Condition condition) {
        if (condition instanceof Condition.Occurs occurs) {
            add(occurs.word());
        } else if (condition instanceof Condition.Comparison comparison) {
            Quantity.difference(comparison.left(), comparison.right()).parts().forEach(this::collect);
        } else if (condition instanceof Condition.At at) {
            add(at.symbol());
        } else if (condition instanceof Condition.Words words) {
            words.words().forEach(this::add);
        } else if (condition instanceof Condition.OneOf oneOf) {
            add(oneOf.symbols());
        } else if (condition instanceof Condition.Matches matches) {
            RegexParser.symbols(matches.regex().text(), dialect).forEach(c -> symbols.add(Character.toString(c)));
        } else if (condition instanceof Condition.Pattern pattern) {
            add(WordPattern.symbolsOf(pattern.pattern().text()));
        } else if (condition instanceof Condition.Mapped mapped) {
            collect(mapped);
        } else if (condition instanceof Condition.Quantified quantified) {
            collect(quantified.piece());
            collect(quantified.body());
        } else if (condition instanceof Condition.Edited edited) {
            edited.symbol().ifPresent(this::add);
            collect(edited.operand());
        } else {
            operands(condition).forEach(this::collect);
        }
    }

    private static List<Condition> operands(Condition condition) {
        if (condition instanceof Condition.Joined joined) {
            return joined.operands();
        } else if (condition instanceof Condition.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (condition instanceof Condition.Not not) {
            return List.of(not.operand());
        } else if (condition instanceof Condition.Unary unary) {
            return List.of(unary.operand());
        } else if (condition instanceof Condition.Power power) {
            return List.of(power.base());
        } else if (condition instanceof Condition.Beside beside) {
            return List.of(beside.operand());
        }
        return condition instanceof Condition.OccursAny occurs ? List.of(occurs.language()) : List.of();
    }

    /** The operand's own symbols count only where the mapping leaves them as they are. */
    private void collect(Condition.Mapped mapped) {
        ConditionSymbols kept = new ConditionSymbols(known, dialect);
        ConditionSymbols replaced = new ConditionSymbols(known, dialect);
        kept.collect(mapped.operand());
        for (Condition.Replacement replacement : mapped.replacements()) {
            add(mapped.inverse() ? replacement.symbol() : replacement.image());
            replaced.add((mapped.inverse() ? replacement.image() : replacement.symbol()).text());
        }
        kept.symbols.removeAll(replaced.symbols);
        symbols.addAll(kept.symbols);
    }

    private void collect(Piece piece) {
        piece.word().ifPresent(this::add);
        piece.where().ifPresent(this::collect);
    }

    private void collect(Quantity quantity) {
        if (quantity instanceof Quantity.Count count) {
            add(count.factor());
        } else if (quantity instanceof Quantity.CountPieces count) {
            collect(count.piece());
        } else if (quantity instanceof Quantity.Value numeral && numeral.row() == 0) {
            IntStream.range(0, numeral.base())
                    .forEach(digit -> add(String.valueOf(Character.forDigit(digit, numeral.base()))));
        }
    }

    private void add(Literal literal) {
        add(literal.text().equals("ε") ? "" : literal.text());
    }

    void add(String word) {
        int offset = 0;
        while (offset < word.length()) {
            int index = known.symbolAt(word, offset);
            String symbol = index < 0 ? Character.toString(word.codePointAt(offset)) : known.symbol(index);
            if (!symbol.equals(" ")) {
                symbols.add(symbol);
            }
            offset += symbol.length();
        }
    }
}
