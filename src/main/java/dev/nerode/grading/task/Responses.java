package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.format.read.WordList;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.Shortlex;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import dev.nerode.theory.regex.Dialect;
import dev.nerode.theory.regex.Regex;
import dev.nerode.theory.regex.RegexCompiler;
import dev.nerode.theory.regex.RegexParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The answers to a task's questions, by name. In a file, each begins with {@code name:}. */
public record Responses(Map<String, String> values) {
    public static final Responses NONE = new Responses(Map.of());

    static final int LONGEST_WORD = 1000;

    private static final Pattern LINE = Pattern.compile("\\s*+([A-Za-z][A-Za-z0-9]*+)\\s*+([:=])(.*+)");
    private static final Pattern LETTER_AS_EXPONENT = Pattern.compile("\\^[{(]?[^\\P{L}ε]");
    private static final int MOST_WORDS = 200;

    /** With only one question, its name may be left out. */
    public static Responses read(String text, List<String> names) {
        return read(text, names, List.of());
    }

    /**
     * The response to one of {@code withLines} goes on until a line that begins with a name and a colon, and is indented
     * no further than its own name.
     */
    static Responses read(String text, List<String> names, List<String> withLines) {
        Limit.TEXT_LENGTH.check(text.length());
        Map<String, List<String>> parts = new LinkedHashMap<>();
        List<String> lines = Decoder.unfenced(Decoder.unixLines(text)).lines().toList();
        if (lines.size() == 1 && withLines.isEmpty()) {
            // The list of attempts shows an answer on one line, with semicolons.
            lines = List.of(lines.get(0).split(";\\h(?=(?:" + String.join("|", names) + "):)", -1));
        }
        String open = names.size() == 1 ? names.get(0) : "";
        int depth = Integer.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            String tidy = Text.tidy(lines.get(i));
            int indent = lines.get(i).length() - lines.get(i).stripLeading().length();
            Matcher line = LINE.matcher(tidy);
            String name = line.matches() ? line.group(1).toLowerCase(Locale.ROOT) : "";
            if (names.contains(name)
                    && (!withLines.contains(open) || (line.group(2).equals(":") && indent <= depth))) {
                String value = line.group(3).strip();
                boolean block = withLines.contains(name) && value.matches("\\|-?");
                parts.computeIfAbsent(name, key -> new ArrayList<>()).add(block ? "" : value);
                open = name;
                depth = indent;
            } else if (withLines.contains(open) || (names.size() == 1 && !tidy.isEmpty())) {
                parts.computeIfAbsent(open, key -> new ArrayList<>()).add(tidy);
            } else if (!tidy.isEmpty()) {
                List<String> starts =
                        names.stream().map(known -> "`" + known + ":`").toList();
                throw UnreadableException.onLine(i + 1, "begin the line with " + Sentences.listed(starts, "or") + ".");
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        parts.forEach((name, all) -> values.put(
                name, String.join(withLines.contains(name) ? "\n" : " ", all).strip()));
        return new Responses(values);
    }

    /** With a colon, since a regex may define a name with {@code =}. */
    static boolean beginsWithOneOf(List<String> names, String text) {
        return Decoder.unfenced(Decoder.unixLines(text))
                .lines()
                .map(Text::tidy)
                .filter(line -> !line.isEmpty())
                .limit(1)
                .map(LINE::matcher)
                .anyMatch(line -> line.matches()
                        && line.group(2).equals(":")
                        && names.contains(line.group(1).toLowerCase(Locale.ROOT)));
    }

    /** A response of several lines stands indented under its name. */
    public Source toSource() {
        return new Source(
                Source.Kind.FIELDS,
                values.entrySet().stream()
                        .filter(value -> !value.getValue().isEmpty())
                        .map(value -> value.getKey()
                                + (value.getValue().contains("\n")
                                        ? ":\n" + value.getValue().indent(2)
                                        : ": " + value.getValue() + "\n"))
                        .collect(Collectors.joining()));
    }

    /** Those that are not blank. */
    public List<Line> lines(String name) {
        List<String> lines = get(name).lines().map(Text::tidy).toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty())
                .mapToObj(i -> new Line(i + 1, lines.get(i)))
                .toList();
    }

    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public String required(String name) {
        if (get(name).isEmpty()) {
            throw new UnreadableException("The " + name + " is missing. The empty word is written `ε`.");
        }
        return get(name);
    }

    public int number(String name, int least, int most) {
        String text = required(name);
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new UnreadableException(
                    "The " + name + " must be a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }

    public Word word(String name, Alphabet alphabet) {
        return parse(required(name), alphabet);
    }

    /** A {@link WordList}, perhaps with braces around it. */
    public List<Word> words(String name, Alphabet alphabet) {
        String text = required(name);
        String list = text.startsWith("{") && text.endsWith("}") && !alphabet.uses('{')
                ? text.substring(1, text.length() - 1)
                : text;
        if (WordList.isAmbiguous(list, alphabet)) {
            throw new UnreadableException(Text.quote(list) + " could be one word or several. Put "
                    + WordList.separators(alphabet) + " between words, or write a single word without spaces.");
        }
        List<String> words = WordList.split(list, alphabet);
        if (words.size() > MOST_WORDS) {
            throw new UnreadableException("This is over the limit of " + MOST_WORDS + " words.");
        }
        return words.stream().map(word -> parse(word, alphabet)).toList();
    }

    /** As a regex that matches one word, so that {@code a^4 b^5} and every spelling of ε will do. */
    public static Word parse(String text, Alphabet alphabet) {
        if (LETTER_AS_EXPONENT.matcher(text).find() && !alphabet.uses('^')) {
            throw new UnreadableException(Text.quote(text)
                    + " must be one word, so write each exponent as a number. If p is 4, `a^p` is `a^4`.");
        }
        Regex regex;
        try {
            regex = RegexParser.parse(
                    text.matches("\"\"|''") && !alphabet.uses(text.charAt(0)) ? "ε" : text,
                    Dialect.TEXTBOOK,
                    alphabet,
                    new Notes());
        } catch (UnreadableException e) {
            throw new UnreadableException("The word " + Text.quote(text) + " cannot be read. " + e.reason());
        }
        if (Regex.length(regex) > LONGEST_WORD) {
            throw new UnreadableException("This is over the limit of 1,000 symbols in a word.");
        }
        List<Word> words =
                Shortlex.first(RegexCompiler.compile(regex, alphabet, Budget.standard()), 2, Budget.standard());
        if (words.size() != 1) {
            throw new UnreadableException(
                    Text.quote(text) + " is not one word. Write its symbols, with exponents if you like: `a^3b`.");
        }
        return words.get(0);
    }
}
