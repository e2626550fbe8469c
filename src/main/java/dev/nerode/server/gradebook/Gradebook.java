package dev.nerode.server.gradebook;

import dev.nerode.format.lms.MarkSheet;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.regrade.Regrade;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The students of a course by its assignments. The database does the adding up. */
public record Gradebook(List<Column> columns, List<Line> lines) {

    private static final int BATCH = 200;

    public record Column(Assignment assignment, BigDecimal points) {}

    /** {@code points} is empty until one of the assignment's exercises has a mark. */
    public record Cell(
            Assignment assignment,
            Optional<BigDecimal> points,
            boolean late,
            boolean extended,
            boolean overridden,
            boolean awaitingReview) {}

    public record Line(Member student, List<Cell> cells) {
        public Optional<BigDecimal> total() {
            return cells.stream().flatMap(cell -> cell.points().stream()).reduce(BigDecimal::add);
        }
    }

    record Sum(
            Long memberId,
            Long assignmentId,
            @Nullable BigDecimal points,
            Long late,
            Long overridden,
            Long awaitingReview) {}

    /**
     * The students in the scope, a few at a time. Each batch is read when it is asked for, and the one before let go.
     */
    public static Iterable<Gradebook> inBatches(long courseId, StudentScope scope, List<Assignment> assignments) {
        return () ->
                batches(courseId, scope).map(batch -> of(assignments, batch)).iterator();
    }

    static Stream<List<Member>> batches(long courseId, StudentScope scope) {
        return Stream.iterate(scope.studentsAfter(courseId, "", 0, BATCH), batch -> !batch.isEmpty(), batch -> {
            Member last = batch.get(batch.size() - 1);
            Member.getEntityManager().clear();
            return scope.studentsAfter(courseId, last.name, last.id, BATCH);
        });
    }

    /** Costs what these students have, whatever the size of the course. */
    public static Gradebook of(List<Assignment> assignments, List<Member> students) {
        Map<List<Long>, Sum> sums = new HashMap<>();
        Set<List<Long>> extended = new HashSet<>();
        for (int from = 0; from < students.size(); from += BATCH) {
            List<Long> ids = students.stream()
                    .skip(from)
                    .limit(BATCH)
                    .map(student -> student.id)
                    .toList();
            Extension.<Extension>list("memberId in ?1", ids)
                    .forEach(extension -> extended.add(List.of(extension.memberId, extension.assignmentId)));
            Mark.getEntityManager()
                    .createQuery(
                            "select m.memberId, i.assignmentId, sum(coalesce(m.overridePoints, m.earned)),"
                                    + " sum(case when m.late and m.overridePoints is null then 1 else 0 end), count(m.overridePoints),"
                                    + " sum(m.awaitingReview) from Mark m left join Item i on m.itemId = i.id"
                                    + " where m.memberId in ?1 group by m.memberId, i.assignmentId",
                            Sum.class)
                    .setParameter(1, ids)
                    .getResultList()
                    .forEach(sum -> sums.put(List.of(sum.memberId(), sum.assignmentId()), sum));
        }
        return new Gradebook(
                assignments.stream()
                        .map(assignment -> new Column(assignment, Item.total(assignment.items())))
                        .toList(),
                students.stream()
                        .map(student -> new Line(
                                student,
                                assignments.stream()
                                        .map(assignment -> cell(
                                                assignment,
                                                sums.get(List.of(student.id, assignment.id)),
                                                extended.contains(List.of(student.id, assignment.id))))
                                        .toList()))
                        .toList());
    }

    /** One student's own line, which is blank wherever results are withheld. */
    public static Gradebook seenBy(Member student, List<Assignment> assignments) {
        Gradebook whole = of(assignments, List.of(student));
        List<Cell> shown = whole.lines.get(0).cells().stream()
                .map(cell ->
                        cell.assignment().withholdsResults() ? cell(cell.assignment(), null, cell.extended()) : cell)
                .toList();
        return new Gradebook(whole.columns, List.of(new Line(student, shown)));
    }

    private static Cell cell(Assignment assignment, @Nullable Sum sum, boolean extended) {
        return sum == null
                ? new Cell(assignment, Optional.empty(), false, extended, false, false)
                : new Cell(
                        assignment,
                        Optional.ofNullable(sum.points()),
                        sum.late() > 0,
                        extended,
                        sum.overridden() > 0,
                        sum.awaitingReview() > 0);
    }

    public BigDecimal outOf() {
        return columns.stream().map(Column::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    MarkSheet sheet() {
        return new MarkSheet(
                columns.stream()
                        .map(column -> new MarkSheet.Column(column.assignment().title, column.points()))
                        .toList(),
                lines.stream()
                        .map(line -> new MarkSheet.Student(
                                line.student().person(),
                                line.cells().stream().map(Cell::points).toList()))
                        .toList());
    }

    /** What an instructor should know before these marks leave. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (lines.stream().flatMap(line -> line.cells().stream()).anyMatch(Cell::awaitingReview)) {
            warnings.add("Some answers still await review, so some of these marks may rise.");
        }
        columns.stream()
                .filter(column -> !column.assignment().groupTerms().stream().allMatch(Terms::isOver))
                .forEach(column -> warnings.add(column.assignment().title + " has not closed yet."));
        for (Column column : columns) {
            if (column.assignment().withholdsResults()) {
                warnings.add("Students cannot see their results in " + column.assignment().title
                        + " yet. The LMS may show them as soon as you import this file.");
            }
            Regrade.incompleteIn(column.assignment().id)
                    .forEach(regrade -> warnings.add(
                            "The regrade of " + regrade.subject() + (regrade.failed() ? " failed" : " is still running")
                                    + ", so some of these marks may change."));
        }
        return warnings;
    }
}
