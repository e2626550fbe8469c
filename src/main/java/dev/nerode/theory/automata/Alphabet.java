package dev.nerode.theory.automata;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An ordered set of code points. Automata refer to a symbol by its index here. */
public final class Alphabet {
    private final int[] codePoints;

    private Alphabet(int[] codePoints) {
        Limit.SYMBOLS.check(codePoints.length);
        for (int c : codePoints) {
            if (!canBeSymbol(c)) {
                throw new UnreadableException(String.format(
                        Locale.ROOT, "An alphabet cannot hold a space or an invisible character (U+%04X).", c));
            }
        }
        this.codePoints = codePoints;
    }

    /** The code points of {@code symbols}, in order of first appearance. */
    public static Alphabet of(String symbols) {
        return new Alphabet(Text.tidy(symbols).codePoints().distinct().toArray());
    }

    public static Alphabet of(Collection<Integer> codePoints) {
        return new Alphabet(codePoints.stream().mapToInt(c -> c).distinct().toArray());
    }

    public static boolean canBeSymbol(int c) {
        return !Text.isSpace(c)
                && !Text.isInvisible(c)
                && !Character.isISOControl(c)
                && Character.getType(c) != Character.SURROGATE;
    }

    public int size() {
        return codePoints.length;
    }

    public int codePoint(int symbol) {
        return codePoints[symbol];
    }

    /** The symbol's index, or -1. A scan: on course-sized alphabets it beats any table. */
    public int indexOf(int codePoint) {
        for (int symbol = 0; symbol < codePoints.length; symbol++) {
            if (codePoints[symbol] == codePoint) {
                return symbol;
            }
        }
        return -1;
    }

    public boolean contains(int codePoint) {
        return indexOf(codePoint) >= 0;
    }

    public List<String> symbols() {
        return Arrays.stream(codePoints).mapToObj(Character::toString).toList();
    }

    /** The symbols run together, as {@link #of(String)} reads them. */
    public String text() {
        return new String(codePoints, 0, codePoints.length);
    }

    /** Says that a character is foreign, and points to a symbol that it is easily taken for. */
    public String notASymbol(int c) {
        String fault = Text.quote(c) + " is not in the alphabet " + Text.quote(toString()) + ".";
        int lookalike = "Oo0lI1ас".indexOf(c);
        int[] candidates = {
            Character.toLowerCase(c), Character.toUpperCase(c), lookalike < 0 ? c : "00o11lac".charAt(lookalike)
        };
        for (int candidate : candidates) {
            if (contains(candidate)) {
                return fault + " Did you mean " + Text.quote(candidate) + "?";
            }
        }
        return fault;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alphabet that && Arrays.equals(codePoints, that.codePoints);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(codePoints);
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", symbols()) + "}";
    }
}
