package dev.nerode.server.answer;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexPrinter;
import java.util.List;
import java.util.Optional;

/**
 * How a regex is read, for its author to check before sending it: either the reading and its first words, or a fault
 * with the text before it, at it and after it.
 */
public record RegexReading(
        String reading, List<String> words, boolean more, List<String> notes, String fault, List<String> marked) {
    private static final int WORDS = 6;
    private static final int LONGEST = 400;
    private static final int CONTEXT = 40;
    /** The budget is small, because a regex is read at every pause in typing. */
    private static final long STEPS = 200_000;

    public static RegexReading of(String text, Dialect dialect, Alphabet alphabet) {
        Notes notes = new Notes();
        try {
            Regex regex = ((Description.OfRegex)
                            Sources.read(Source.regex(text), dialect).over(alphabet, notes))
                    .regex();
            Optional<List<Word>> first = Budget.of(STEPS)
                    .attempt(
                            STEPS,
                            budget ->
                                    Shortlex.first(RegexCompiler.compile(regex, alphabet, budget), WORDS + 1, budget));
            List<String> words = first.orElse(List.of()).stream()
                    .limit(WORDS)
                    .filter(word -> word.length() <= CONTEXT)
                    .map(Word::text)
                    .toList();
            String reading = RegexPrinter.explain(regex, alphabet);
            return new RegexReading(
                    reading.length() > LONGEST ? reading.substring(0, LONGEST) + "…" : reading,
                    words,
                    first.map(all -> all.size() > words.size()).orElse(true),
                    notes.list(),
                    "",
                    List.of());
        } catch (UnreadableException e) {
            return new RegexReading(
                    "",
                    List.of(),
                    false,
                    List.of(),
                    e.reason(),
                    e.span().map(span -> mark(text, span)).orElse(List.of()));
        }
    }

    private static List<String> mark(String text, Span span) {
        int from = Math.max(0, span.start() - CONTEXT);
        int to = Math.min(text.length(), span.end() + CONTEXT);
        return List.of(
                (from > 0 ? "…" : "") + text.substring(from, span.start()),
                text.substring(span.start(), span.end()),
                text.substring(span.end(), to) + (to < text.length() ? "…" : ""));
    }
}
