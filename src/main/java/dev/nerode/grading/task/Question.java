package dev.nerode.grading.task;

import dev.nerode.theory.automata.Word;
import dev.nerode.theory.pumping.Split;
import java.util.List;
import java.util.Optional;

/**
 * One field of an answer that is not a language. In its texts, code stands between backticks.
 *
 * @param name lower-case letters, and perhaps digits after the first
 * @param preface what the engine says before it asks; may be empty
 * @param choices the only answers allowed; empty for free text
 * @param placeholder an example that the empty field shows; may be empty
 * @param help a line under the field; may be empty
 * @param board in the pumping game, the word that the preface is about
 */
public record Question(
        String name,
        Kind kind,
        String preface,
        String label,
        List<String> choices,
        String placeholder,
        String help,
        Optional<Board> board) {
    public enum Kind {
        /** A word, a few words or a number. */
        WORD,
        /** One line of anything else. */
        LINE,
        LINES,
        ONE_OF,
        SOME_OF
    }

    /**
     * A word of the pumping game, which the page draws.
     *
     * @param length the pumping length
     * @param split Nerode's, or empty if the student is to split the word
     */
    public record Board(Word word, int length, Optional<Split> split) {
        /** With spaces between them, which no symbol holds. */
        public String symbols() {
            return String.join(" ", word.symbols());
        }
    }

    /** What stands between the choices that are ticked. */
    public static final String BETWEEN_CHOICES = ", ";

    public Question {
        choices = List.copyOf(choices);
    }

    public Question(String name, String label) {
        this(name, "", label, List.of());
    }

    /** With choices, exactly one of them is to be given. */
    public Question(String name, String preface, String label, List<String> choices) {
        this(name, choices.isEmpty() ? Kind.WORD : Kind.ONE_OF, preface, label, choices, "", "", Optional.empty());
    }

    public static Question line(String name, String label, String placeholder, String help) {
        return new Question(name, Kind.LINE, "", label, List.of(), placeholder, help, Optional.empty());
    }

    /** Read the response with {@link Responses#lines}. */
    public static Question lines(String name, String label, String placeholder, String help) {
        return new Question(name, Kind.LINES, "", label, List.of(), placeholder, help, Optional.empty());
    }

    /** The response has the ticked choices, with {@link #BETWEEN_CHOICES} between them. */
    public static Question someOf(String name, String label, List<String> choices, String help) {
        return new Question(name, Kind.SOME_OF, "", label, choices, "", help, Optional.empty());
    }

    /** Asks for the reply to a move in the pumping game. */
    static Question after(String name, String move, String label, Board board) {
        return new Question(name, Kind.WORD, move, label, List.of(), "", "", Optional.of(board));
    }

    public boolean hasLines() {
        return kind == Kind.LINES;
    }

    public boolean takesSeveral() {
        return kind == Kind.SOME_OF;
    }

    /** Whether a form that holds {@code response} shows the choice as ticked. */
    public boolean isTicked(String choice, String response) {
        if (!takesSeveral()) {
            return response.equalsIgnoreCase(choice);
        }
        List<String> ticked = List.of(response.split(BETWEEN_CHOICES, -1));
        // An answer from a file or the API may list its choices more freely.
        return (choices.containsAll(ticked) ? ticked : List.of(response.split("[\\s,{}]+", -1))).contains(choice);
    }
}
