package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words with exponents, such as {@code a^i b (ab)^{2j+1}}. Variables run from 0. */
public record WordPattern(List<Block> blocks) {
    private static final Pattern NO_SYMBOL = Pattern.compile(
            "\\^\\s*+(?:\\{[^{}]++}|\\([^()]++\\)|[a-z]|\\d++)|[\\s(){}^ε]|" + WordExpressionParser.SUPERSCRIPT);
    private static final int LONGEST_SPELLED = 24;

    /** Every key of the exponent is a variable. */
    public record Block(Word word, LinearForm exponent) {}

    /** The pattern of just that word. */
    public static WordPattern of(Word word) {
        return new WordPattern(word.length() == 0 ? List.of() : List.of(new Block(word, new LinearForm(Map.of(), 1))));
    }

    /** Takes exponents that subtract too; a language's pattern must pass {@link #withoutSubtraction}. */
    public static WordPattern parse(String text, Alphabet alphabet) {
        try {
            return WordExpression.parse(text, alphabet)
                    .linear(Map.of())
                    .orElseThrow(
                            () -> new UnreadableException(
                                    "Each exponent must be a sum of numbers and one-letter"
                                            + " variables, such as `2i + 1`, and a group with a variable can only be raised to a number."));
        } catch (OverBudgetException e) {
            throw new UnreadableException("Its exponents are too large.");
        }
    }

    /** The text without its exponents, brackets and spaces, for when no alphabet is given. */
    static String symbolsOf(String text) {
        return NO_SYMBOL.matcher(text).replaceAll("");
    }

    public WordPattern then(WordPattern suffix) {
        return new WordPattern(
                Stream.concat(blocks.stream(), suffix.blocks.stream()).toList());
    }

    /** The word of a pattern that has no variables and no negative exponent. */
    public Word word(Alphabet alphabet, Budget budget) {
        Word word = Word.of(alphabet);
        for (Block block : blocks) {
            long copies = Math.min(block.exponent().constant(), Integer.MAX_VALUE);
            budget.store(word.length() + copies * block.word().length());
            word = word.then(block.word().power((int) copies));
        }
        return word;
    }

    /** The same word as text, which keeps its exponents if it is long. It is empty for ε. */
    public String shown() {
        List<Block> present =
                blocks.stream().filter(block -> block.exponent().constant() > 0).toList();
        double length = present.stream()
                .mapToDouble(block ->
                        (double) block.exponent().constant() * block.word().length())
                .sum();
        return present.stream()
                .map(block -> {
                    String word = block.word().text();
                    long copies = block.exponent().constant();
                    return length <= LONGEST_SPELLED || copies == 1
                            ? word.repeat((int) copies)
                            : (block.word().length() == 1 ? word : "(" + word + ")") + "^{" + copies + "}";
                })
                .collect(Collectors.joining(length <= LONGEST_SPELLED ? "" : " "));
    }

    /** Refuses constraints that speak of a variable that is in no exponent. */
    public void requireVariablesOf(Condition constraints) {
        if (constraints instanceof Condition.Not not) {
            requireVariablesOf(not.operand());
        } else if (constraints instanceof Condition.Joined joined) {
            joined.operands().forEach(this::requireVariablesOf);
        } else if (constraints instanceof Condition.Comparison comparison) {
            Quantity.difference(comparison.left(), comparison.right()).parts().forEach(part -> {
                if (part instanceof Quantity.Variable variable && !variables().contains(variable)) {
                    throw new UnreadableException(
                            Text.quote(variable.name()) + " is not one of the pattern's variables.");
                }
            });
        }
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
