package dev.nerode.theory.automata;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A finite sequence of symbols. Words sort by length, then in alphabet order (shortlex). */
public final class Word implements Comparable<Word> {
    private final Alphabet alphabet;
    private final int[] symbols;

    private Word(Alphabet alphabet, int[] symbols) {
        this.alphabet = alphabet;
        this.symbols = symbols;
    }

    public static Word of(Alphabet alphabet, int... symbols) {
        return new Word(alphabet, symbols.clone());
    }

    /** Reads symbols that are run together. If some have several characters, spaces may stand between symbols. */
    public static Word parse(Alphabet alphabet, String text) {
        int[] symbols = new int[text.length()];
        int length = scan(alphabet, text, symbols);
        if (length < 0) {
            throw new UnreadableException(alphabet.notASymbol(text, -1 - length));
        }
        return new Word(alphabet, Arrays.copyOf(symbols, length));
    }

    /** Empty if the text is no word over the alphabet. */
    public static Optional<Word> read(Alphabet alphabet, String text) {
        int[] symbols = new int[text.length()];
        int length = scan(alphabet, text, symbols);
        return length < 0 ? Optional.empty() : Optional.of(new Word(alphabet, Arrays.copyOf(symbols, length)));
    }

    /** Fills {@code symbols} and returns their number, or returns -1 minus the offset of what is no symbol. */
    private static int scan(Alphabet alphabet, String text, int[] symbols) {
        int length = 0;
        int offset = 0;
        while (offset < text.length()) {
            int symbol = alphabet.symbolAt(text, offset);
            if (symbol >= 0) {
                symbols[length++] = symbol;
                offset += alphabet.symbol(symbol).length();
            } else if (alphabet.hasLongSymbols() && Text.isSpace(text.charAt(offset))) {
                offset++;
            } else {
                return -1 - offset;
            }
        }
        return length;
    }

    public Word part(int from, int to) {
        return new Word(alphabet, Arrays.copyOfRange(symbols, from, to));
    }

    public Word power(int exponent) {
        int[] copies = new int[symbols.length * exponent];
        Arrays.setAll(copies, i -> symbols[i % symbols.length]);
        return new Word(alphabet, copies);
    }

    public Word then(Word suffix) {
        int[] both = Arrays.copyOf(symbols, symbols.length + suffix.symbols.length);
        System.arraycopy(suffix.symbols, 0, both, symbols.length, suffix.symbols.length);
        return new Word(alphabet, both);
    }

    public int length() {
        return symbols.length;
    }

    public int symbolAt(int index) {
        return symbols[index];
    }

    public List<String> symbols() {
        return Arrays.stream(symbols).mapToObj(alphabet::symbol).toList();
    }

    /** The symbols run together; empty for ε. */
    public String text() {
        StringBuilder text = new StringBuilder(symbols.length);
        for (int symbol : symbols) {
            text.append(alphabet.symbol(symbol));
        }
        return text.toString();
    }

    @Override
    public int compareTo(Word other) {
        int byLength = Integer.compare(symbols.length, other.symbols.length);
        return byLength != 0 ? byLength : Arrays.compare(symbols, other.symbols);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word that && alphabet.equals(that.alphabet) && Arrays.equals(symbols, that.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    @Override
    public String toString() {
        return symbols.length == 0 ? "ε" : text();
    }
}
