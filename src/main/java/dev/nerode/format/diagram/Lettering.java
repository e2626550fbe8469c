package dev.nerode.format.diagram;

import dev.nerode.theory.automata.Alphabet;
import java.util.ArrayList;
import java.util.List;

/**
 * The text on an arrow, as pieces from left to right. A piece of several rows is a column, and is drawn in brackets.
 * The editor's {@code lettering.js} takes the same measures.
 */
record Lettering(List<List<String>> pieces) {
    static final double ROW_HEIGHT = 13;

    private static final double BRACKETS = 11;
    private static final int MOST_ROWS = 6;

    /** Cut short after about {@code longest} characters' width. */
    static Lettering of(List<String> labels, Alphabet alphabet, int longest) {
        String text = String.join(", ", labels);
        List<List<String>> pieces = new ArrayList<>();
        boolean hasColumn = false;
        double room = longest * Diagram.CHARACTER_WIDTH;
        int offset = 0;
        while (offset < text.length() && room > 0) {
            int symbol = alphabet.symbolAt(text, offset);
            String typed = symbol < 0 ? Character.toString(text.codePointAt(offset)) : alphabet.symbol(symbol);
            List<String> rows = symbol < 0 ? List.of() : alphabet.rows(symbol);
            boolean isColumn = rows.size() > 1 && rows.size() <= MOST_ROWS;
            if (!typed.equals(" ")) {
                pieces.add(isColumn ? rows : List.of(typed));
                room -= width(pieces.get(pieces.size() - 1));
            }
            hasColumn |= isColumn;
            offset += typed.length();
        }
        if (offset < text.length()) {
            pieces.add(List.of("…"));
        }
        return new Lettering(hasColumn ? pieces : List.of(List.of(Diagram.shortened(text, longest))));
    }

    static double width(List<String> piece) {
        int widest = piece.stream().mapToInt(String::length).max().orElse(0);
        return Diagram.CHARACTER_WIDTH * widest + (piece.size() > 1 ? BRACKETS : 0);
    }

    double halfWidth() {
        return pieces.stream().mapToDouble(Lettering::width).sum() / 2;
    }

    double halfHeight() {
        return (ROW_HEIGHT * pieces.stream().mapToInt(List::size).max().orElse(1) + 1) / 2;
    }
}
