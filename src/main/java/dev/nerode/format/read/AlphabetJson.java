package dev.nerode.format.read;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.regex.Pattern;

/** An alphabet in a request or an exercise file: its symbols run together, or a list of them. */
public final class AlphabetJson {
    private static final Pattern SET_NOTATION = Pattern.compile("\\{?\\s*+\\S(?:\\s*+,\\s*+\\S){1,300}+\\s*+}?");

    private AlphabetJson() {}

    public static Alphabet read(JsonNode json) {
        if (!json.isArray()) {
            return read(Json.text(json, "The alphabet"));
        }
        StringBuilder symbols = new StringBuilder();
        for (String typed : Json.texts(json, "the alphabet")) {
            String symbol = Text.tidy(typed);
            if (symbol.codePoints().count() != 1) {
                throw new UnreadableException("A symbol is one character, and " + Text.quote(typed) + " is not.");
            }
            symbols.append(symbol);
        }
        return Alphabet.of(symbols.toString());
    }

    /** Whether a comma in this alphabet stands where a separator would. */
    public static boolean resemblesAList(JsonNode json) {
        return json.isTextual() && SET_NOTATION.matcher(json.asText().strip()).matches();
    }

    /** {@code a, b} and {@code {a,b}} are refused: the comma and braces could be symbols, or could not. */
    public static Alphabet read(String text) {
        String symbols = Text.tidy(text);
        boolean repeatsComma = symbols.indexOf(',') != symbols.lastIndexOf(',');
        if (SET_NOTATION.matcher(symbols).matches()
                && (repeatsComma || symbols.contains(" ") || symbols.startsWith("{"))) {
            throw new UnreadableException("Write the alphabet's symbols together, as in `ab`, or as a list: `[a, b]`.");
        }
        return Alphabet.of(symbols);
    }
}
