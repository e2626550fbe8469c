package dev.nerode.theory.regex;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.function.IntPredicate;

/**
 * Walks the characters of a regex as their author sees them: accents composed, invisible characters gone, full-width
 * and mathematical forms made ordinary. Spans still point into the text as typed.
 */
final class Cursor {
    static final int END = -1;
    static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final String text;
    private final int[] characters;
    /** Character i was typed from starts[i] up to ends[i]. */
    private final int[] starts;

    private final int[] ends;
    private int count;
    private int position;

    Cursor(String text, Span part, IntPredicate isSymbol, Notes notes) {
        this.text = text;
        int room = part.end() - part.start() + 1;
        characters = new int[room];
        starts = new int[room];
        ends = new int[room];
        int offset = part.start();
        while (offset < part.end()) {
            int start = offset;
            int c = text.codePointAt(offset);
            offset += Character.charCount(c);
            while (offset < part.end() && composes(c, text.codePointAt(offset))) {
                c = compose(c, text.codePointAt(offset)).codePointAt(0);
                offset = text.offsetByCodePoints(offset, 1);
            }
            if (!Text.isInvisible(c)) {
                characters[count] = isSymbol.test(c) ? c : ordinary(c, notes);
                starts[count] = start;
                ends[count++] = offset;
            }
        }
        starts[count] = part.end();
        ends[count] = part.end();
    }

    private static boolean composes(int base, int next) {
        return next >= 0x300 && compose(base, next).codePoints().count() == 1;
    }

    private static String compose(int base, int mark) {
        return Normalizer.normalize(Character.toString(base) + Character.toString(mark), Normalizer.Form.NFC);
    }

    private static int ordinary(int c, Notes notes) {
        if (c < 0x80 || SUPERSCRIPT_DIGITS.indexOf(c) >= 0 || "⁺ϵϕ".indexOf(c) >= 0 || Text.isSpace(c)) {
            return c;
        }
        // A raised letter is an exponent, and must not turn into a factor.
        if (Character.getType(c) == Character.MODIFIER_LETTER || Character.getType(c) == Character.OTHER_NUMBER) {
            return c;
        }
        int plain = Text.plain(c);
        if (plain != c) {
            notes.add("Full-width and mathematical characters were read as ordinary ones.");
        }
        return plain;
    }

    int position() {
        return position;
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        return position + ahead >= 0 && position + ahead < count ? characters[position + ahead] : END;
    }

    int take() {
        return position < count ? characters[position++] : END;
    }

    boolean take(int expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    boolean take(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (peek(i) != expected.charAt(i)) {
                return false;
            }
        }
        position += expected.length();
        return true;
    }

    /**
     * How many characters the symbol takes up if it stands {@code ahead} of here, or else 0. A programmer or a Markdown
     * editor may have put a backslash before any of its signs.
     */
    int lengthOf(String symbol, int ahead) {
        int end = ahead;
        for (int offset = 0; offset < symbol.length(); end++) {
            int c = symbol.codePointAt(offset);
            offset += Character.charCount(c);
            end += peek(end) == '\\' && c != '\\' && !Character.isLetterOrDigit(c) ? 1 : 0;
            if (peek(end) != c) {
                return 0;
            }
        }
        return end - ahead;
    }

    void skip(int characters) {
        position += characters;
    }

    /** Enough of the text from the character at {@code from} to name what is wrong there. */
    String excerpt(int from) {
        return new String(characters, from, Math.min(count - from, 2 * Limit.SYMBOL_LENGTH.maximum()));
    }

    void skipSpace() {
        while (position < count && Text.isSpace(characters[position])) {
            position++;
        }
    }

    boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Reads digits while {@code goesOn} allows; the first is always taken. Saturates above the repeat limit. */
    int takeNumber(IntPredicate goesOn) {
        int number = take() - '0';
        while (atDigit() && goesOn.test(peek())) {
            number = appendDigit(number, take() - '0');
        }
        return number;
    }

    static int appendDigit(int number, int digit) {
        return Math.min(10 * number + digit, Limit.POSITIONS.maximum() + 1);
    }

    /** From the character at {@code from} to the last one taken. */
    Span spanFrom(int from) {
        return new Span(starts[from], ends[Math.max(from, position - 1)]);
    }

    String typedFrom(int from) {
        Span span = spanFrom(from);
        return text.substring(span.start(), span.end());
    }

    UnreadableException fault(int from, String message) {
        return UnreadableException.at(text, spanFrom(from), message);
    }
}
