package dev.nerode.theory.language;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.Span;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a condition into names, numbers, quoted texts and signs, and hands them out in order. */
final class ConditionTokens {
    private static final Pattern UNQUOTED =
            Pattern.compile("[A-Za-z_]\\w*+|[0-9]++|<[-=]>|->|=>|[=!<>:]=|&&|\\|\\||[-+*(),%<>:;=!≤≥≠→−·×∧∨¬⇒⇔↔]");
    private static final Map<String, String> SPELLINGS = Stream.of(
                    "<= ≤",
                    ">= ≥",
                    "!= ≠",
                    "== =",
                    "-> →",
                    "- −",
                    "* · ×",
                    "and && ∧ AND",
                    "or || ∨ OR",
                    "not ! ¬ NOT",
                    "implies => ⇒",
                    "iff <=> <-> ⇔ ↔")
            .map(line -> List.of(line.split(" ", -1)))
            .flatMap(names -> names.stream().map(spelling -> Map.entry(spelling, names.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** The largest number that a condition may hold, also once its sums are multiplied out. */
    static final long LARGEST_NUMBER = Integer.MAX_VALUE - 2L;

    record Token(String text, boolean quoted, Span span) {
        boolean is(String expected) {
            return !quoted && text.equals(expected);
        }

        boolean isNumber() {
            return !quoted && !text.isEmpty() && Character.isDigit(text.charAt(0));
        }

        boolean isName() {
            return !quoted && !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    /** From the index of each `(` to that of its `)`. */
    private final Map<Integer, Integer> closers = new HashMap<>();

    private int position;
    private int depth;
    /** How many tokens have been read again, for names. */
    private int reread;

    ConditionTokens(String text) {
        Limit.TEXT_LENGTH.check(text.length());
        this.text = text;
        Matcher unquoted = UNQUOTED.matcher(text);
        Deque<Integer> openers = new ArrayDeque<>();
        int offset = 0;
        while (offset < text.length()) {
            char c = text.charAt(offset);
            if (Text.isSpace(c) || Text.isInvisible(c)) {
                offset++;
                continue;
            }
            if ("\"'“‘".indexOf(c) >= 0) {
                tokens.add(quoted(offset, "\"'”’".charAt("\"'“‘".indexOf(c))));
            } else if (unquoted.region(offset, text.length()).lookingAt()) {
                String token = SPELLINGS.getOrDefault(unquoted.group(), unquoted.group());
                tokens.add(new Token(token, false, new Span(offset, unquoted.end())));
                if (token.equals("(")) {
                    openers.push(tokens.size() - 1);
                } else if (token.equals(")") && !openers.isEmpty()) {
                    closers.put(openers.pop(), tokens.size() - 1);
                }
            } else {
                throw fault(
                        new Span(offset, text.offsetByCodePoints(offset, 1)), Advice.onSign(text.codePointAt(offset)));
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
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    /** What follows the parenthesis that opens here; the end, if it is never closed. */
    Token afterGroup() {
        return peek(closers.getOrDefault(position, tokens.size()) + 1 - position);
    }

    int position() {
        return position;
    }

    /** The text from the token at {@code start} to the last one taken. */
    Literal since(int start) {
        Span span = new Span(
                tokens.get(start).span().start(),
                tokens.get(position - 1).span().end());
        return new Literal(text.substring(span.start(), span.end()), span);
    }

    /** Goes back to the start of a definition, to read it in another way. */
    void restartAt(int index) {
        position = index;
        depth = 0;
    }

    void descend(int levels) {
        depth += levels;
        if (depth > Limit.NESTING.maximum()) {
            throw fault(peek().span(), Limit.NESTING.refusal());
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    <T> T nested(Supplier<T> inner) {
        descend(1);
        T result = inner.get();
        ascend(1);
        return result;
    }

    /** Reads the tokens from {@code start} again, and comes back. Names that use names cannot blow a condition up. */
    <T> T reread(int start, Supplier<T> reader) {
        int resume = position;
        position = start;
        T result = nested(reader);
        reread += position - start;
        position = resume;
        if (reread > Limit.TEXT_LENGTH.maximum()) {
            throw fault(tokens.get(resume - 1).span(), "the condition is too long once its names are written out.");
        }
        return result;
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
        int start = position;
        int sign = peek(1).isNumber() && take("-") ? -1 : 1;
        if (!peek().isNumber()) {
            throw wanted("a number");
        }
        String digits = take().text();
        long number = digits.length() > 18 ? Long.MAX_VALUE : sign * Long.parseLong(digits);
        if (number < least || number > most) {
            throw fault(
                    since(start).span(),
                    String.format(Locale.ROOT, "this number must be from %,d to %,d.", least, most));
        }
        return number;
    }

    UnreadableException wanted(String what) {
        Span span = peek().span();
        String found = peek().is("")
                ? "the condition ends"
                : "there is " + Text.quote(text.substring(span.start(), span.end()));
        return fault(span, what + " should come here, but " + found + ".");
    }

    UnreadableException fault(Span span, String message) {
        return UnreadableException.at(text, span, message);
    }
}
