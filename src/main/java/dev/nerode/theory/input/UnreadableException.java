package dev.nerode.theory.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that denotes no language. The message is for its author: the cause, the place and a remedy. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Span span;

    public UnreadableException(String message) {
        this(message, null);
    }

    public UnreadableException(String message, @Nullable Span span) {
        super(message, null, false, false);
        this.span = span;
    }

    /** A fault at {@code span} of {@code text}, with that place named first. */
    public static UnreadableException at(String text, Span span, String fault) {
        return new UnreadableException("At " + span.placeIn(text) + ": " + fault.replaceFirst("^This ", "this "), span);
    }

    public static UnreadableException onLine(int line, String fault) {
        return new UnreadableException("On line " + line + ": " + fault);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public Optional<Span> span() {
        return Optional.ofNullable(span);
    }
}
