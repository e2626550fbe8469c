package dev.nerode.theory.language;

import dev.nerode.theory.input.Text;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to write in place of a word or sign that conditions do not have. Meaning comes before spelling. */
final class Advice {
    private static final Map<String, String> BY_MEANING = Stream.of(
                    Map.entry(
                            "substring substrings substr factor infix has includes occurs containing",
                            "`contains(\"ab\")`, or `every factor: …` to speak of each one"),
                    Map.entry("subsequence subseq scattered", "`subword(\"ab\")`"),
                    Map.entry(
                            "prefix start startswith begins beginswith hasprefix",
                            "`starts(\"a\")`, or `every prefix: …` to speak of each one"),
                    Map.entry(
                            "suffix end endswith hassuffix",
                            "`ends(\"a\")`, or `every suffix: …` to speak of each one"),
                    Map.entry("complement comp negate avoids without", "`not`, as in `not contains(\"ab\")`"),
                    Map.entry("union either", "`or`, as in `starts(\"a\") or ends(\"b\")`"),
                    Map.entry("intersection intersect both but", "`and`, as in `starts(\"a\") and ends(\"b\")`"),
                    Map.entry("difference minus except", "`and not`, as in `starts(\"a\") and not ends(\"b\")`"),
                    Map.entry("if then", "`implies`, as in `starts(\"a\") implies ends(\"b\")`"),
                    Map.entry("len size", "`length`, as in `length >= 3`"),
                    Map.entry("even iseven", "`% 2 == 0` after the number, as in `count(\"a\") % 2 == 0`"),
                    Map.entry("odd isodd", "`% 2 == 1` after the number, as in `count(\"a\") % 2 == 1`"),
                    Map.entry("divisible multiple divides modulo mod", "a remainder, as in `length % 3 == 0`"),
                    Map.entry("num number occurrences", "`count`, as in `count(\"a\") >= 2`"),
                    Map.entry("binary decimal int val", "`value`, with the base, as in `value(2) % 3 == 0`"),
                    Map.entry("row top bottom", "`value(2, 1)` for the first row as a number, or a column: `\"[01]\"`"),
                    Map.entry("first last nth char", "`at(1)` for the first symbol and `at(-1)` for the last"),
                    Map.entry("forall each for always", "`every`, as in `every prefix: count(\"a\") <= 2`"),
                    Map.entry("exists any", "`some`, as in `some run(\"a\"): length == 2`"),
                    Map.entry("run runs block blocks", "`every run(\"a\"): …`, `some run: …` or `count(run)`"),
                    Map.entry("symbol letter character", "`every symbol: …`, or `at(1)` for one position"),
                    Map.entry("followed followedby next", "`every \"a\": after(starts(\"b\"))`"),
                    Map.entry("preceded precededby previous", "`every \"a\": before(ends(\"b\"))`"),
                    Map.entry("matches match re regexp", "`regex(\"a*b\")`"),
                    Map.entry("word equals exactly", "the word in quotes, or `words(\"ab\", \"ba\")`"),
                    Map.entry("true sigma", "`all`"),
                    Map.entry("false empty epsilon eps lambda", "`\"\"` for the empty word, or `none` for no word"),
                    Map.entry("concatenation cat", "`concat(K, L)`"),
                    Map.entry("kleene closure", "`star(L)`"),
                    Map.entry("reversed reversal rev mirror", "`reverse(L)`"),
                    Map.entry("interleave", "`shuffle(K, L)`"),
                    Map.entry("insert insertion", "`insertions(L)`, or `insertions(L, \"a\")` for one symbol"),
                    Map.entry(
                            "delete deletion drop dropout", "`deletions(L)`, or `deletions(L, \"a\")` for one symbol"),
                    Map.entry("rotate rotation cycle cyc shift", "`rotations(L)`"),
                    Map.entry("root squareroot", "`sqrt(L)`"),
                    Map.entry("firsthalf halves", "`half(L)`"),
                    Map.entry("quotient derivative", "`leftQuotient(K, L)` or `rightQuotient(L, K)`"),
                    Map.entry("homomorphism map replace", "`image(L, \"a\" -> \"01\")`"))
            .flatMap(entry -> Stream.of(entry.getKey().split(" ", -1)).map(name -> Map.entry(name, entry.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Advice() {}

    /** A sentence after a space, or nothing. A known name is offered only for a likely slip of the keys. */
    static String onName(String typed, Collection<String> known) {
        String plain = typed.toLowerCase(Locale.ROOT).replace("_", "");
        String meant = BY_MEANING.get(plain);
        if (meant != null) {
            return " Write " + meant + ".";
        }
        List<String> alike = known.stream()
                .filter(name -> name.equalsIgnoreCase(plain)
                        || (plain.length() > 3
                                && Character.toLowerCase(name.charAt(0)) == plain.charAt(0)
                                && Math.abs(name.length() - plain.length()) <= 1
                                && strangers(plain, name) + strangers(name, plain) <= 2))
                .toList();
        return Text.suggestion(plain, alike);
    }

    private static long strangers(String word, String other) {
        return word.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> other.toLowerCase(Locale.ROOT).indexOf(c) < 0)
                .count();
    }

    static String onSign(int sign) {
        return Text.quote(sign) + " has no meaning here. "
                + switch (sign) {
                    case '|' ->
                        "Write `length` for |w|, `abs(…)` for the size of a number, and `or` between conditions.";
                    case '#' -> "Write `count(\"a\")` for the number of occurrences.";
                    case '^', '{' -> "Exponents go into a pattern, as in `pattern(\"a^i b^j\", i + j == 4)`.";
                    case '/' -> "There is no division. Multiply the other side, or take a remainder with `%`.";
                    case '[' -> "Write `at(1)` for the first symbol, and put a column in quotes: `\"[01]\"`.";
                    default -> "Put words in quotes, and join conditions with `and`, `or` and `not`.";
                };
    }
}
