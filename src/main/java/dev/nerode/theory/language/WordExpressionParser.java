package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads words with exponents, such as {@code a^i b (ab)^{2j+1}} and {@code aⁱ⁺¹}. Without brackets, an exponent is one
 * letter or one number. A symbol of the alphabet loses any other meaning, but {@code (ab)} is always a group.
 */
final class WordExpressionParser {
    static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳ]++");

    private static final int LONGEST_TEXT = 1000;
    private static final int DEEPEST = 10;
    private static final Pattern FLAT_GROUP = Pattern.compile("\\([^()^]++\\)");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]++");
    private static final Pattern ORNAMENT = Pattern.compile("\\\\(?:cdot|left|right|[,; ])|[·⋅$]");
    private static final Pattern EMPTY_WORD = Pattern.compile("\\\\?(?:(?:var)?epsilon|lambda)|eps\\b|[εϵɛλΛ]|\"\"|''");
    private static final Pattern BARE_EXPONENT = Pattern.compile("[a-z]|\\d++");
    private static final String ADVICE =
            "Write symbols, or words in brackets, each with an exponent if it has one: `a^i b (ab)^{2j+1}`.";

    private final String text;
    private final Alphabet alphabet;
    private int offset;
    private int depth;

    /** Where the last exponent without brackets ended. */
    private int afterBareExponent = -1;

    private WordExpressionParser(String text, Alphabet alphabet) {
        this.text = text;
        this.alphabet = alphabet;
    }

    static WordExpression parse(String text, Alphabet alphabet) {
        if (text.length() > LONGEST_TEXT) {
            throw new UnreadableException("This is over the limit of 1,000 characters.");
        }
        return new WordExpressionParser(text, alphabet).sequence("");
    }

    /** Up to {@code closer}, which it takes, or to the end if that is empty. */
    private WordExpression sequence(String closer) {
        if (++depth > DEEPEST) {
            throw new UnreadableException("Brackets may nest at most " + DEEPEST + " deep.");
        }
        List<WordExpression> parts = new ArrayList<>();
        while (skipBlanks() && (closer.isEmpty() || !text.startsWith(closer, offset))) {
            parts.add(raised(base()));
        }
        if (!text.startsWith(closer, offset)) {
            throw new UnreadableException("A " + Text.quote(closer) + " is missing.");
        }
        if (parts.isEmpty()) {
            throw new UnreadableException(ADVICE);
        }
        offset += closer.length();
        depth--;
        return new WordExpression.Sequence(List.copyOf(parts));
    }

    /** Whether anything follows. */
    private boolean skipBlanks() {
        boolean skipped = true;
        while (skipped) {
            skipped = take(SPACE).isPresent() || (!atSymbol() && take(ORNAMENT).isPresent());
        }
        return offset < text.length();
    }

    private WordExpression base() {
        char next = text.charAt(offset);
        if ((next == '(' || next == '{') && (!atSymbol() || matcher(FLAT_GROUP).lookingAt())) {
            offset++;
            return sequence(next == '(' ? ")" : "}");
        }
        int symbol = alphabet.symbolAt(text, offset);
        if (symbol >= 0) {
            offset += alphabet.symbol(symbol).length();
            return new WordExpression.Symbols(Word.of(alphabet, symbol));
        }
        if (take(EMPTY_WORD).isPresent()) {
            return new WordExpression.Sequence(List.of());
        }
        if (text.substring(Math.max(0, afterBareExponent), offset).isBlank()
                && afterBareExponent >= 0
                && ("+-−*!^".indexOf(next) >= 0 || (offset == afterBareExponent && "ijkn".indexOf(next) >= 0))) {
            throw new UnreadableException("Put an exponent of several parts in braces, as in `a^{2i+1}`.");
        }
        throw new UnreadableException("()^{}*".indexOf(next) >= 0 ? ADVICE : alphabet.notASymbol(text, offset));
    }

    private WordExpression raised(WordExpression base) {
        skipBlanks();
        Optional<String> written = text.startsWith("^", offset)
                ? Optional.of(exponent())
                : Optional.of(SUPERSCRIPT)
                        .filter(superscript -> !atSymbol())
                        .flatMap(this::take)
                        .map(raised -> Normalizer.normalize(raised, Normalizer.Form.NFKC));
        return written.<WordExpression>map(
                        exponent -> new WordExpression.Power(base, ExponentParser.parse(exponent), exponent.strip()))
                .orElse(base);
    }

    private String exponent() {
        offset++;
        take(SPACE);
        Optional<String> bare = take(BARE_EXPONENT);
        if (bare.isPresent()) {
            afterBareExponent = offset;
            return bare.get();
        }
        if (!text.startsWith("(", offset) && !text.startsWith("{", offset)) {
            throw new UnreadableException(
                    "After `^` comes a small letter, a number, or a sum in braces: `a^i`, `a^3` or `a^{i+1}`.");
        }
        int start = offset;
        int open = 0;
        do {
            if (offset == text.length()) {
                throw new UnreadableException("The " + Text.quote(text.charAt(start)) + " after `^` is never closed.");
            }
            char next = text.charAt(offset++);
            if (next == '(' || next == '{') {
                open++;
            } else if (next == ')' || next == '}') {
                open--;
            }
        } while (open > 0);
        return text.substring(start + 1, offset - 1);
    }

    private boolean atSymbol() {
        return alphabet.symbolAt(text, offset) >= 0;
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(offset, text.length());
    }

    private Optional<String> take(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        offset = matcher.end();
        return Optional.of(matcher.group());
    }
}
