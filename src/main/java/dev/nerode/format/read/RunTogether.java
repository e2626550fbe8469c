package dev.nerode.format.read;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the alphabets that were run together but look meant as a list, such as {@code 0-9}, {@code if,then} and
 * {@code ab.}. Each of their characters is a symbol all the same, so their author gets a warning.
 */
public final class RunTogether {
    private static final String LETTER = "[\\p{L}\\p{Nd}]";
    private static final Pattern RANGE_OR_CHARACTER = Pattern.compile(LETTER + "[-–]" + LETTER + "|.");
    private static final Pattern DOTS = Pattern.compile("(?<=" + LETTER + "),?(?:\\.{2,3}|…),?(?=" + LETTER + ")");
    private static final Pattern COLUMN = Pattern.compile("\\[[^\\[\\]]++]");
    private static final Pattern COLUMNS = Pattern.compile("\\[?(?:" + COLUMN + ",?){2,}+]?");
    private static final Pattern SEPARATED = Pattern.compile("[^,;|]++([,;|])[^,;|]++(?:\\1[^,;|]++)*+");
    private static final Pattern WRAPPED = Pattern.compile("(?:\\[(.++(?<=]))|\\{(.++(?<=})))");
    private static final Pattern PUNCTUATED = Pattern.compile("(.*" + LETTER + "[\\]}]?)[.,;:]");

    private static final Pattern ABBREVIATED = Pattern.compile("\\w?(?:\\.{2,3}|…)\\w?|_?(?:\\w-\\w_?)++");

    private RunTogether() {}

    /**
     * Empty if the text is plainly meant as it is read.
     *
     * @param isUsed whether the exercise uses a sign as a symbol, so that it is no stray punctuation
     * @param list how the author would type a list
     */
    public static Optional<String> warning(String typed, IntPredicate isUsed, Function<List<String>, String> list) {
        String text = Text.tidy(typed);
        if (text.contains(" ")) {
            return Optional.empty();
        }
        List<String> symbols = Alphabet.of(text).symbols();
        List<String> meant = meant(text, isUsed);
        String reading = "Each character of " + Text.quote(text) + " is a symbol, so the alphabet is "
                + code("{" + String.join(", ", symbols) + "}") + ".";
        if (!meant.stream().distinct().toList().equals(symbols)) {
            return Optional.of(reading + " You may have meant the list " + code(list.apply(meant)) + ". If not, write "
                    + code(list.apply(symbols)) + ".");
        }
        return meant.size() == symbols.size()
                ? Optional.empty()
                : Optional.of(reading + " For symbols of several characters, write a list such as `[if, then, id]`.");
    }

    /** The same for a list whose entries were meant as several symbols each, as in {@code [01]} and {@code [0..9]}. */
    public static Optional<String> warning(Alphabet listed) {
        return listed.symbols().stream()
                .filter(symbol -> Alphabet.isLong(symbol)
                        && (listed.size() == 1 || ABBREVIATED.matcher(symbol).matches()))
                .findFirst()
                .map(symbol -> Text.quote(symbol) + " is taken for one symbol. Put commas between symbols, and write"
                        + " each range by itself: `[a-z, 0-9, _]`.");
    }

    /** The entries of the list that the text looks like, or else its characters. */
    private static List<String> meant(String typed, IntPredicate isUsed) {
        if (COLUMNS.matcher(typed).matches()) {
            return COLUMN.matcher(typed).results().map(MatchResult::group).toList();
        }
        String text = typed;
        if (PUNCTUATED.matcher(text).matches() && !isUsed.test(text.charAt(text.length() - 1))) {
            text = text.substring(0, text.length() - 1);
        }
        if (WRAPPED.matcher(text).matches()
                && text.codePoints().anyMatch(Character::isLetterOrDigit)
                && (!isUsed.test(text.charAt(0)) || text.contains("-") || text.contains(","))) {
            text = text.substring(1, text.length() - 1);
        }
        text = DOTS.matcher(text).replaceAll("-");
        if (SEPARATED.matcher(text).matches() && separatesEntries(text, isUsed)) {
            return List.of(text.split("[,;|]", -1));
        }
        return RANGE_OR_CHARACTER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .flatMap(part -> AlphabetJson.isRange(part)
                        ? Stream.of(part)
                        : part.codePoints().mapToObj(Character::toString))
                .toList();
    }

    /** A sign that is there twice separates. So does one that stands between letters, unless it is used. */
    private static boolean separatesEntries(String text, IntPredicate isUsed) {
        String[] parts = text.split("[,;|]", -1);
        int at = parts[0].length();
        return parts.length > 2
                || (!isUsed.test(text.charAt(at))
                        && Character.isLetterOrDigit(text.codePointBefore(at))
                        && Character.isLetterOrDigit(text.codePointAt(at + 1)));
    }

    /** In full, since it is there to be copied. */
    private static String code(String text) {
        return "`" + text.replace('`', 'ˋ') + "`";
    }
}
