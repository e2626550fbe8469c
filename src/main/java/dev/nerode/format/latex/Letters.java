package dev.nerode.format.latex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Characters beyond ASCII in text mode. What the fonts lack is replaced by something that can be seen. */
final class Letters {
    /** What LaTeX reads as UTF-8 and Latin Modern has. */
    private static final Pattern AS_THEY_ARE = Pattern.compile("[¡-¬®-ĥĨ-ıĴ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€№]");

    private static final Map<Character, String> ACCENTS = Map.ofEntries(
            Map.entry('\u0300', "\\`"),
            Map.entry('\u0301', "\\'"),
            Map.entry('\u0302', "\\^"),
            Map.entry('\u0303', "\\~"),
            Map.entry('\u0304', "\\="),
            Map.entry('\u0306', "\\u"),
            Map.entry('\u0307', "\\."),
            Map.entry('\u0308', "\\\""),
            Map.entry('\u030A', "\\r"),
            Map.entry('\u030B', "\\H"),
            Map.entry('\u030C', "\\v"),
            Map.entry('\u0323', "\\d"),
            Map.entry('\u0327', "\\c"));

    /** The Cyrillic letters from U+0430 to U+045F, in Latin ones. */
    private static final List<String> ROMANISED =
            List.of(("a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch "
                            + "” y ’ e yu ya è yo dj gj ye dz i yi j lj nj ć kj ì w dž")
                    .split(" ", -1));

    private Letters() {}

    static String of(int character) {
        String written = Character.toString(character);
        if (AS_THEY_ARE.matcher(written).matches()) {
            return written;
        }
        return Signs.maths(character)
                .map(maths -> "\\ensuremath{" + maths + "}")
                .or(() -> accented(Normalizer.normalize(written, Normalizer.Form.NFD)))
                .or(() -> Optional.of(Normalizer.normalize(written, Normalizer.Form.NFKD))
                        .filter(ligature -> ligature.matches("[A-Za-z]{2,}")))
                .orElseGet(() -> String.format(Locale.ROOT, "\\codepoint{%04X}", character));
    }

    /** A Latin or Greek letter keeps the first of its accents that TeX can draw. */
    private static Optional<String> accented(String parts) {
        char base = parts.charAt(0);
        if (parts.length() == 1 || !Character.isLetter(base)) {
            return Optional.empty();
        }
        if (base >= 0x80) {
            return Signs.maths(base)
                    .map(maths ->
                            "\\ensuremath{" + (parts.contains("\u0301") ? "\\acute{" + maths + "}" : maths) + "}");
        }
        return Optional.of(parts.chars()
                .mapToObj(mark -> ACCENTS.getOrDefault((char) mark, ""))
                .filter(accent -> !accent.isEmpty())
                .findFirst()
                .map(accent -> accent + "{" + base + "}")
                .orElse(String.valueOf(base)));
    }

    /** Anything but the letters of the Slavic alphabets is left as it is. */
    static String romanised(String cyrillic) {
        StringBuilder latin = new StringBuilder();
        cyrillic.codePoints().forEach(letter -> {
            int index = Character.toLowerCase(letter) - 0x430;
            String small = index >= 0 && index < ROMANISED.size() ? ROMANISED.get(index) : Character.toString(letter);
            int first = small.codePointAt(0);
            latin.appendCodePoint(Character.isUpperCase(letter) ? Character.toUpperCase(first) : first)
                    .append(small, Character.charCount(first), small.length());
        });
        return latin.toString();
    }
}
