package dev.nerode.format.read.picture;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source of a picture, read from left to right. It never moves back, so counting lines takes linear time. */
final class PictureText {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]++");
    private static final Pattern SHOWN = Pattern.compile("[^\\n]{0,80}+");

    private final String text;
    private final Matcher matcher;
    private int offset;
    private int counted;
    private int line = 1;

    PictureText(String text) {
        this.text = text;
        this.matcher = SPACE.matcher(text).useAnchoringBounds(false).useTransparentBounds(true);
    }

    boolean atEnd() {
        return offset == text.length();
    }

    boolean at(String expected) {
        return text.startsWith(expected, offset);
    }

    boolean at(Pattern expected) {
        return matcher.usePattern(expected).region(offset, text.length()).lookingAt();
    }

    boolean take(String expected) {
        boolean found = at(expected);
        offset += found ? expected.length() : 0;
        return found;
    }

    boolean take(Pattern expected) {
        boolean found = at(expected);
        offset = found ? matcher.end() : offset;
        return found;
    }

    /** A group of the pattern that was matched last, which is empty if it took no part. */
    String group(int group) {
        return Objects.requireNonNullElse(matcher.group(group), "");
    }

    PictureText skipSpace() {
        while (!atEnd() && Text.isSpace(text.charAt(offset))) {
            offset++;
        }
        return this;
    }

    /** Takes the bracket that comes next and all up to its partner, as TeX does: braces hide other brackets. */
    String bracketed() {
        char open = text.charAt(offset);
        char close = "}])".charAt("{[(".indexOf(open));
        int braces = 0;
        int depth = 0;
        int at = offset;
        while (at < text.length() && braces >= 0) {
            char c = text.charAt(at);
            if (braces == 0 && (c == open || c == close)) {
                depth += c == open ? 1 : -1;
            } else if (c == '{' || c == '}') {
                braces += c == '{' ? 1 : -1;
            }
            if (depth == 0) {
                String inside = text.substring(offset + 1, at);
                offset = at + 1;
                return inside;
            }
            Limit.NESTING.check((long) depth + braces);
            at += c == '\\' ? 2 : 1;
        }
        throw fault(
                "the " + Text.quote(open) + " of " + ahead() + " is never closed. Add its " + Text.quote(close) + ".");
    }

    int line() {
        for (; counted < offset; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        return line;
    }

    /** What comes next on this line, for a message. */
    String ahead() {
        String shown = at(SHOWN) ? group(0).strip() : "";
        return shown.isEmpty() ? "the end of the line" : Text.quote(shown);
    }

    UnreadableException fault(String message) {
        return UnreadableException.onLine(line(), message);
    }
}
