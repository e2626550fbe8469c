package dev.nerode.theory.pumping;

import dev.nerode.theory.automata.Word;
import java.util.List;
import java.util.stream.IntStream;

/** A word cut into x, y and z, where y runs from {@code from} up to {@code to} and is not empty. */
public record Split(Word word, int from, int to) {
    /** Those with |xy| ≤ {@code length}. */
    public static List<Split> all(Word word, int length) {
        return IntStream.rangeClosed(1, Math.min(length, word.length()))
                .boxed()
                .flatMap(to -> IntStream.range(0, to).mapToObj(from -> new Split(word, from, to)))
                .toList();
    }

    public Word x() {
        return word.part(0, from);
    }

    public Word y() {
        return word.part(from, to);
    }

    public Word z() {
        return word.part(to, word.length());
    }

    /** xyⁱz. */
    public Word pumped(int exponent) {
        return x().then(y().power(exponent)).then(z());
    }
}
