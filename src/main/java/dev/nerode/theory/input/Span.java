package dev.nerode.theory.input;

/** A stretch of a text, in UTF-16 offsets as browsers count them: start inclusive, end exclusive. */
public record Span(int start, int end) {

    /** Where this begins in {@code text}, for a message: "character 4", or "line 2, character 4". */
    public String placeIn(String text) {
        int offset = Math.min(start, text.length());
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        String character = "character " + (text.codePointCount(lineStart, offset) + 1);
        if (text.stripTrailing().indexOf('\n') < 0) {
            return character;
        }
        return "line "
                + (text.substring(0, offset).chars().filter(c -> c == '\n').count() + 1) + ", " + character;
    }
}
