package dev.nerode.server.answer;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.Sources;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.FiniteAutomaton;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexPrinter;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a regex or a grammar is read, for its author to check before sending it: either the reading and its first words,
 * or a fault with the text before it, at it and after it.
 *
 * @param reading a regex with its structure spelled out; empty for a grammar
 * @param language empty if there is a fault, or if it is too costly to build
 */
public record RegexReading(
        boolean isGrammar,
        String reading,
        Optional<FiniteAutomaton> language,
        List<String> words,
        boolean more,
        List<String> notes,
        String fault,
        List<String> marked) {
    private static final int WORDS = 6;
    private static final int LINE = 40;
    private static final int LONGEST = 400;
    private static final int CONTEXT = 40;
    /** The budget is small, because an answer is read at every pause in typing. */
    private static final long STEPS = 200_000;
    /** The reader of grammars spends no budget, and would take megabytes. */
    private static final int LONGEST_GRAMMAR = 10_000;

    public static RegexReading of(String regex, Dialect dialect, Alphabet alphabet) {
        return read(Source.regex(regex), dialect, alphabet);
    }

    static RegexReading ofGrammar(String grammar, Alphabet alphabet) {
        if (grammar.length() > LONGEST_GRAMMAR) {
            List<String> notes = List.of("This grammar is too long to read as you type. You can still send it.");
            return new RegexReading(true, "", Optional.empty(), List.of(), true, notes, "", List.of());
        }
        return read(new Source(Source.Kind.GRAMMAR, grammar), Dialect.TEXTBOOK, alphabet);
    }

    /** Empty while there is nothing to read. */
    @TemplateExtension
    static Optional<RegexReading> grammarReading(AnswerFields fields) {
        return Optional.of(fields.grammar())
                .filter(grammar -> !grammar.isBlank())
                .map(grammar -> ofGrammar(grammar, fields.exercise().alphabet()));
    }

    private static RegexReading read(Source source, Dialect dialect, Alphabet alphabet) {
        boolean isGrammar = source.kind() == Source.Kind.GRAMMAR;
        Notes notes = new Notes();
        try {
            Description description = Sources.read(source, dialect).over(alphabet, notes);
            Budget budget = Budget.of(STEPS);
            Optional<FiniteAutomaton> language = budget.attempt(STEPS, description::compile);
            Optional<List<Word>> first =
                    language.flatMap(known -> budget.attempt(STEPS, share -> Shortlex.first(known, WORDS + 1, share)));
            List<String> words = onOneLine(first.orElse(List.of()));
            String reading = description instanceof Description.OfRegex typed
                    ? RegexPrinter.explain(typed.regex(), alphabet)
                    : "";
            return new RegexReading(
                    isGrammar,
                    Text.abridged(reading, LONGEST),
                    language,
                    words,
                    first.map(all -> all.size() > words.size()).orElse(true),
                    notes.list(),
                    "",
                    List.of());
        } catch (UnreadableException e) {
            return new RegexReading(
                    isGrammar,
                    "",
                    Optional.empty(),
                    List.of(),
                    false,
                    List.of(),
                    e.reason(),
                    e.span().map(span -> mark(source.text(), span)).orElse(List.of()));
        }
    }

    /** What is said before words of its language. */
    public String verb() {
        return isGrammar ? "Generates" : "Matches";
    }

    /** What is said before other words. */
    public String negatedVerb() {
        return isGrammar ? "Does not generate" : "Does not match";
    }

    /** As many of the first words as fit, so that long ones do not push the form's button down while typing. */
    private static List<String> onOneLine(List<Word> first) {
        List<String> words = new ArrayList<>();
        int room = LINE;
        for (Word word : first) {
            room -= word.text().length();
            if (words.size() == WORDS || word.length() > CONTEXT || (room < 0 && !words.isEmpty())) {
                break;
            }
            words.add(word.text());
        }
        return words;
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
