package dev.nerode.format.lms;

import dev.nerode.format.sheet.Row;
import dev.nerode.theory.input.UnreadableException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An LMS's own export, handed back with marks in it. Its identity cells and headings return unchanged, so the LMS is
 * sure to know them. Other columns are dropped, since a stale value would overwrite a newer grade.
 */
public record FilledExport(Lms lms, PeopleSheet sheet, List<GradeColumn> columns) {
    /** Moodle writes a dash where there is no grade, and the others leave the cell blank. */
    private static final Pattern NO_GRADE = Pattern.compile("[-–—]*+");
    /** This is a thousand in one locale, and a grade with three decimals in another. */
    private static final Pattern AMBIGUOUS_NUMBER = Pattern.compile("\\d{1,3}[.,]\\d{3}");

    /** Whether {@link #of} takes the sheet. */
    public static boolean canFill(PeopleSheet sheet) {
        return sheet.lms().filter(lms -> !GradeColumn.of(lms, sheet).isEmpty()).isPresent();
    }

    public static FilledExport of(PeopleSheet sheet) {
        Lms lms = sheet.lms()
                .orElseThrow(
                        () -> new UnreadableException(
                                "This is not a gradebook export from Canvas, Moodle, Blackboard or Brightspace. Upload the file as the LMS gave it."));
        List<GradeColumn> columns = GradeColumn.of(lms, sheet);
        if (columns.isEmpty()) {
            throw new UnreadableException(
                    "This " + lms.title() + " export has no column for marks. Create the assignment in " + lms.title()
                            + ", and export again."
                            + (lms == Lms.MOODLE
                                    ? " Under Export format options, tick Real: letters and percentages cannot be filled in."
                                    : ""));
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
        Directory<Row> rows = new Directory<>(sheet.people(), sheet::person);
        for (Row row : sheet.people()) {
            List<MarkSheet.Student> matches = students.matching(sheet.person(row));
            String who = sheet.person(row).name() + " (line " + row.line() + ")";
            if (matches.isEmpty()) {
                file.leaveOut(who, "Matches no student of this course");
                continue;
            }
            MarkSheet.Student student = matches.get(0);
            doubt(matches, students, rows)
                    .ifPresentOrElse(
                            why -> file.leaveOutInDoubt(who, "The match is ambiguous: " + why),
                            () -> file.add(
                                    student.person(),
                                    identity.stream().map(row::cell).toList(),
                                    IntStream.range(0, targets.size())
                                            .mapToObj(i -> student.marks()
                                                    .get(i)
                                                    .map(mark -> scaled(
                                                            mark,
                                                            marks.columns().get(i),
                                                            targets.get(i))))
                                            .toList(),
                                    targets.stream()
                                            .map(column -> existingGrade(row.cell(column.index())))
                                            .toList()));
        }
        marks.students().stream()
                .filter(student -> rows.matching(student.person()).isEmpty())
                .forEach(student -> file.leaveOut(student.label(), "Not in the uploaded file"));
        return file;
    }

    /**
     * Why a row cannot simply take the marks of its first match. A member who shares a key with that match, and has no
     * row of their own, may be the same person with the real marks.
     */
    private static Optional<String> doubt(
            List<MarkSheet.Student> matches, Directory<MarkSheet.Student> students, Directory<Row> rows) {
        MarkSheet.Student student = matches.get(0);
        Optional<MarkSheet.Student> rival = Stream.concat(
                        matches.stream().skip(1),
                        students.matching(student.person()).stream()
                                .filter(other -> rows.matching(other.person()).isEmpty()))
                .findFirst();
        List<Row> theirs = rows.matching(student.person());
        return rival.map(other -> "Nerode cannot choose between " + student.labelWith(other)
                        + ". Merge them under People, or correct their details there")
                .or(() -> theirs.size() < 2
                        ? Optional.empty()
                        : Optional.of("lines " + theirs.get(0).line() + " and "
                                + theirs.get(1).line() + " both match " + student.label()));
    }

    private static BigDecimal scaled(BigDecimal mark, MarkSheet.Column from, GradeColumn to) {
        return to.points()
                .filter(points -> from.points().signum() > 0)
                .map(points -> mark.multiply(points).divide(from.points(), 2, RoundingMode.HALF_UP))
                .orElse(mark);
    }

    /** Whatever the LMS has, be it a number, a letter or an excusal. A number gets a decimal point, which all take. */
    private static Optional<String> existingGrade(String cell) {
        if (NO_GRADE.matcher(cell).matches()) {
            return Optional.empty();
        }
        return GradeColumn.number(cell)
                .filter(number -> !AMBIGUOUS_NUMBER.matcher(cell).matches())
                .map(BigDecimal::toPlainString)
                .or(() -> Optional.of(cell));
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
