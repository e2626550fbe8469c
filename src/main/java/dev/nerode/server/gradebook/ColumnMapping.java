package dev.nerode.server.gradebook;

import dev.nerode.format.lms.FilledExport;
import dev.nerode.format.lms.GradeColumn;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.lti.grades.LmsLink;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An assignment, and the column of an uploaded export that its marks go into.
 *
 * @param sentByLti whether its marks reach the LMS by themselves
 * @param ltiColumn whether an LTI link feeds the column that it goes into or, if there is none, the one of its name
 * @param typedMaximum what the instructor gave as the maximum of a column that has none. A form without that field
 *     leaves the marks unscaled, but one that sends it must fill it in.
 */
public record ColumnMapping(
        Gradebook.Column from,
        Optional<GradeColumn> to,
        boolean sentByLti,
        boolean ltiColumn,
        Optional<String> typedMaximum) {

    /**
     * Unless the instructor chose, an assignment that has opened goes into the column of its name. It goes nowhere if
     * LTI sends it or feeds that column, because Moodle takes an imported grade for an override of every later score.
     *
     * @param links the LMS's names for the course's LTI links
     * @param into the index of each assignment's column, by the assignment's id
     * @param maxima what was typed as each column's maximum, by the column's index
     */
    static ColumnMapping of(
            Assignment assignment,
            FilledExport export,
            List<String> links,
            Map<String, String> into,
            Map<String, String> maxima) {
        boolean sentByLti = LmsLink.feeds(assignment.id);
        Predicate<GradeColumn> fed =
                column -> column.isExternalTool() || links.stream().anyMatch(column::isFor);
        Optional<GradeColumn> namesake = export.columnFor(assignment.title);
        String index = into.get(String.valueOf(assignment.id));
        Optional<GradeColumn> to = index == null
                ? namesake.filter(column -> assignment.hasOpened() && !sentByLti && !fed.test(column))
                : export.columns().stream()
                        .filter(column -> index.equals(String.valueOf(column.index())))
                        .findFirst();
        return new ColumnMapping(
                new Gradebook.Column(assignment, Item.total(assignment.items())),
                to,
                sentByLti,
                to.or(() -> namesake).filter(fed).isPresent(),
                to.filter(column -> column.points().isEmpty())
                        .map(column -> maxima.get(String.valueOf(column.index()))));
    }

    /** The column, with the maximum that the marks are scaled to. */
    Optional<GradeColumn> target() {
        return to.map(column -> maximum().map(column::outOf).orElse(column));
    }

    /** Three decimals are refused, since 1,000 could be either a thousand or one. */
    private Optional<BigDecimal> maximum() {
        return typedMaximum
                .filter(text -> text.matches("\\d{1,6}([.,]\\d{1,2})?"))
                .map(text -> new BigDecimal(text.replace(',', '.')))
                .filter(points -> points.signum() > 0);
    }

    Optional<String> fault() {
        return to.filter(column -> typedMaximum.isPresent() && maximum().isEmpty())
                .map(column ->
                        "Give the maximum of " + column.heading() + " as a number above 0, with at most two decimals.");
    }

    /** An assignment that LTI sends has a warning of its own, in either kind of file. */
    Optional<String> warning() {
        return to.filter(column -> ltiColumn && !sentByLti)
                .map(
                        column -> column.heading()
                                + " is the column of an LTI link. After an import, Moodle ignores every mark that the link sends.");
    }

    public boolean goesTo(GradeColumn column) {
        return to.equals(Optional.of(column));
    }

    public boolean asksForMaximum() {
        return to.filter(column -> column.points().isEmpty()).isPresent();
    }

    public String remark() {
        if (to.isEmpty() && sentByLti) {
            return "Left out, because LTI already sends these marks. After an import, Moodle would ignore every later"
                    + " change.";
        }
        if (to.isEmpty()) {
            return ltiColumn
                    ? "Left out, because the column of this name is an LTI link's. Open that link once, and it sends its"
                            + " marks. After an import, Moodle would ignore them."
                    : "";
        }
        String ours = Spreadsheet.number(from.points());
        return target().flatMap(GradeColumn::points)
                .map(Spreadsheet::number)
                .map(theirs -> theirs.equals(ours) ? "" : "Marks out of " + ours + " are scaled to " + theirs + ".")
                .orElse("The file gives no maximum. Enter it, and the marks out of " + ours + " will be scaled to it.");
    }
}
