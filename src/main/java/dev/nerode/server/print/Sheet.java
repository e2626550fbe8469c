package dev.nerode.server.print;

import dev.nerode.format.text.Spreadsheet;
import java.math.BigDecimal;
import java.util.List;

/**
 * An assignment on paper, before it is written as a page or as LaTeX.
 *
 * @param instructions Markdown
 * @param problems each variant that some copy has, once
 * @param room whether to leave room to write in
 */
public record Sheet(
        String course,
        String title,
        String instructions,
        List<Problem> problems,
        List<Copy> copies,
        boolean solutions,
        boolean room) {

    /**
     * The pages that one person gets.
     *
     * @param student empty if they are to write their own name
     * @param problems indices into the sheet's problems
     */
    public record Copy(String student, List<Fact> facts, List<Integer> problems) {}

    /** A short line under a heading. */
    public record Fact(String label, String text) {}

    static String points(BigDecimal points) {
        return Spreadsheet.number(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
    }
}
