package dev.nerode.format.read.sketch;

import dev.nerode.theory.automata.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a list at its separators, but never inside a symbol such as {@code [0,1]} or {@code ||}. */
public final class Separators {
    private Separators() {}

    /** The pieces as they stand, with the empty ones. {@code separator} may not match the empty text. */
    public static List<String> split(String text, Pattern separator, @Nullable Alphabet alphabet) {
        if (alphabet == null || !alphabet.hasLongSymbols()) {
            return List.of(separator.split(text, -1));
        }
        List<String> pieces = new ArrayList<>();
        Matcher cut = separator.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        int start = 0;
        int offset = 0;
        while (offset < text.length()) {
            int symbol = alphabet.symbolAt(text, offset);
            if (symbol >= 0 && Alphabet.isLong(alphabet.symbol(symbol))) {
                offset += alphabet.symbol(symbol).length();
            } else if (cut.region(offset, text.length()).lookingAt()) {
                pieces.add(text.substring(start, offset));
                start = cut.end();
                offset = start;
            } else {
                offset++;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }
}
