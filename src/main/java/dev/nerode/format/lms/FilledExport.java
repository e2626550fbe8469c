package dev.nerode.format.lms;

import dev.nerode.theory.input.UnreadableException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An LMS's own export, handed back with marks in it. Its identity cells and headings return unchanged, so the LMS is
 * sure to know them. Other columns are dropped, since a stale value would overwrite a newer grade.
 */
public record FilledExport(Lms lms, PeopleSheet sheet, List<GradeColumn> columns) {

    public static FilledExport of(PeopleSheet sheet) {
        Lms lms = sheet.lms()
                .orElseThrow(
                        () -> new UnreadableException(
                                "This is not a gradebook export from Canvas, Moodle, Blackboard or Brightspace. Upload the file as the LMS gave it."));
        List<GradeColumn> columns = GradeColumn.of(lms, sheet);
        if (columns.isEmpty()) {
            throw new UnreadableException(
                    "This " + lms.title() + " export has no column for marks. Create the assignment in " + lms.title()
                            + ", and export again.");
        }
        return new FilledExport(lms, sheet, columns);
    }

    /** The one column with the assignment's name. */
    public Optional<GradeColumn> columnFor(String assignment) {
        List<GradeColumn> named =
                columns.stream().filter(column -> column.isFor(assignment)).toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Column i of {@code marks} goes into {@code targets[i]}, scaled to that column's maximum if it has one. */
    public GradeFile fill(MarkSheet marks, List<GradeColumn> targets, boolean zeros) {
        List<Integer> identity = identityColumns();
        List<String> headings = targets.stream()
                .map(column -> lms == Lms.BRIGHTSPACE ? column.title() + " Points Grade" : column.heading())
                .toList();
        GradeFile file =
                new GradeFile(lms, identity.stream().map(sheet.headings()::get).toList(), headings, zeros);
        sheet.faults().forEach(file::fault);
        if (Set.copyOf(targets).size() < targets.size()) {
            file.fault("Two assignments go into one column. Give each its own.");
        }
        Directory<MarkSheet.Student> students = new Directory<>(marks.students(), MarkSheet.Student::person);
        Directory<Row> rows = new Directory<>(sheet.students(), sheet::person);
        for (Row row : sheet.students()) {
            List<MarkSheet.Student> matches = students.matching(sheet.person(row));
            String who = sheet.person(row).name() + " (line " + row.line() + ")";
            if (matches.isEmpty()) {
                file.leaveOut(who, "Matches no student of this course");
            } else if (matches.size() > 1
                    || rows.matching(matches.get(0).person()).size() > 1) {
                file.leaveOut(who, "The match is ambiguous: correct their details under People");
            } else {
                file.add(
                        matches.get(0).person(),
                        identity.stream().map(row::cell).toList(),
                        IntStream.range(0, targets.size())
                                .mapToObj(i -> matches.get(0)
                                        .marks()
                                        .get(i)
                                        .map(mark ->
                                                scaled(mark, marks.columns().get(i), targets.get(i))))
                                .toList(),
                        targets.stream()
                                .map(column -> standing(row.cell(column.index())))
                                .toList());
            }
        }
        marks.students().stream()
                .filter(student -> rows.matching(student.person()).isEmpty())
                .forEach(student -> file.leaveOut(
                        student.person().name() + " (" + student.person().key() + ")", "Not in the uploaded file"));
        return file;
    }

    private static BigDecimal scaled(BigDecimal mark, MarkSheet.Column from, GradeColumn to) {
        return to.points()
                .filter(points -> from.points().signum() > 0)
                .map(points -> mark.multiply(points).divide(from.points(), 2, RoundingMode.HALF_UP))
                .orElse(mark);
    }

    /** A grade that the LMS would take back as it is. */
    private Optional<String> standing(String cell) {
        return lms == Lms.CANVAS && cell.equalsIgnoreCase("EX")
                ? Optional.of(cell)
                : GradeColumn.number(cell).map(BigDecimal::toPlainString);
    }

    private List<Integer> identityColumns() {
        List<String> simplified =
                sheet.headings().stream().map(PersonColumn::simplified).toList();
        Stream<Integer> columns = switch (lms) {
            case CANVAS ->
                IntStream.rangeClosed(0, simplified.indexOf("section")).boxed();
            case MOODLE ->
                indexes(PersonColumn.EMAIL, PersonColumn.USERNAME, PersonColumn.STUDENT_NUMBER)
                        .limit(1);
            case BLACKBOARD ->
                indexes(
                                PersonColumn.LAST_NAME,
                                PersonColumn.FIRST_NAME,
                                PersonColumn.USERNAME,
                                PersonColumn.STUDENT_NUMBER)
                        .sorted();
            case BRIGHTSPACE -> indexes(PersonColumn.STUDENT_NUMBER, PersonColumn.USERNAME);
        };
        return columns.toList();
    }

    private Stream<Integer> indexes(PersonColumn... wanted) {
        return Arrays.stream(wanted).map(sheet::column).filter(index -> index >= 0);
    }
}
