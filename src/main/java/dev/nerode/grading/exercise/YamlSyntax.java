package dev.nerode.grading.exercise;

import dev.nerode.theory.input.Limit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Parses YAML. Where YAML would change a value unnoticed, the text is refused. */
final class YamlSyntax {
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Limit.FILE_BYTES.maximum()).build();

    /** As in "Problem #3", which hardly means a comment. */
    private static final Pattern CUT_SHORT = Pattern.compile(" #(?:[^\\s#].*)?");

    private static final Pattern LIST_OF_SYMBOLS = Pattern.compile("^(?:alphabet|accepts|rejects|words): *+\\[");

    /** Each one costs another parse of the file. */
    private static final int MOST_UNQUOTED_VALUES = 20;

    private static final int LONGEST_REMEDY = 160;

    private YamlSyntax() {}

    /** Null for a text without a document. A source that YAML trips over is read as if it stood in quotes. */
    static @Nullable Node compose(String text) {
        return compose(text, MOST_UNQUOTED_VALUES);
    }

    private static @Nullable Node compose(String text, int quotesLeft) {
        Node root;
        try {
            root = composeStrictly(text);
        } catch (UnsoundFileException e) {
            String quoted = UnquotedValues.quoted(text, e.faults().get(0).line())
                    .filter(mended -> quotesLeft > 0)
                    .orElseThrow(() -> e);
            return compose(quoted, quotesLeft - 1);
        }
        OptionalInt misread = UnquotedValues.conditionTakenForAKey(root);
        Optional<String> quoted = misread.isPresent() && quotesLeft > 0
                ? UnquotedValues.quoted(text, misread.getAsInt())
                : Optional.empty();
        return quoted.isPresent() ? compose(quoted.get(), quotesLeft - 1) : root;
    }

    private static @Nullable Node composeStrictly(String text) {
        try {
            refuseRunaways(text);
            return new Compose(SETTINGS).composeString(text).orElse(null);
        } catch (MarkedYamlEngineException e) {
            int start =
                    e.getContextMark().or(e::getProblemMark).map(Mark::getLine).orElse(0);
            if (text.lines().skip(start).limit(1).anyMatch(LIST_OF_SYMBOLS.asPredicate())) {
                throw unsound(
                        start + 1,
                        "This list is not valid YAML. Close it with `]`, and put signs in quotes: `[0-9, \"#\", \"-\"]`.");
            }
            throw tripped(
                    text,
                    e.getProblemMark().map(Mark::getLine).orElse(0) + 1,
                    "This is not valid YAML: " + String.valueOf(e.getProblem()).replace("\n", "a line's end ") + ".",
                    " Text with `:`, `#` or `\\` in it, or that begins with a sign, is safe in 'single quotes'. Text of"
                            + " several lines needs `|` after its key, and the lines indented below that.");
        } catch (YamlEngineException e) {
            throw unsound(1, "This is not valid YAML: " + e.getMessage() + ".");
        }
    }

    /** A fault that shows its line with quotes, if those would mend it, and otherwise gives {@code advice}. */
    private static UnsoundFileException tripped(String text, int line, String fault, String advice) {
        return unsound(
                line,
                fault
                        + UnquotedValues.remedy(text, line)
                                .filter(remedy -> remedy.length() <= LONGEST_REMEDY && !remedy.contains("`"))
                                .map(remedy -> " Write `" + remedy + "`.")
                                .orElse(advice));
    }

    /** Composing recurses, and aliases multiply, so the events are checked first. */
    private static void refuseRunaways(String text) {
        List<String> lines = text.lines().toList();
        int depth = 0;
        for (Event event : new Parse(SETTINGS).parseString(text)) {
            int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
            switch (event.getEventId()) {
                case MappingStart, SequenceStart -> depth++;
                case MappingEnd, SequenceEnd -> depth--;
                case Alias -> throw tripped(text, line, "A value that begins with `*` needs quotes.", "");
                default -> {}
            }
            // YAML takes a leading ! for a tag and drops it, which would silently change a regex such as "! + a".
            if (event instanceof ScalarEvent scalar && scalar.getTag().isPresent()) {
                throw tripped(text, line, "A value that begins with `!` needs quotes.", "");
            }
            if (event instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && CUT_SHORT.matcher(rest(lines, scalar)).matches()) {
                throw unsound(
                        line,
                        "YAML takes the `#` here for the start of a comment. If it is part of the text, put the text in quotes. If not, put a space after the `#`.");
            }
            if (depth > Limit.NESTING.maximum()) {
                throw unsound(line, Limit.NESTING.refusal());
            }
        }
    }

    /** The lines on which a comment ends an unquoted value. None if only supplying quotes makes the text YAML. */
    static List<Integer> linesEndingInComments(String text) {
        List<String> lines = text.lines().toList();
        try {
            return StreamSupport.stream(new Parse(SETTINGS).parseString(text).spliterator(), false)
                    .filter(event -> event instanceof ScalarEvent scalar
                            && scalar.isPlain()
                            && rest(lines, scalar).stripLeading().startsWith("#"))
                    .map(event -> event.getEndMark().orElseThrow().getLine() + 1)
                    .toList();
        } catch (YamlEngineException e) {
            return List.of();
        }
    }

    /** What follows a value on its line. */
    private static String rest(List<String> lines, ScalarEvent value) {
        Mark end = value.getEndMark().orElseThrow();
        String line = end.getLine() < lines.size() ? lines.get(end.getLine()) : "";
        return line.substring(
                line.offsetByCodePoints(0, Math.min(end.getColumn(), line.codePointCount(0, line.length()))));
    }

    static UnsoundFileException unsound(int line, String message) {
        return new UnsoundFileException(List.of(new Fault(line, message)));
    }
}
