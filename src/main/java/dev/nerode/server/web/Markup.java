package dev.nerode.server.web;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.format.text.Xml;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How text appears in templates. Each method escapes its input; only the tags that it adds are markup. */
@TemplateExtension
public final class Markup {
    private Markup() {}

    /** A message, with what stands between backticks as code. */
    static RawString withCode(String message) {
        return withWords(message, code -> Optional.empty());
    }

    /** The same, and code that is a word says which. */
    public static RawString withWords(String message, Function<String, Optional<String>> asWord) {
        return new RawString(String.join(
                "", Text.spans(message, Xml::escape, code -> asCode(code, asWord.apply(code)))));
    }

    private static String asCode(String code, Optional<String> word) {
        return "<code"
                + word.map(symbols -> " data-word=\"" + Xml.escape(symbols) + "\"")
                        .orElse("") + ">" + Xml.escape(code) + "</code>";
    }

    static RawString markdown(String text) {
        return new RawString(Markdown.toHtml(text));
    }

    /** As in "1 answer" or "2 answers". */
    static String counted(Number count, String noun) {
        return Sentences.counted(count.longValue(), noun);
    }

    /** A column to explain the notation with. The first is often all zeros, which shows no order. */
    static Optional<String> exampleColumn(Alphabet alphabet) {
        return IntStream.range(0, alphabet.size())
                .filter(symbol -> alphabet.rows(symbol).size() > 1)
                .limit(2)
                .mapToObj(alphabet::symbol)
                .reduce((first, second) -> second);
    }

    static String asWord(String word) {
        return Sentences.shown(word);
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A mark, or a dash for none. */
    public static String orDash(Optional<BigDecimal> mark) {
        return mark.map(Spreadsheet::number).orElse("–");
    }

    static String plain(BigDecimal number) {
        return Spreadsheet.number(number);
    }

    /** Rounded up to the minute, as the countdown in {@code clock.js} shows it. */
    static String inMinutes(Duration time) {
        long minutes = time.plusMinutes(1).minusNanos(1).toMinutes();
        return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    /** A time that needs no zone. */
    static String ago(Instant then) {
        Duration since = Duration.between(then, Instant.now());
        if (since.toMinutes() < 1) {
            return "just now";
        }
        long count = since.toDays() > 0 ? since.toDays() : since.toHours() > 0 ? since.toHours() : since.toMinutes();
        String unit = since.toDays() > 0 ? " day" : since.toHours() > 0 ? " hour" : " minute";
        return count + unit + (count == 1 ? " ago" : "s ago");
    }
}
