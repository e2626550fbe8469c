package dev.nerode.grading.task;

import dev.nerode.format.model.Source;
import dev.nerode.theory.input.UnreadableException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first line of a file, if it only says "Regular." or "L is not regular". It earns nothing, but must agree with what
 * follows it.
 *
 * @param isRegular empty if there is no such line
 * @param rest the text with a blank line in its place, so that faults keep their line numbers
 */
record RegularityClaim(Optional<Boolean> isRegular, String rest) {
    private static final Pattern LINE = Pattern.compile(
            "(?i)\\A[\\p{L},:#'’\\h]{0,40}?"
                    + "(?:(?<denied>(?:\\bnot|n['’]t) (?:a )?|\\bnon-?|\\bir)|\\b)regular(?: language)?[.:!]?\\h*+(?=\\R\\s*+\\S)");

    static RegularityClaim in(String text) {
        Matcher line = LINE.matcher(text);
        return line.lookingAt()
                ? new RegularityClaim(Optional.of(line.group("denied") == null), text.substring(line.end()))
                : new RegularityClaim(Optional.empty(), text);
    }

    /** Only a file can begin with a claim. */
    static RegularityClaim in(Source answer) {
        return answer.kind() == Source.Kind.FILE
                ? in(answer.text())
                : new RegularityClaim(Optional.empty(), answer.text());
    }

    /** The rest, which shows that the language is regular, or that it is not. */
    String restShowing(boolean regular) {
        if (isRegular.orElse(regular) != regular) {
            throw new UnreadableException(
                    regular
                            ? "The first line says that the language is not regular, but no fooling set follows."
                            : "The first line says that the language is regular, but a fooling set shows the opposite.");
        }
        return rest;
    }
}
