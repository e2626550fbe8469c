package dev.nerode.format.read.tool;

import dev.nerode.format.model.Notation;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.regex.Pattern;

/** Mentor's files, which are only recognised: {@code .} and {@code _} mean there what they mean nowhere else. */
public final class MentorFile {
    private static final Pattern ALPHABET = Pattern.compile("(?m)^\\h*+alphabet\\h*+:\\h*+\\{[^\\n]*+");

    /** The arrow stands inside the brackets, which it never does in a rule or a line of δ. */
    private static final Pattern MOVE = Pattern.compile("(?m)^\\h*+\\w++\\h*+\\([^()\\n>]*+(?<=-)>[^()\\n]*+\\)");

    private static final Pattern KEY_OR_RULE = Pattern.compile("[:=→]|->");

    private MentorFile() {}

    public static boolean recognises(String text) {
        return ALPHABET.matcher(text).find() && (MOVE.matcher(text).find() || isRegex(text));
    }

    @SuppressWarnings("DoNotCallSuggester") // It has the shape of every reader, and refusing is its job.
    public static Notation read(String text) {
        throw new UnreadableException(
                isRegex(text)
                        ? "This is a Mentor regex, which Nerode does not read. Send the regex alone, without the"
                                + " `alphabet:` line. Write `ε` for `_`, list the symbols in place of `.`, and do"
                                + " without `&`."
                        : "This is a Mentor file, which Nerode does not read. Send the automaton as a transition table"
                                + " or a JFLAP file, with `ε` for `_` and the symbols listed in place of `.`.");
    }

    private static boolean isRegex(String text) {
        List<String> lines = text.lines()
                .map(line -> line.split("//", 2)[0])
                .filter(line -> !line.isBlank())
                .limit(3)
                .toList();
        return lines.size() == 2
                && ALPHABET.matcher(lines.get(0)).matches()
                && !KEY_OR_RULE.matcher(lines.get(1)).find();
    }
}
