package dev.nerode.theory.language;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.automata.OverBudgetException;
import dev.nerode.theory.automata.Word;
import dev.nerode.theory.language.WordPattern.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A word with exponents, as it was typed: groups may nest, and exponents need not be linear. A {@link WordPattern} is
 * the flat, linear form.
 */
public sealed interface WordExpression {
    /** The most blocks, or symbols in a block, that writing out a group may give. */
    int LARGEST_GROUP = 1000;

    record Symbols(Word word) implements WordExpression {}

    record Sequence(List<WordExpression> parts) implements WordExpression {}

    /** {@code written} is the exponent as it was typed. */
    record Power(WordExpression base, Exponent exponent, String written) implements WordExpression {}

    static WordExpression parse(String text, Alphabet alphabet) {
        return WordExpressionParser.parse(text, alphabet);
    }

    /** From left to right, in the order of their exponents. */
    default Stream<Power> powers() {
        if (this instanceof Power power) {
            return Stream.concat(power.base().powers(), Stream.of(power));
        }
        return this instanceof Sequence sequence
                ? sequence.parts().stream().flatMap(WordExpression::powers)
                : Stream.empty();
    }

    default List<Character> variables() {
        return powers().flatMap(power -> power.exponent().variables())
                .distinct()
                .toList();
    }

    default WordExpression renamed(char from, char to) {
        if (this instanceof Power power) {
            return new Power(power.base().renamed(from, to), power.exponent().renamed(from, to), power.written());
        }
        return this instanceof Sequence sequence
                ? new Sequence(sequence.parts().stream()
                        .map(part -> part.renamed(from, to))
                        .toList())
                : this;
    }

    /**
     * As a pattern in the variables that have no value. Empty if it is not linear in them, as {@code a^{i^2}} and {@code
     * (a^i b)^j} are not. Throws {@link OverBudgetException} if a number or a group is too large.
     */
    default Optional<WordPattern> linear(Map<Character, Long> values) {
        return blocks(values).map(WordPattern::new);
    }

    private Optional<List<Block>> blocks(Map<Character, Long> values) {
        if (this instanceof Symbols symbols) {
            return Optional.of(List.of(new Block(symbols.word(), new LinearForm(Map.of(), 1))));
        } else if (this instanceof Power power) {
            return power.base()
                    .blocks(values)
                    .flatMap(base -> power.exponent().linear(values).flatMap(exponent -> raised(base, exponent)));
        }
        List<Block> blocks = new ArrayList<>();
        for (WordExpression part : ((Sequence) this).parts()) {
            Optional<List<Block>> more = part.blocks(values);
            if (more.isEmpty()) {
                return more;
            }
            blocks.addAll(more.get());
            checkSize(blocks.size());
        }
        return Optional.of(List.copyOf(blocks));
    }

    /** A group without variables becomes one word, and one with variables is written out as often as it is raised. */
    private static Optional<List<Block>> raised(List<Block> base, LinearForm exponent) {
        if (base.isEmpty()) {
            return Optional.of(base);
        }
        if (base.stream().map(Block::exponent).allMatch(WordExpression::isNatural)) {
            Word word = base.get(0).word().power(0);
            for (Block block : base) {
                checkSize(block.exponent().constant());
                word = word.then(block.word().power((int) block.exponent().constant()));
                checkSize(word.length());
            }
            return Optional.of(word.length() == 0 ? List.of() : List.of(new Block(word, exponent)));
        }
        if (!isNatural(exponent)) {
            return Optional.empty();
        }
        checkSize(exponent.constant());
        checkSize(exponent.constant() * base.size());
        return Optional.of(Collections.nCopies((int) exponent.constant(), base).stream()
                .flatMap(List::stream)
                .toList());
    }

    private static boolean isNatural(LinearForm form) {
        return form.factors().isEmpty() && form.constant() >= 0;
    }

    private static void checkSize(long size) {
        if (size > LARGEST_GROUP) {
            throw new OverBudgetException();
        }
    }
}
