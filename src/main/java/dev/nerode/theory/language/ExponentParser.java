package dev.nerode.theory.language;

import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;

/** Reads an exponent by recursive descent. Factors may stand side by side, as in {@code 2i} and {@code i(i + 1)}. */
final class ExponentParser {
    private static final int LONGEST_TEXT = 200;
    private static final int MOST_DIGITS = 9;

    private final String typed;
    private final String text;
    private int offset;

    private ExponentParser(String typed) {
        this.typed = typed;
        this.text = typed.replaceAll("\\\\(?:cdot|times)|[·⋅×]", "*")
                .replaceAll("\\\\(?:left|right|,)|[\\s\\h]", "")
                .replaceAll("[−–]", "-")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace('{', '(')
                .replace('}', ')');
    }

    static Exponent parse(String text) {
        ExponentParser parser = new ExponentParser(text);
        if (text.length() > LONGEST_TEXT) {
            throw new UnreadableException("An exponent may have at most " + LONGEST_TEXT + " characters.");
        }
        Exponent exponent = parser.sum();
        if (parser.offset < parser.text.length()) {
            throw parser.fault();
        }
        return exponent;
    }

    private Exponent sum() {
        Exponent sum = peek() == '-' || peek() == '+' ? new Exponent.Constant(0) : product();
        while (peek() == '-' || peek() == '+') {
            sum = new Exponent.Operation(sum, text.charAt(offset++), product());
        }
        return sum;
    }

    private Exponent product() {
        Exponent product = power();
        while (take('*') || peek() == '(' || isLetter(peek())) {
            product = new Exponent.Operation(product, '*', power());
        }
        return product;
    }

    private Exponent power() {
        Exponent base = primary();
        if (take('!')) {
            base = new Exponent.Factorial(base);
        }
        return take('^') ? new Exponent.Operation(base, '^', power()) : base;
    }

    private Exponent primary() {
        if (take('(')) {
            Exponent inner = sum();
            if (!take(')')) {
                throw fault();
            }
            return inner;
        }
        if (isLetter(peek())) {
            return new Exponent.Variable(text.charAt(offset++));
        }
        int start = offset;
        while (peek() >= '0' && peek() <= '9') {
            offset++;
        }
        if (offset == start) {
            throw fault();
        }
        if (offset - start > MOST_DIGITS) {
            throw new UnreadableException("A number in an exponent may have at most " + MOST_DIGITS + " digits.");
        }
        return new Exponent.Constant(Long.parseLong(text, start, offset, 10));
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    private char peek() {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        offset += found ? 1 : 0;
        return found;
    }

    private UnreadableException fault() {
        return new UnreadableException("The exponent " + Text.quote(typed.strip())
                + " must be made of whole numbers and small letters, with `+`, `-` and `*`, such as `2i + 1`.");
    }
}
