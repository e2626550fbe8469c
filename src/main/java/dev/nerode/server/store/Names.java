package dev.nerode.server.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names sort and match without regard to case or to the accents of Latin letters, whatever the database's collation. */
public final class Names {
    /** Unicode does not decompose these. Phones type the curly apostrophe. */
    private static final Map<Character, Character> VARIANTS =
            Map.of('ø', 'o', 'ł', 'l', 'đ', 'd', 'ð', 'd', 'ħ', 'h', 'ı', 'i', '’', '\'');

    /** The accented letters of the Latin blocks, which include those of Romanian and Vietnamese, and the apostrophe. */
    private static final String FROM = IntStream.concat(
                    IntStream.rangeClosed(0xC0, 0x24F), IntStream.rangeClosed(0x1E00, 0x1EFF))
            .mapToObj(Character::toString)
            .filter(letter -> plain(letter).matches("[a-z]"))
            .collect(Collectors.joining("", "", "’"));

    private static final String TO = plain(FROM).replace("'", "''");

    private Names() {}

    /** The name in lower case and without accents. */
    public static String plain(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("[\\u0300-\\u036F]", "")
                .chars()
                .mapToObj(letter -> String.valueOf(VARIANTS.getOrDefault((char) letter, (char) letter)))
                .collect(Collectors.joining());
    }

    /**
     * The same for a query, in which {@code name} is a column or a parameter, and never a user's text. PostgreSQL scans
     * the accented letters for each character, so a name in ASCII is spared that.
     */
    public static String plainIn(String name) {
        return "(case when octet_length(%1$s) = length(%1$s) then lower(%1$s) else lower(translate(%1$s, '%2$s', '%3$s')) end)"
                .formatted(name, FROM, TO);
    }
}
