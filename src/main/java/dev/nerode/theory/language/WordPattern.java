package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words with exponents, such as {@code a^i b (ab)^{2j+1}}. Variables run from 0. */
public record WordPattern(List<Block> blocks) {
    private static final Pattern GROUP = Pattern.compile("\\(([^()^]++)\\)");
    private static final Pattern EXPONENT = Pattern.compile("\\^(?:\\{([^{}]++)}|\\(([^()]++)\\)|([a-z]|\\d++))");

    /** Every key of the exponent is a variable. */
    public record Block(Word word, LinearForm exponent) {}

    /** Takes exponents that subtract too; a language's pattern must pass {@link #withoutSubtraction}. */
    public static WordPattern parse(String text, Alphabet alphabet) {
        List<Block> blocks = new ArrayList<>();
        Matcher group = GROUP.matcher(text);
        Matcher exponent = EXPONENT.matcher(text);
        int offset = skipSpaces(text, 0);
        do {
            int symbol = offset < text.length() ? alphabet.symbolAt(text, offset) : -1;
            Word word;
            if (group.region(offset, text.length()).lookingAt()) {
                word = Word.parse(alphabet, group.group(1));
                offset = group.end();
            } else if (symbol >= 0) {
                word = Word.of(alphabet, symbol);
                offset += alphabet.symbol(symbol).length();
            } else if (offset == text.length() || "()^{}".indexOf(text.charAt(offset)) >= 0) {
                throw new UnreadableException(
                        "Write symbols, or words in brackets, each with an exponent if it has one: `a^i b (ab)^{2j+1}`.");
            } else {
                throw new UnreadableException(alphabet.notASymbol(text.codePointAt(offset)));
            }
            boolean raised = exponent.region(offset, text.length()).lookingAt();
            blocks.add(new Block(word, linear(raised ? written(exponent) : "1")));
            offset = skipSpaces(text, raised ? exponent.end() : offset);
        } while (offset < text.length());
        return new WordPattern(List.copyOf(blocks));
    }

    /** The text without its exponents, brackets and spaces, for when no alphabet is given. */
    static String symbolsOf(String text) {
        return EXPONENT.matcher(text).replaceAll("").replaceAll("[\\s(){}^]", "");
    }

    private static String written(Matcher exponent) {
        return Stream.of(exponent.group(1), exponent.group(2), exponent.group(3))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static int skipSpaces(String text, int start) {
        int offset = start;
        while (offset < text.length() && Text.isSpace(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }

    private static LinearForm linear(String text) {
        UnreadableException fault = new UnreadableException(
                Text.quote(text.strip()) + " must be a sum of numbers and one-letter variables, such as `2i + 1`.");
        LinearForm form;
        try {
            form = LinearForm.of(ConditionParser.exponent(text));
        } catch (UnreadableException e) {
            throw fault;
        }
        if (!form.factors().keySet().stream().allMatch(Quantity.Variable.class::isInstance)) {
            throw fault;
        }
        return form;
    }

    /** Returns this, if every exponent only adds. */
    public WordPattern withoutSubtraction() {
        for (Block block : blocks) {
            if (block.exponent().constant() < 0
                    || block.exponent().factors().values().stream().anyMatch(factor -> factor < 0)) {
                throw new UnreadableException(
                        "An exponent may not subtract. Give it a variable of its own, and say the rest as a comparison.");
            }
        }
        return this;
    }

    /** In order of first appearance. */
    public List<Quantity.Variable> variables() {
        return blocks.stream()
                .flatMap(block -> block.exponent().factors().keySet().stream())
                .map(Quantity.Variable.class::cast)
                .distinct()
                .toList();
    }
}
