package dev.nerode.format.read;

import dev.nerode.format.read.sketch.Separators;
import dev.nerode.theory.automata.Alphabet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Several words in one field. Spaces separate them, and so do commas and semicolons that are no symbols. Where
 * symbols have several characters, spaces may stand inside a word, so only commas and semicolons separate.
 */
public final class WordList {
    private WordList() {}

    /** The words as they were typed. */
    public static List<String> split(String text, Alphabet alphabet) {
        String signs = signs(alphabet);
        String separator = spacesSeparate(alphabet) ? "[\\s" + signs + "]++" : "[\\n" + signs + "]";
        return Separators.split(text, Pattern.compile(separator), alphabet).stream()
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static String join(List<String> words, Alphabet alphabet) {
        return String.join(spacesSeparate(alphabet) ? " " : signs(alphabet).charAt(0) + " ", words);
    }

    /** Whether the text is read as one word, although its author may have meant its spaces to separate several. */
    public static boolean isAmbiguous(String text, Alphabet alphabet) {
        List<String> words = split(text, alphabet);
        return words.size() == 1
                && words.get(0).equals(text.strip())
                && text.strip().contains(" ");
    }

    /** What to put between words, as in "spaces or commas". */
    public static String separators(Alphabet alphabet) {
        if (spacesSeparate(alphabet)) {
            return alphabet.contains(',') ? "spaces" : "spaces or commas";
        }
        return alphabet.contains(',') ? "semicolons" : "commas";
    }

    private static boolean spacesSeparate(Alphabet alphabet) {
        return !alphabet.hasLongSymbols() || signs(alphabet).isEmpty();
    }

    private static String signs(Alphabet alphabet) {
        return (alphabet.contains(',') ? "" : ",") + (alphabet.contains(';') ? "" : ";");
    }
}
