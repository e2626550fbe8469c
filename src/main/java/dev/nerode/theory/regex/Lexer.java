package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the dialects' lexers share: symbols, escapes and abbreviations. */
abstract sealed class Lexer permits TextbookLexer, ProgrammerLexer {
    final Cursor cursor;
    final Notes notes;
    /** Null while the alphabet is being gathered: then any character without another meaning is a symbol. */
    final @Nullable Alphabet alphabet;

    private final Set<Integer> used;
    /** Longest first, so that {@code AB} wins over {@code A}. */
    private final List<String> names;

    private final List<String> longSymbols;

    Lexer(String text, Span part, @Nullable Alphabet alphabet, List<String> names, Set<Integer> used, Notes notes) {
        this.alphabet = alphabet;
        this.names = names;
        this.used = used;
        this.notes = notes;
        this.cursor = new Cursor(text, part, c -> alphabet != null && alphabet.uses(c), notes);
        this.longSymbols = alphabet == null || !alphabet.hasLongSymbols()
                ? List.of()
                : alphabet.symbols().stream().filter(Alphabet::isLong).toList();
    }

    /** Reads one token, or returns null after characters that mean nothing. */
    abstract @Nullable Token read(int start);

    /** What to write instead of a foreign character that is an operator in some other notation; else empty. */
    abstract String remedy(int c);

    final Token next() {
        Token token = null;
        while (token == null) {
            cursor.skipSpace();
            int start = cursor.position();
            if (cursor.peek() == Cursor.END) {
                return Token.of(Token.Kind.END, cursor.spanFrom(start));
            }
            for (String name : names) {
                if (name.length() >= symbolLength(0) && cursor.take(name)) {
                    return Token.of(Token.Kind.NAME, cursor.spanFrom(start));
                }
            }
            token = read(start);
        }
        return token;
    }

    /** Takes the symbol of several characters that stands here, if one does. It has no other meaning. */
    final @Nullable Regex takeLongSymbol() {
        for (String symbol : longSymbols) {
            int length = cursor.lengthOf(symbol, 0);
            if (length > 0) {
                cursor.skip(length);
                return new Regex.Symbol(symbol);
            }
        }
        return null;
    }

    /** The number of characters of the symbol that starts {@code ahead} of the cursor, or 0 if none does. */
    final int symbolLength(int ahead) {
        for (String symbol : longSymbols) {
            int length = cursor.lengthOf(symbol, ahead);
            if (length > 0) {
                return length;
            }
        }
        return inAlphabet(cursor.peek(ahead)) ? 1 : 0;
    }

    final boolean inAlphabet(int c) {
        return alphabet != null && alphabet.contains(c);
    }

    final Regex symbol(int c, int start) {
        if (alphabet == null && Alphabet.canBeSymbol(c)) {
            used.add(c);
        } else if (!inAlphabet(c)) {
            throw cursor.fault(
                    start,
                    alphabet == null
                            ? Text.quote(c) + " cannot be a symbol."
                            : foreign(alphabet, c, start) + remedy(c));
        }
        return new Regex.Symbol(c);
    }

    /** The bracket of a mistyped column was taken for an operator, and is quoted with the rest of it. */
    private String foreign(Alphabet known, int c, int start) {
        if (!known.hasLongSymbols() || cursor.position() != start + 1) {
            return known.notASymbol(c);
        }
        boolean inColumn = cursor.peek(-2) == '[' && longSymbols.stream().anyMatch(symbol -> symbol.startsWith("["));
        return known.notASymbol(cursor.excerpt(inColumn ? start - 1 : start), 0);
    }

    final Token operand(Regex operand, int start) {
        return Token.operand(operand, cursor.spanFrom(start));
    }

    final Token token(Token.Kind kind, int start) {
        return Token.of(kind, cursor.spanFrom(start));
    }

    final Token repeat(int min, int max, int start) {
        if (max != Regex.Repeat.UNBOUNDED && max < min) {
            throw cursor.fault(start, "this repeat counts downwards. Put the smaller number first.");
        }
        return Token.repeat(min, max, cursor.spanFrom(start));
    }

    /** The character after a backslash, taken as a symbol. */
    final int escaped(int start) {
        int c = cursor.take();
        if (c == Cursor.END) {
            throw cursor.fault(start, "a backslash needs a character after it. Remove it.");
        }
        return c;
    }
}
