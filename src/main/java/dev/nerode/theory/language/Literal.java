package dev.nerode.theory.language;

import dev.nerode.theory.input.Span;
import org.jspecify.annotations.Nullable;

/**
 * A text in a condition, with its place, since it is checked against the alphabet only when compiled. Equal texts are
 * equal wherever they stand, so that like terms of a sum can be collected.
 */
public record Literal(String text, Span span) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Literal that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
