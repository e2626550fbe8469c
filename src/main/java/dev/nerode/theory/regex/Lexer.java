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

    Lexer(String text, Span part, @Nullable Alphabet alphabet, List<String> names, Set<Integer> used, Notes notes) {
        this.alphabet = alphabet;
        this.names = names;
        this.used = used;
        this.notes = notes;
        this.cursor = new Cursor(text, part, c -> alphabet != null && alphabet.contains(c), notes);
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
                if (cursor.take(name)) {
                    return Token.of(Token.Kind.NAME, cursor.spanFrom(start));
                }
            }
            token = read(start);
        }
        return token;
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
                    alphabet == null ? Text.quote(c) + " cannot be a symbol." : alphabet.notASymbol(c) + remedy(c));
        }
        return new Regex.Symbol(c);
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
