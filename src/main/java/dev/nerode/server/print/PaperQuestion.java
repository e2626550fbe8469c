package dev.nerode.server.print;

import java.util.List;

/**
 * Something that a sheet asks for.
 *
 * @param text with code between backticks; empty where the prompt has said it all
 * @param choices each gets a box to tick
 */
public record PaperQuestion(String text, List<String> choices, Room room) {
    /** How much room an answer needs. The stylesheet has the same heights. */
    public enum Room {
        NONE(0),
        LINE(10),
        PARAGRAPH(35),
        DRAWING(70),
        WORKING(100);

        final int millimetres;

        Room(int millimetres) {
            this.millimetres = millimetres;
        }
    }

    PaperQuestion(String text, Room room) {
        this(text, List.of(), room);
    }

    public boolean needsRoom() {
        return room != Room.NONE;
    }
}
