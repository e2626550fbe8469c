package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Span;
import java.util.List;

/** A token of a {@link RegexDraft}, with its spelling, and with its meaning as numbers that are quick to use. */
final class Piece {
    private static final Span NOWHERE = new Span(0, 0);

    /** A piece of the kind {@code END} stands before each line, and is spelled as that line's {@code NAME =}. */
    final Token.Kind kind;

    final String text;

    /** Where it was typed. It is empty for a piece that an edit brings. */
    final Span span;

    /** The symbols that an operand matches. The alphabet's size stands for any symbol. */
    final int[] symbols;

    /** Whether an operand matches ε, or an opening bracket does if it is closed at once: {@code {}} does not. */
    final boolean matchesEmptyWord;

    /** The counts of a repeat, or of a textbook {@code +} where it is one. */
    final int min;

    final int max;

    /** The line that defines a name. */
    final int line;

    Piece(Token token, String text, int line, Alphabet alphabet) {
        this.kind = token.kind();
        this.text = text;
        this.span = token.span();
        this.line = line;
        Regex operand = token.operand();
        symbols = kind == Token.Kind.OPERAND ? symbols(operand, alphabet) : new int[0];
        matchesEmptyWord =
                kind == Token.Kind.OPEN ? !operand.equals(new Regex.Symbol('{')) : operand.equals(Regex.EMPTY_WORD);
        min = kind == Token.Kind.PLUS ? 1 : token.min();
        max = kind == Token.Kind.PLUS ? Regex.Repeat.UNBOUNDED : token.max();
    }

    static Piece of(Token.Kind kind, String text, Alphabet alphabet) {
        return new Piece(Token.of(kind, NOWHERE), text, 0, alphabet);
    }

    static Piece operand(Regex operand, Dialect dialect, Alphabet alphabet) {
        return new Piece(Token.operand(operand, NOWHERE), RegexPrinter.print(operand, dialect, alphabet), 0, alphabet);
    }

    static Piece repeat(int min, int max, String text, Alphabet alphabet) {
        return new Piece(Token.repeat(min, max, NOWHERE), text, 0, alphabet);
    }

    private static int[] symbols(Regex operand, Alphabet alphabet) {
        if (operand instanceof Regex.AnySymbol) {
            return new int[] {alphabet.size()};
        }
        return (operand instanceof Regex.Union union ? union.options() : List.of(operand))
                .stream()
                        .filter(Regex.Symbol.class::isInstance)
                        .mapToInt(symbol -> alphabet.indexOf(((Regex.Symbol) symbol).text()))
                        .toArray();
    }

    boolean startsOperand() {
        return kind == Token.Kind.OPERAND || kind == Token.Kind.NAME || kind == Token.Kind.OPEN;
    }

    boolean isBracket() {
        return kind == Token.Kind.OPEN || kind == Token.Kind.CLOSE;
    }
}
