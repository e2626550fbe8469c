package dev.nerode.format.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An alphabet in a request, a flag, a field or an exercise file: its characters run together, or a list. Only a list
 * has ranges such as {@code 0-9} and longer symbols.
 */
public final class AlphabetJson {
    private static final Pattern SET_NOTATION = Pattern.compile("\\{?\\s*+\\S(?:\\s*+,\\s*+\\S){1,300}+\\s*+}?");
    private static final Pattern RANGE = Pattern.compile("([\\p{L}\\p{Nd}])[-–]([\\p{L}\\p{Nd}])");
    private static final Pattern RANGE_OF_NUMBERS = Pattern.compile("\\d++[-–]\\d++");
    private static final Pattern COLUMNS = Pattern.compile("(?:\\[[^\\[\\]\\s]++][,\\s]*+){2,}+");
    private static final Pattern ENTRY = Pattern.compile(
            "(\"(?:[^\"\\\\]|\\\\.)++\")|'([^'\\s]++)'|(?:\\[[^\\[\\]\\s]*+]|\\([^()\\s]++\\)|[^,\\s])++");
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{Nd}]++(?:-[\\p{L}\\p{Nd}])?");

    private AlphabetJson() {}

    public static Alphabet read(JsonNode json) {
        if (!json.isArray()) {
            return read(Json.text(json, "The alphabet"));
        }
        List<String> entries = new ArrayList<>();
        json.forEach(entry -> entries.add(
                entry.isArray() && !entry.isEmpty() ? column(entry) : Json.text(entry, "Each entry of the alphabet")));
        return ofEntries(entries);
    }

    /** YAML takes an unquoted {@code [01]} or {@code [0, 1]} for a list. */
    private static String column(JsonNode json) {
        List<String> rows = Json.texts(json, "a column");
        return "[" + String.join(rows.stream().anyMatch(Alphabet::isLong) ? "," : "", rows) + "]";
    }

    /**
     * A text is a list if it has square brackets around it and a space in it, which characters run together never have.
     * {@code a, b} and {@code {a,b}} are refused: the comma and braces could be symbols, or could not.
     */
    public static Alphabet read(String text) {
        String symbols = Text.tidy(text);
        Optional<List<String>> list = symbols.contains(" ") ? entries(symbols) : Optional.empty();
        if (list.isPresent()) {
            return ofEntries(list.get());
        }

        boolean repeatsComma = symbols.indexOf(',') != symbols.lastIndexOf(',');
        if ((SET_NOTATION.matcher(symbols).matches() && (repeatsComma || symbols.startsWith("{")))
                || symbols.contains(" ")) {
            throw new UnreadableException("Write the alphabet's symbols together, as in `ab`, or as a list: `[a, b]`.");
        }
        return Alphabet.of(symbols);
    }

    /** The entries of a list that is typed in square brackets. Columns need no further brackets around them. */
    public static Optional<List<String>> entries(String text) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return Optional.empty();
        }
        Limit.TEXT_LENGTH.check(text.length());
        return Optional.of(ENTRY.matcher(COLUMNS.matcher(text).matches() ? text : text.substring(1, text.length() - 1))
                .results()
                .map(entry -> entry.group(1) != null
                        ? Json.parse("{\"entry\": " + entry.group(1) + "}")
                                .path("entry")
                                .asText()
                        : entry.group(entry.group(2) != null ? 2 : 0))
                .toList());
    }

    private static Alphabet ofEntries(List<String> entries) {
        List<String> symbols = new ArrayList<>();
        for (String typed : entries) {
            String entry = Text.tidy(typed);
            Matcher range = RANGE.matcher(entry);
            if (range.matches() || RANGE_OF_NUMBERS.matcher(entry).matches()) {
                symbols.addAll(range(entry));
            } else {
                symbols.add(entry);
            }
            Limit.TEXT_LENGTH.check(symbols.size());
        }
        return Alphabet.ofSymbols(symbols);
    }

    private static List<String> range(String entry) {
        if (!isRange(entry)) {
            throw new UnreadableException(Text.quote(entry) + " is no range. A range runs upwards from one digit or"
                    + " letter to another of its kind, as `0-9`, `a-z` and `A-Z` do.");
        }
        int first = entry.codePointAt(0);
        int last = entry.codePointBefore(entry.length());
        Limit.SYMBOLS.check(last - first + 1L);
        return IntStream.rangeClosed(first, last)
                .filter(c -> Character.getType(c) == Character.getType(first))
                .mapToObj(Character::toString)
                .toList();
    }

    static boolean isRange(String entry) {
        if (!RANGE.matcher(entry).matches()) {
            return false;
        }
        int first = entry.codePointAt(0);
        int last = entry.codePointBefore(entry.length());
        return first < last && Character.getType(first) == Character.getType(last);
    }

    /** Whether a comma in this alphabet stands where a separator would. */
    public static boolean resemblesAList(JsonNode json) {
        return json.isTextual() && SET_NOTATION.matcher(json.asText().strip()).matches();
    }

    /** Its characters run together, or a list if it has a longer symbol. */
    public static JsonNode write(Alphabet alphabet) {
        return alphabet.hasLongSymbols() ? Json.array(alphabet.symbols()) : TextNode.valueOf(alphabet.text());
    }

    /** A list as it is typed in an exercise file or in the studio. */
    public static String list(List<String> entries) {
        return entries.stream()
                .map(entry -> NEEDS_NO_QUOTES.matcher(entry).matches()
                        ? entry
                        : TextNode.valueOf(entry).toString())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** As {@link #read(String)} reads it. */
    public static String typed(Alphabet alphabet) {
        return alphabet.hasLongSymbols() ? spacedList(alphabet.symbols()) : alphabet.text();
    }

    /** As {@link #list}, but for a flag or the workbench, where a list needs a space. */
    public static String spacedList(List<String> entries) {
        String list = list(entries);
        return entries.size() > 1 ? list : "[ " + list.substring(1, list.length() - 1) + " ]";
    }
}
