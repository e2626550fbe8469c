package dev.nerode.theory.automata;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An ordered set of symbols, each of one character or several. No symbol is a prefix of another, so symbols that are
 * run together can be told apart from left to right. Automata refer to a symbol by its index here.
 */
public final class Alphabet {
    private static final Pattern COLUMN = Pattern.compile("\\[(?:[^\\[\\],]++|[^\\[\\],]++(?:,[^\\[\\],]++)++)]");
    private static final int FIRST_UNNAMED = 0x20000;

    private final String[] symbols;
    private final boolean hasLongSymbols;

    private Alphabet(String[] symbols) {
        this.symbols = symbols;
        this.hasLongSymbols = Arrays.stream(symbols).anyMatch(Alphabet::isLong);
    }

    /** Reads what {@link #text()} writes. Of characters that are run together, the first appearance counts. */
    public static Alphabet of(String text) {
        String symbols = Text.tidy(text);
        return symbols.startsWith("{ ") && symbols.endsWith(" }") && symbols.length() > 4
                ? ofSymbols(List.of(symbols.substring(2, symbols.length() - 2).split(" ", -1)))
                : of(symbols.codePoints().boxed().toList());
    }

    public static Alphabet of(Collection<Integer> codePoints) {
        return checked(codePoints.stream().distinct().map(Character::toString).toArray(String[]::new));
    }

    /** The symbols in order of first appearance. One that is a prefix of another is unreadable. */
    public static Alphabet ofSymbols(List<String> symbols) {
        return checked(symbols.stream().distinct().toArray(String[]::new));
    }

    /** Letters for an automaton that nobody reads, as many as it needs. */
    public static Alphabet unnamed(int size) {
        return new Alphabet(IntStream.range(0, size)
                .mapToObj(letter -> Character.toString(FIRST_UNNAMED + letter))
                .toArray(String[]::new));
    }

    private static Alphabet checked(String[] symbols) {
        Limit.SYMBOLS.check(symbols.length);
        for (String symbol : symbols) {
            if (symbol.isEmpty()) {
                throw new UnreadableException("A symbol has at least one character.");
            }
            Limit.SYMBOL_LENGTH.check(symbol.codePointCount(0, symbol.length()));
            symbol.codePoints().filter(c -> !canBeSymbol(c)).findFirst().ifPresent(c -> {
                throw new UnreadableException(String.format(
                        Locale.ROOT, "An alphabet cannot hold a space or an invisible character (U+%04X).", c));
            });
        }
        // In sorted order, a symbol is directly followed by one that it is a prefix of, if there is any.
        String[] sorted = symbols.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i].startsWith(sorted[i - 1])) {
                throw new UnreadableException("The symbol " + Text.quote(sorted[i - 1]) + " is a prefix of the symbol "
                        + Text.quote(sorted[i]) + ". Words are written with their symbols run together, so no symbol"
                        + " may start with another. Rename one of the two.");
            }
        }
        return new Alphabet(symbols);
    }

    public static boolean canBeSymbol(int c) {
        return !Text.isSpace(c)
                && !Text.isInvisible(c)
                && !Character.isISOControl(c)
                && Character.getType(c) != Character.SURROGATE;
    }

    /** Whether the symbol has several characters. */
    public static boolean isLong(String symbol) {
        return symbol.codePointCount(0, symbol.length()) > 1;
    }

    public boolean hasLongSymbols() {
        return hasLongSymbols;
    }

    public int size() {
        return symbols.length;
    }

    public String symbol(int index) {
        return symbols[index];
    }

    /** The index of the symbol that starts at that offset, or -1. On course-sized alphabets a scan beats any table. */
    public int symbolAt(String text, int offset) {
        if (offset < text.length()) {
            char first = text.charAt(offset);
            for (int index = 0; index < symbols.length; index++) {
                if (symbols[index].charAt(0) == first && text.startsWith(symbols[index], offset)) {
                    return index;
                }
            }
        }
        return -1;
    }

    /** The symbol's index, or -1. */
    public int indexOf(String symbol) {
        int index = symbolAt(symbol, 0);
        return index >= 0 && symbols[index].length() == symbol.length() ? index : -1;
    }

    /** The index of the symbol that is this one character, or -1. */
    public int indexOf(int codePoint) {
        for (int index = 0; index < symbols.length; index++) {
            if (symbols[index].codePointAt(0) == codePoint) {
                return symbols[index].length() == Character.charCount(codePoint) ? index : -1;
            }
        }
        return -1;
    }

    /** Whether this one character is a symbol. */
    public boolean contains(int codePoint) {
        return indexOf(codePoint) >= 0;
    }

    /** Whether the character is a symbol or a part of one, so that it may not be taken for punctuation. */
    public boolean uses(int codePoint) {
        return hasLongSymbols
                ? Arrays.stream(symbols).anyMatch(symbol -> symbol.indexOf(codePoint) >= 0)
                : contains(codePoint);
    }

    /** Whether {@link Word#parse} can read the text. */
    public boolean spells(String text) {
        return Word.read(this, text).isPresent();
    }

    /** The entries of a column such as {@code [010]} or {@code [10,3]}, from the top down; none for another symbol. */
    public List<String> rows(int symbol) {
        String column = symbols[symbol];
        if (!COLUMN.matcher(column).matches()) {
            return List.of();
        }
        String entries = column.substring(1, column.length() - 1);
        return entries.contains(",")
                ? List.of(entries.split(",", -1))
                : entries.codePoints().mapToObj(Character::toString).toList();
    }

    public List<String> symbols() {
        return List.of(symbols);
    }

    /**
     * The alphabet as one string, for a form field or a fingerprint: {@code ab}, or {@code { if then id }} if a symbol
     * is long. No symbol holds a space, so the two forms cannot be confused.
     */
    public String text() {
        return hasLongSymbols ? "{ " + String.join(" ", symbols) + " }" : String.join("", symbols);
    }

    /** Says that no symbol starts at that offset, and points to one that what stands there is easily taken for. */
    public String notASymbol(String text, int offset) {
        int first = text.codePointAt(offset);
        if (!hasLongSymbols || Character.isISOControl(first)) {
            return notASymbol(first);
        }
        int end = offset + Character.charCount(first);
        if (first == '[') {
            end = Math.max(end, text.indexOf(']', offset) + 1);
        } else if (Character.isLetterOrDigit(first)) {
            while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
                end++;
            }
        }
        String typed = text.substring(offset, end);
        String bare = typed.replaceAll("[\\s,;]", "");
        return Text.quote(typed) + " is not in the alphabet " + Text.quote(toString()) + "."
                + Arrays.stream(symbols)
                        .filter(symbol -> symbol.equalsIgnoreCase(bare) || symbol.equals("[" + bare + "]"))
                        .findFirst()
                        .map(symbol -> " Did you mean " + Text.quote(symbol) + "?")
                        .orElse("");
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
        return other instanceof Alphabet that && Arrays.equals(symbols, that.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", symbols) + "}";
    }
}
