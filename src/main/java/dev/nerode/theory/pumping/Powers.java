package dev.nerode.theory.pumping;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import java.util.ArrayList;
import java.util.List;

/** Writes a long word with exponents, such as {@code a^4 b (ab)^12}, in a form that a student can type back. */
public final class Powers {
    private static final int LONGEST_SPELLED = 6;
    private static final int FEWEST_COPIES = 3;
    private static final int LONGEST_BASE = 30;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Powers() {}

    /**
     * Empty for ε. From the left, it takes the power that covers the most symbols. Where {@code ^} or a bracket is a
     * symbol, only single symbols are raised, and to superscripts.
     */
    public static String text(Word word, Alphabet alphabet) {
        boolean signsAreFree = !usesAny(alphabet, "^(){}");
        if (word.length() <= LONGEST_SPELLED || (!signsAreFree && usesAny(alphabet, SUPERSCRIPTS))) {
            return word.text();
        }
        List<String> parts = new ArrayList<>();
        int spelledFrom = 0;
        int at = 0;
        while (at < word.length()) {
            int base = bestBase(word, at, signsAreFree ? LONGEST_BASE : 1);
            if (base == 0) {
                at++;
                continue;
            }
            int copies = copies(word, at, base);
            String raised = word.part(at, at + base).text();
            parts.add(word.part(spelledFrom, at).text());
            parts.add(signsAreFree ? withCaret(raised, copies, alphabet) : raised + superscript(copies));
            at += base * copies;
            spelledFrom = at;
        }
        parts.add(word.part(spelledFrom, at).text());
        parts.removeIf(String::isEmpty);
        return String.join(" ", parts);
    }

    /** The length of the shortest base among those that cover the most, or 0 if nothing repeats often enough. */
    private static int bestBase(Word word, int at, int longest) {
        int best = 0;
        int covered = 0;
        for (int base = 1; base <= longest; base++) {
            int copies = copies(word, at, base);
            if (copies >= FEWEST_COPIES && copies * base > covered) {
                best = base;
                covered = copies * base;
            }
        }
        return best;
    }

    private static int copies(Word word, int at, int base) {
        int end = at + base;
        while (end < word.length() && word.symbolAt(end) == word.symbolAt(end - base)) {
            end++;
        }
        return (end - at) / base;
    }

    /** Where digits are symbols, {@code 0^12} would be read as {@code 0^1} and then {@code 2}. */
    private static String withCaret(String base, int copies, Alphabet alphabet) {
        return (Alphabet.isLong(base) ? "(" + base + ")" : base) + "^"
                + (usesAny(alphabet, "0123456789") && copies > 9 ? "{" + copies + "}" : String.valueOf(copies));
    }

    private static String superscript(int number) {
        StringBuilder raised = new StringBuilder();
        String.valueOf(number).chars().forEach(digit -> raised.append(SUPERSCRIPTS.charAt(digit - '0')));
        return raised.toString();
    }

    private static boolean usesAny(Alphabet alphabet, String characters) {
        return characters.chars().anyMatch(alphabet::uses);
    }
}
