package dev.nerode.grading.construction;

import dev.nerode.grading.task.Line;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Nfa;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.equivalence.Equivalence;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of one answer, and what reading them has in common. What is not to be read becomes spaces, so that a fault's
 * place still points into the line as typed.
 */
final class WrittenWork {
    /** For the help of a field that holds regexes. */
    static final String HELP = "Type `eps` for `ε`. A remark goes after `#`.";

    private static final int MOST_LINES = 500;
    private static final int LONGEST_LINE = 5000;

    private static final Pattern REMARK = Pattern.compile("(?:#|//).*");
    private static final Pattern ITEM = Pattern.compile(
            "^(?:[-*•]\\h|(?:\\d{1,3}[.)]|\\((?:\\d{1,3}|[ivx]{1,4})\\))\\h(?!\\h*+[-=:→({\\[])|=>|[⇒⟹∴])");
    private static final Pattern FORMULA = Pattern.compile("^\\h*+(\\$++)[^$]++(\\$++)\\h*+$");
    private static final Pattern ALIGNMENT = Pattern.compile("&(?=\\h*+=)|\\\\\\\\\\h*+$");
    private static final Pattern EQUATION_NUMBER =
            Pattern.compile("(?<![-–—.…\\h])([-–—.…\\h]++>?\\h*+)\\((\\d{1,2}|[ivx]{1,4})\\)\\h*+$");
    private static final Pattern CLOSING_MARK = Pattern.compile("[,;]\\h*+$");
    private static final Pattern WORD = Pattern.compile("(?<=[\\h(\\[])(?!eps|lambda)\\p{L}{2,}+");

    /** What is to be read of each line that is more than a remark. */
    private final Map<Line, String> texts = new LinkedHashMap<>();

    private final List<Line> lines;
    private final Alphabet alphabet;
    private final Dialect dialect;
    private final Notes notes = new Notes();
    private final Budget budget = Budget.standard();

    WrittenWork(List<Line> typed, Machine machine, Dialect dialect) {
        this.alphabet = machine.alphabet();
        this.dialect = dialect;
        if (typed.size() > MOST_LINES) {
            throw new UnreadableException("This is over the limit of " + MOST_LINES + " lines.");
        }
        Remarks remarks = new Remarks(machine);
        for (Line line : typed) {
            if (line.text().length() > LONGEST_LINE) {
                throw line.unreadable("It is over the limit of 5,000 characters.");
            }
            String text = blanked(line.text(), REMARK, alphabet);
            text = remarks.without(blanked(text, ITEM, Alphabet.of("")), notes);
            if (!text.isBlank()) {
                texts.put(line, text);
            }
        }
        lines = List.copyOf(texts.keySet());
    }

    /** Those that are more than a remark. */
    List<Line> lines() {
        return lines;
    }

    Notes notes() {
        return notes;
    }

    Budget budget() {
        return budget;
    }

    /** The line without its remark, its bullet or number, and the marks of LaTeX around it. */
    String text(Line line) {
        String text = texts.getOrDefault(line, "");
        Matcher formula = FORMULA.matcher(text);
        if (formula.matches()) {
            text = only(text, formula.end(1), formula.start(2));
        }
        return blanked(blanked(text, ALIGNMENT, alphabet), CLOSING_MARK, alphabet);
    }

    /** The same, also without a number such as {@code … (1)} at its end. Over {0, 1}, that needs a gap before it. */
    String formula(Line line) {
        String text = text(line);
        Matcher number = EQUATION_NUMBER.matcher(text);
        if (!number.find() || text.substring(0, number.start()).matches(".*[=:+|∪]")) {
            return text;
        }
        boolean couldBeRegex = alphabet.symbolAt(number.group(2), 0) >= 0;
        if (couldBeRegex
                && number.group(1).matches("\\h*+\\.?\\h*+")
                && !number.group(1).matches("\\h\\h++|\\t")) {
            return text;
        }
        if (couldBeRegex) {
            notes.add(Text.quote("(" + number.group(2) + ")") + " at the end of a line was read as its number.");
        }
        return only(text, 0, number.start());
    }

    /** A match that begins with a character of a symbol stays. */
    private static String blanked(String text, Pattern pattern, Alphabet alphabet) {
        Matcher found = pattern.matcher(text);
        StringBuilder kept = new StringBuilder(text);
        for (int from = 0; from < text.length() && found.find(from); ) {
            boolean stays = alphabet.uses(text.charAt(found.start()));
            if (!stays) {
                kept.replace(found.start(), found.end(), " ".repeat(found.end() - found.start()));
            }
            from = stays ? found.start() + 1 : found.end();
        }
        return kept.toString();
    }

    /** That stretch of the text, at its own offset. */
    static String only(String text, int from, int to) {
        return " ".repeat(from) + text.substring(from, to);
    }

    /** What stands between the equals signs from {@code start} on, each at its own offset. */
    List<String> sides(String text, int start) {
        List<String> sides = new ArrayList<>();
        int from = start;
        for (int i = start; i < text.length() && !alphabet.uses('='); i++) {
            if (text.charAt(i) == '=') {
                budget.store(i);
                sides.add(only(text, from, i));
                from = i + 1;
            }
        }
        sides.add(only(text, from, text.length()));
        return sides;
    }

    /** A part of the line as a regex. */
    Nfa regex(Line line, String part) {
        return regex(line, part, alphabet, notes);
    }

    /** The same over a larger alphabet. Its notes are dropped. */
    Nfa regex(Line line, String part, Alphabet symbols) {
        return regex(line, part, symbols, new Notes());
    }

    private Nfa regex(Line line, String part, Alphabet symbols, Notes noted) {
        if (part.contains(":") && !alphabet.uses(':')) {
            throw line.unreadable("It has a `:` inside a regex. Give each step a line of its own.");
        }
        budget.spend(20L * part.length());
        try {
            return RegexCompiler.compile(RegexParser.parse(part, dialect, symbols, noted), symbols, budget);
        } catch (UnreadableException e) {
            throw line.unreadable(e.reason() + (hasProse(part) ? " A remark goes after `#`." : ""));
        }
    }

    private boolean hasProse(String text) {
        return WORD.matcher(text)
                .results()
                .anyMatch(word ->
                        word.group().chars().filter(c -> !alphabet.uses(c)).count() > 1);
    }

    /** Why two sides of an equals sign differ, as a sentence; empty if they do not. */
    Optional<String> unequal(Nfa left, Nfa right) {
        return Equivalence.counterexample(left, right, budget)
                .map(word -> quoted(word) + " is on the " + (left.accepts(word, budget) ? "left" : "right")
                        + " of an `=`, but not on its other side.");
    }

    static String quoted(Word word) {
        return Sentences.quoteWord(word.text());
    }

    /** The sign for union that students of this dialect know best, with its spaces. */
    static String or(Dialect dialect) {
        return switch (dialect) {
            case TEXTBOOK -> " + ";
            case SIPSER -> " ∪ ";
            case PROGRAMMER -> " | ";
        };
    }

    static Grade withHint(Grade grade, String definition) {
        return new Grade(
                grade.result(), grade.credit(), List.of(new Hint(Hint.Kind.DEFINITION, definition)), grade.mistake());
    }
}
