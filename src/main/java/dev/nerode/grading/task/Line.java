package dev.nerode.grading.task;

import dev.nerode.grading.verdict.Credit;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;

/** A line of a response that has several, numbered from 1 as in its field. */
public record Line(int number, String text) {
    /**
     * Names and shows this line. {@code why} ends with a full stop. The same line with the same reason is one mistake,
     * wherever it stands.
     */
    public Grade wrong(String why, Credit credit) {
        Grade grade = Grade.wrong(named() + " is wrong: " + why, credit);
        return new Grade(grade.result(), credit, List.of(), text + ": " + why);
    }

    /** To be thrown. It uses no attempt, so {@code why} must say nothing about what is right. */
    public UnreadableException unreadable(String why) {
        return new UnreadableException(named() + " cannot be read. " + why);
    }

    private String named() {
        return "Line " + number + ", " + Text.quote(text) + ",";
    }
}
