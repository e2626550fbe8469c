package dev.nerode.theory.regex;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Locale;

/** A notation for regexes. They differ above all in what {@code +} means. */
public enum Dialect {
    /** Hopcroft and Ullman, and JFLAP: {@code +} is union. */
    TEXTBOOK,
    /** {@code +} is one or more. */
    SIPSER,
    /** As in grep: classes, counted repeats, and {@code .} for any symbol. */
    PROGRAMMER;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Dialect named(String name) {
        for (Dialect dialect : values()) {
            if (dialect.id().equalsIgnoreCase(name.strip())) {
                return dialect;
            }
        }
        throw new UnreadableException(
                "There is no dialect " + Text.quote(name) + ". Choose `textbook`, `sipser` or `programmer`.");
    }
}
