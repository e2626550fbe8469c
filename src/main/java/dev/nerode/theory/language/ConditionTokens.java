package dev.nerode.theory.language;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a condition into names, numbers, quoted texts and signs, and hands them out in order. */
final class ConditionTokens {
    private static final Pattern UNQUOTED = Pattern.compile("[A-Za-z_]\\w*+|-?[0-9]++|->|[=!<>]=|[(),%<>]");
    private static final Map<Character, String> SIGNS = Map.of('≤', "<=", '≥', ">=", '≠', "!=", '→', "->", '=', "==");

    record Token(String text, boolean quoted, Span span) {
        boolean is(String expected) {
            return !quoted && text.equals(expected);
        }

        boolean isNumber() {
            return !quoted
                    && !text.isEmpty()
                    && Character.isDigit(text.charAt(text.length() - 1))
                    && (text.charAt(0) == '-' || Character.isDigit(text.charAt(0)));
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    ConditionTokens(String text) {
        Limit.TEXT_LENGTH.check(text.length());
        this.text = text;
        Matcher unquoted = UNQUOTED.matcher(text);
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            if (Text.isSpace(c) || Text.isInvisible(c)) {
                offset++;
                continue;
            }
            Span here = new Span(offset, text.offsetByCodePoints(offset, 1));
            String sign = SIGNS.get(c);
            if ("\"'“‘".indexOf(c) >= 0) {
                tokens.add(quoted(offset, "\"'”’".charAt("\"'“‘".indexOf(c))));
            } else if (unquoted.region(offset, text.length()).lookingAt()) {
                tokens.add(new Token(unquoted.group(), false, new Span(offset, unquoted.end())));
            } else if (sign != null) {
                tokens.add(new Token(sign, false, here));
            } else {
                throw UnreadableException.at(
                        text,
                        here,
                        Text.quote(text.codePointAt(offset)) + " has no meaning here. Put words in quotes, and join"
                                + " conditions with `and`, `or` and `not`.");
            }
            offset = tokens.get(tokens.size() - 1).span().end();
        }
        tokens.add(new Token("", false, new Span(offset, offset)));
    }

    /** A backslash escapes only the quote and itself, so that {@code regex("\cup")} needs no doubling. */
    private Token quoted(int start, char closer) {
        StringBuilder content = new StringBuilder();
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != closer) {
            boolean escapes = text.startsWith("\\" + closer, i) || text.startsWith("\\\\", i);
            content.append(text.charAt(escapes ? i + 1 : i));
            i += escapes ? 2 : 1;
        }
        if (i == text.length()) {
            throw UnreadableException.at(text, new Span(start, start + 1), "this quote is never closed.");
        }
        return new Token(Normalizer.normalize(content, Normalizer.Form.NFC), true, new Span(start, i + 1));
    }

    Token peek() {
        return tokens.get(position);
    }

    Token take() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean take(String expected) {
        boolean found = peek().is(expected);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String expected) {
        if (!take(expected)) {
            throw wanted(Text.quote(expected));
        }
    }

    Literal literal() {
        if (!peek().quoted()) {
            throw wanted("a word in quotes, such as `\"ab\"`,");
        }
        Token token = take();
        return new Literal(token.text(), token.span());
    }

    long number(long least, long most) {
        if (!peek().isNumber()) {
            throw wanted("a number");
        }
        Token token = take();
        if (token.text().length() > 18 || Long.parseLong(token.text()) < least || Long.parseLong(token.text()) > most) {
            throw fault(token.span(), String.format(Locale.ROOT, "this number must be from %,d to %,d.", least, most));
        }
        return Long.parseLong(token.text());
    }

    UnreadableException wanted(String what) {
        String found = peek().is("") ? "the condition ends" : "there is " + Text.quote(peek().text());
        return fault(peek().span(), what + " should come here, but " + found + ".");
    }

    UnreadableException fault(Span span, String message) {
        return UnreadableException.at(text, span, message);
    }
}
