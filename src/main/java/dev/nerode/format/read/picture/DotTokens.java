package dev.nerode.format.read.picture;

import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of Graphviz's DOT language, read one ahead. */
public final class DotTokens {
    private static final Pattern SKIPPED =
            Pattern.compile("[\\s\\u00a0]++|//[^\\n]*+|(?m:^#[^\\n]*+)|/\\*(?s:.*?)\\*/");
    private static final Pattern OPENING =
            Pattern.compile("(?i)(?:strict\\s++)?(?:di)?graph\\b[^{\\n]{0,200}+\\s*+\\{");
    private static final Pattern PLAIN = Pattern.compile("->|--|-?[\\w.\\x{a1}-\\x{10ffff}]++|[{}\\[\\];,=:+]");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

    private final String text;
    private final Matcher matcher;
    private int start;
    private int end;
    private String token = "";
    private boolean quoted;
    private boolean readABarePlus;

    DotTokens(String text) {
        this.text = text;
        this.matcher = PLAIN.matcher(text).useAnchoringBounds(false);
        advance();
    }

    public static boolean resembles(String text) {
        return OPENING.matcher(text)
                .region(skip(SKIPPED.matcher(text).useAnchoringBounds(false), text, 0), text.length())
                .lookingAt();
    }

    private static int skip(Matcher matcher, String text, int from) {
        int offset = from;
        while (matcher.usePattern(SKIPPED).region(offset, text.length()).lookingAt()) {
            offset = matcher.end();
        }
        return offset;
    }

    boolean atEnd() {
        return start == text.length();
    }

    /** Whether this keyword or sign comes next. */
    boolean at(String expected) {
        return !quoted && token.equalsIgnoreCase(expected);
    }

    boolean take(String expected) {
        boolean found = at(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String expected) {
        if (!take(expected)) {
            throw fault(Text.quote(expected) + " should come here.");
        }
    }

    String name() {
        if (!quoted && (atEnd() || at("->") || at("--") || "{}[];,=:+".contains(token))) {
            throw fault("a name should come here.");
        }
        StringBuilder name = new StringBuilder(token);
        boolean joins = quoted;
        advance();
        while (take("+")) {
            boolean isChoice = !joins || !quoted;
            readABarePlus |= isChoice;
            name.append(isChoice ? "," : "").append(token);
            advance();
        }
        return name.toString();
    }

    /** In DOT a plus joins only texts in quotes. Between others it was read as a comma. */
    boolean readABarePlus() {
        return readABarePlus;
    }

    UnreadableException fault(String message) {
        return UnreadableException.at(text, new Span(start, end), atEnd() ? "the graph ends too early." : message);
    }

    private void advance() {
        start = skip(matcher, text, end);
        end = start;
        quoted = !atEnd() && (text.charAt(start) == '"' || text.charAt(start) == '<');
        if (atEnd()) {
            token = "";
        } else if (quoted) {
            token = text.charAt(start) == '"' ? string() : html();
        } else if (matcher.usePattern(PLAIN).region(start, text.length()).lookingAt()) {
            token = matcher.group();
            end = matcher.end();
        } else {
            throw fault(Text.quote(text.codePointAt(start)) + " must stand in quotes.");
        }
    }

    /** The escapes for line breaks become line breaks. */
    private String string() {
        StringBuilder content = new StringBuilder();
        for (end = start + 1; end < text.length() && text.charAt(end) != '"'; end++) {
            char next = end + 1 < text.length() ? text.charAt(end + 1) : ' ';
            boolean isBreak = "nlr".indexOf(next) >= 0 && !text.startsWith("lambda", end + 1);
            if (text.charAt(end) == '\\' && (isBreak || "\"\\\n".indexOf(next) >= 0)) {
                content.append(isBreak ? "\n" : next == '\n' ? "" : String.valueOf(next));
                end++;
            } else {
                content.append(text.charAt(end));
            }
        }
        if (end++ >= text.length()) {
            throw fault("this quote is never closed.");
        }
        return content.toString();
    }

    private String html() {
        int depth = 0;
        do {
            if (end == text.length()) {
                throw fault("this `<` is never closed.");
            }
            char c = text.charAt(end++);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
        } while (depth > 0);
        return TAG.matcher(text.substring(start + 1, end - 1))
                .replaceAll(tag -> tag.group().toLowerCase(Locale.ROOT).startsWith("<br") ? "\n" : "");
    }
}
