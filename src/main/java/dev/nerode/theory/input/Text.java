package dev.nerode.theory.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How messages quote what a person wrote, and which characters carry no meaning. */
public final class Text {
    /** The word for each place in a row, from the first. */
    public static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** In backticks, on one line and cut to a readable length. Pages show what is between backticks as code. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("`");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> quoted.appendCodePoint(printable(c)));
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "…`" : "`")
                .toString();
    }

    public static String quote(int codePoint) {
        return Character.isISOControl(codePoint)
                ? String.format(Locale.ROOT, "the control character U+%04X", codePoint)
                : quote(Character.toString(codePoint));
    }

    /** A message's parts in order, each mapped as plain words or as code. Code stands between a pair of backticks. */
    public static <T> List<T> spans(String message, Function<String, T> words, Function<String, T> code) {
        String[] parts = message.split("`", -1);
        return IntStream.range(0, parts.length)
                .mapToObj(i -> (i % 2 == 1 && i + 1 < parts.length ? code : words).apply(parts[i]))
                .toList();
    }

    /** The first {@code longest} chars, or all of a shorter text. */
    public static String truncated(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest));
    }

    /** The same, with an ellipsis after it if anything was cut. */
    public static String abridged(String text, int longest) {
        return text.length() > longest ? truncated(text, longest) + "…" : text;
    }

    /** The first and last code points of a text that has at least that many, with an ellipsis between them. */
    public static String withoutMiddle(String text, int first, int last) {
        return text.substring(0, text.offsetByCodePoints(0, first)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -last));
    }

    private static int printable(int c) {
        if (c == '`') {
            return 'ˋ';
        }
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c;
    }

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Zero-width characters, direction marks and variation selectors, which pasting brings along. */
    public static boolean isInvisible(int c) {
        return c > 0x7f && (Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F));
    }

    /** Composed accents, no invisible characters, plain spaces, and none at either end. */
    public static String tidy(String text) {
        if (text.chars().allMatch(c -> c < 0x7f)) {
            return text.strip();
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c -> !isInvisible(c))
                .forEach(c -> kept.appendCodePoint(Character.isSpaceChar(c) ? ' ' : c));
        return Normalizer.normalize(kept, Normalizer.Form.NFC).strip();
    }

    /** The ordinary form of a full-width or mathematical character; any other is returned as it is. */
    public static int plain(int c) {
        if (c < 0x80) {
            return c;
        }
        String folded = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        return folded.codePointCount(0, folded.length()) == 1 ? folded.codePointAt(0) : c;
    }

    /** " Did you mean `x`?" for the known name nearest to a mistyped one, or nothing if none is near. */
    public static String suggestion(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> lower.length() <= 2 * name.length() + 2)
                .min(Comparator.comparingInt((String name) -> distance(lower, name))
                        .thenComparing(name -> name))
                .filter(name -> distance(lower, name) <= Math.max(2, name.length() / 2))
                .or(() -> known.stream()
                        .filter(name -> name.length() > 2 && lower.startsWith(name))
                        .findFirst())
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
    }

    private static int distance(String typed, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, lower.length()).toArray();
        for (int i = 1; i <= typed.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (typed.charAt(i - 1) == lower.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[row.length - 1];
    }
}
