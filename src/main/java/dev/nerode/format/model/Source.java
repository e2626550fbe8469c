package dev.nerode.format.model;

/** A language as someone wrote it down, kept as typed. */
public record Source(Kind kind, String text) {

    public enum Kind {
        REGEX,
        /** A condition. Only targets may be of this kind. */
        LANGUAGE,
        /** JSON. */
        AUTOMATON,
        TABLE,
        GRAMMAR,
        /** The cells of a {@link TransitionTable} in a form, as JSON. */
        GRID,
        /** Lines of {@code name: value}, in answer to questions. */
        FIELDS,
        /** The decoded content of a file, which itself shows its format. */
        FILE
    }

    public static Source regex(String text) {
        return new Source(Kind.REGEX, text);
    }

    public static Source file(String content) {
        return new Source(Kind.FILE, content);
    }
}
