package dev.nerode.server.web;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.theory.input.Text;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks on what people enter, the same for forms and the API. Each refusal names its field. */
public final class Fields {
    private Fields() {}

    public static <T> T body(@Nullable T json) {
        if (json == null) {
            throw Refusal.invalid("The request lacks the JSON that this address takes. See /q/openapi.");
        }
        return json;
    }

    /** One line of text that may not be empty. */
    public static String required(String label, @Nullable String text, int longest) {
        String line = optional(label, text, longest);
        if (line.isEmpty()) {
            throw Refusal.invalid(label + " is needed.");
        }
        return line;
    }

    public static String optional(String label, @Nullable String text, int longest) {
        String line = Text.tidy(Objects.toString(text, "").replaceAll("\\p{Cc}+", " "));
        if (line.length() > longest) {
            throw Refusal.invalid(label + " may have at most " + longest + " characters.");
        }
        return line;
    }

    /** Takes a decimal comma too. */
    public static BigDecimal number(String label, String text) {
        if (!text.matches("-?\\d{1,9}([.,]\\d{1,9})?")) {
            throw Refusal.invalid(label + " must be a number.");
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    public static int whole(String label, String text) {
        if (!text.matches("-?\\d{1,9}")) {
            throw Refusal.invalid(label + (text.matches("\\d+") ? " is too large." : " must be a whole number."));
        }
        return Integer.parseInt(text);
    }

    public static int within(String label, int number, int least, int most) {
        if (number < least || number > most) {
            throw Refusal.invalid(label + " must be from " + least + " to " + most + ".");
        }
        return number;
    }

    public static BigDecimal points(String label, BigDecimal points, BigDecimal most) {
        if (points.signum() < 0
                || points.compareTo(most) > 0
                || points.stripTrailingZeros().scale() > 2) {
            throw Refusal.invalid(
                    label + " must be from 0 to " + Spreadsheet.number(most) + ", with at most two decimals.");
        }
        return points;
    }

    public static <E extends Enum<E>> E choice(String label, Class<E> type, @Nullable String text) {
        return choice(label, type.getEnumConstants(), text);
    }

    public static <E extends Enum<?>> E choice(String label, E[] options, @Nullable String text) {
        return Arrays.stream(options)
                .filter(option -> option.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(Arrays.stream(options)
                        .map(option -> Text.quote(option.name().toLowerCase(Locale.ROOT)))
                        .collect(Collectors.joining(", ", label + " must be one of ", "."))));
    }
}
