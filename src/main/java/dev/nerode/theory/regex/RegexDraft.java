package dev.nerode.theory.regex;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A regex as a row of tokens, which can be edited without reading its text again. Each line has an {@code END} piece
 * before it, and one more follows the last. Gap {@code g} lies before piece {@code g}. An edited draft may be no regex.
 */
final class RegexDraft {
    private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_']{0,30}+)\\h*+:?=");

    /** Reading a character costs about as much as this many steps of the engine. */
    private static final int STEPS_PER_CHARACTER = 25;

    /** Puts {@code added} in place of the {@code removed} pieces from {@code at} on. */
    record Splice(int at, int removed, List<Piece> added) {
        int end() {
            return at + removed;
        }
    }

    final Dialect dialect;
    final Alphabet alphabet;
    final Piece[] pieces;

    private RegexDraft(Dialect dialect, Alphabet alphabet, Piece[] pieces) {
        this.dialect = dialect;
        this.alphabet = alphabet;
        this.pieces = pieces;
    }

    /** {@code typed} is a regex that can be read. */
    static RegexDraft of(String typed, Dialect dialect, Alphabet alphabet) {
        String text = Wrappers.offRegex(typed, dialect, alphabet, new Notes());
        List<Piece> pieces = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int lastLine = 0;
        int end = 0;
        for (Token token : RegexParser.tokens(typed, dialect, alphabet)) {
            String gap = text.substring(end, token.span().start());
            Matcher name = NAME.matcher(gap);
            boolean isNamed = name.find();
            boolean endsADefinition = !names.isEmpty()
                    && !names.get(names.size() - 1).isEmpty()
                    && (gap.contains("\n") || gap.contains("\r"));
            if (pieces.isEmpty() || isNamed || endsADefinition) {
                names.add(isNamed ? name.group(1) : "");
                lastLine = pieces.size();
                pieces.add(Piece.of(Token.Kind.END, isNamed ? "\n" + name.group(1) + " =" : "\n", alphabet));
            }
            end = token.span().end();
            String spelling = text.substring(token.span().start(), end);
            pieces.add(
                    new Piece(token, spelling, token.kind() == Token.Kind.NAME ? line(spelling, names) : 0, alphabet));
        }
        // The last line is the regex itself, whatever it is called.
        pieces.set(lastLine, Piece.of(Token.Kind.END, "\n", alphabet));
        pieces.add(Piece.of(Token.Kind.END, "", alphabet));
        return new RegexDraft(dialect, alphabet, pieces.toArray(Piece[]::new));
    }

    private static int line(String name, List<String> names) {
        return names.indexOf(names.contains(name) ? name : Normalizer.normalize(Text.tidy(name), Normalizer.Form.NFKC));
    }

    /** The splices are in order, and do not overlap. */
    RegexDraft with(Splice... splices) {
        int size = pieces.length;
        for (Splice splice : splices) {
            size += splice.added().size() - splice.removed();
        }
        Piece[] edited = new Piece[size];
        int from = 0;
        int to = 0;
        for (Splice splice : splices) {
            System.arraycopy(pieces, from, edited, to, splice.at() - from);
            to += splice.at() - from;
            for (int i = 0; i < splice.added().size(); i++) {
                edited[to++] = splice.added().get(i);
            }
            from = splice.end();
        }
        System.arraycopy(pieces, from, edited, to, pieces.length - from);
        return new RegexDraft(dialect, alphabet, edited);
    }

    /** The piece's kind, with a textbook {@code +} or a comma taken for the union or repeat that it is there. */
    Token.Kind role(int index) {
        Token.Kind kind = pieces[index].kind;
        if (kind == Token.Kind.PLUS) {
            return pieces[index + 1].startsOperand() ? Token.Kind.UNION : Token.Kind.REPEAT;
        }
        return kind == Token.Kind.COMMA ? Token.Kind.UNION : kind;
    }

    boolean endsOperand(int index) {
        Token.Kind role = role(index);
        return role == Token.Kind.OPERAND
                || role == Token.Kind.NAME
                || role == Token.Kind.CLOSE
                || role == Token.Kind.REPEAT;
    }

    /** The index after this piece, or after its group if it opens one. The brackets must match. */
    int after(int index) {
        int next = index;
        int depth = 0;
        do {
            Token.Kind kind = pieces[next++].kind;
            depth += kind == Token.Kind.OPEN ? 1 : kind == Token.Kind.CLOSE ? -1 : 0;
        } while (depth > 0);
        return next;
    }

    /** Whether this piece ends the inside of a group, or a line. */
    boolean closes(int index) {
        return pieces[index].kind == Token.Kind.CLOSE || pieces[index].kind == Token.Kind.END;
    }

    /**
     * Reads it as a student's text is read, and throws if that fails. The spaces keep a token apart from an exponent or
     * a command beside it.
     */
    Regex parse(Budget budget) {
        String text = Arrays.stream(pieces).map(piece -> piece.text).collect(Collectors.joining(" "));
        budget.spend((long) STEPS_PER_CHARACTER * (text.length() - pieces.length));
        return RegexParser.parse(text, dialect, alphabet, new Notes());
    }
}
