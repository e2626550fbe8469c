package dev.nerode.format.maths;

import dev.nerode.format.latex.LatexText;
import dev.nerode.format.text.Xml;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of words and formulas. */
public record Prose(List<Span> spans) {
    public sealed interface Span {}

    public record Words(String text) implements Span {}

    /** Text that is shown as it was typed. */
    public record Code(String text) implements Span {}

    public record Maths(Formula formula, boolean lit) implements Span {}

    public static Prose of(Span... spans) {
        return new Prose(List.of(spans));
    }

    public static Prose words(String text) {
        return of(new Words(text));
    }

    public Prose then(Prose next) {
        return new Prose(Stream.concat(spans.stream(), next.spans.stream()).toList());
    }

    /** In ems, as an estimate. */
    public double width() {
        return spans.stream()
                .mapToDouble(span -> span instanceof Maths maths
                        ? maths.formula().width()
                        : span instanceof Words words
                                ? Atom.widthOf(words.text())
                                : 0.6 * ((Code) span).text().length())
                .sum();
    }

    public String html() {
        return spans.stream().map(Prose::html).collect(Collectors.joining());
    }

    private static String html(Span span) {
        if (span instanceof Maths maths) {
            String html = maths.formula().html();
            return maths.lit() ? "<span class=\"lit\">" + html + "</span>" : html;
        }
        return span instanceof Words words
                ? Xml.escape(words.text())
                : "<code class=\"as-typed\">" + Xml.escape(((Code) span).text()) + "</code>";
    }

    /** For text mode. */
    public String tex() {
        return spans.stream().map(Prose::tex).collect(Collectors.joining());
    }

    private static String tex(Span span) {
        if (span instanceof Maths maths) {
            return maths.formula().tex();
        }
        return span instanceof Words words ? LatexText.of(words.text()) : LatexText.code(((Code) span).text());
    }
}
