package dev.nerode.format.maths;

import java.util.List;

/** The smallest part of a {@link Formula}. Only a script and a column have {@code parts}. */
public record Atom(Kind kind, String text, List<Atom> parts) {
    /** The size of a script or of a column's row, as a share of the text's. */
    public static final double SMALL = 0.72;

    public enum Kind {
        /** A variable or a symbol, in italics. */
        LETTER,
        /** A word, a number or punctuation. */
        UPRIGHT,
        /** A sign with space on both sides. */
        OPERATOR,
        /** A symbol of the alphabet that could pass for a sign or for several symbols. */
        LITERAL,
        STAR,
        SUBSCRIPT,
        SUPERSCRIPT,
        COLUMN
    }

    Atom(Kind kind, String text) {
        this(kind, text, List.of());
    }

    /** In ems, estimated from Computer Modern's widths. */
    public double width() {
        return switch (kind) {
            case LETTER, UPRIGHT -> widthOf(text) + (text.equals(",") ? 0.17 : 0);
            case OPERATOR -> widthOf(text) + 0.44;
            case LITERAL -> 0.55 * text.length();
            case STAR -> 0.5;
            case SUBSCRIPT, SUPERSCRIPT ->
                SMALL * parts.stream().mapToDouble(Atom::width).sum();
            case COLUMN ->
                0.6 + SMALL * parts.stream().mapToDouble(Atom::width).max().orElse(0);
        };
    }

    static double widthOf(String text) {
        return text.codePoints().mapToDouble(Atom::widthOf).sum();
    }

    private static double widthOf(int character) {
        if (" ,.:;'|[]ijl".indexOf(character) >= 0) {
            return 0.3;
        } else if ("()frst".indexOf(character) >= 0) {
            return 0.42;
        } else if ("+=≤∪mw".indexOf(character) >= 0 || Character.isUpperCase(character)) {
            return 0.78;
        }
        return character == '→' || character >= 0x2e80 ? 1 : 0.52;
    }
}
