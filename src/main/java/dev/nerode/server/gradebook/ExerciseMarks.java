package dev.nerode.server.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.Section;
import dev.nerode.server.course.SectionStudent;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The marks as a CSV with a row for each student and exercise, for an instructor's own analysis. */
final class ExerciseMarks {
    private static final List<String> HEADINGS = List.of(
            "Name",
            "Email",
            "Username",
            "Student number",
            "Section",
            "Assignment",
            "Number",
            "Exercise",
            "Mark",
            "Out of",
            "Overridden",
            "Attempts",
            "Due",
            "Received",
            "Minutes late");

    /** One exercise, with its place in its assignment. */
    private record Column(Assignment assignment, int number, String title, Item item) {}

    private final Course course;
    private final ExerciseVersions versions;
    private final Map<Long, Section> sections;

    ExerciseMarks(Course course, ExerciseVersions versions) {
        this.course = course;
        this.versions = versions;
        this.sections = SectionStudent.byMember(course.id);
    }

    /** It holds one batch of students at a time, and reads each one's work in two queries. */
    void write(StudentScope scope, OutputStream out) throws IOException {
        out.write(("\uFEFF" + Spreadsheet.row(HEADINGS)).getBytes(UTF_8));
        Map<Long, ClassTerms> terms = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (Assignment assignment : Assignment.of(course.id)) {
            terms.put(assignment.id, ClassTerms.of(assignment));
            int number = 0;
            for (Item item : assignment.items()) {
                columns.add(new Column(assignment, ++number, versions.title(item.versionId), item));
            }
        }
        Iterable<List<Member>> batches =
                () -> Gradebook.batches(course.id, scope).iterator();
        for (List<Member> students : batches) {
            for (Member student : students) {
                out.write(rows(
                                student,
                                columns,
                                item -> requireNonNull(terms.get(item.assignmentId))
                                        .forMember(student.id))
                        .getBytes(UTF_8));
            }
        }
    }

    private String rows(Member student, List<Column> columns, Function<Item, Terms> terms) {
        Map<Long, Mark> marks = Mark.<Mark>list("memberId", student.id).stream()
                .collect(Collectors.toMap(mark -> mark.itemId, mark -> mark));
        Map<Long, Instant> received = Mark.countingTimes(
                student.id, columns.stream().map(Column::item).toList(), terms);
        return columns.stream()
                .map(column -> row(
                        student,
                        column,
                        marks.getOrDefault(column.item().id, new Mark()),
                        terms.apply(column.item()).dueAt(),
                        Optional.ofNullable(received.get(column.item().id))))
                .collect(Collectors.joining());
    }

    /** The due time is the student's own, and a minute that has begun counts as late. */
    private String row(Member student, Column column, Mark mark, Instant due, Optional<Instant> received) {
        return Spreadsheet.row(Stream.of(
                        student.name,
                        student.email,
                        student.username,
                        student.studentNumber,
                        Optional.ofNullable(sections.get(student.id))
                                .map(section -> section.name)
                                .orElse(""),
                        column.assignment().title,
                        String.valueOf(column.number()),
                        column.title(),
                        mark.points().map(Spreadsheet::number).orElse(""),
                        Spreadsheet.number(column.item().points),
                        mark.overridden() ? "yes" : "no",
                        String.valueOf(mark.attemptsUsed),
                        onTheClock(due),
                        received.map(this::onTheClock).orElse(""),
                        received.map(time -> String.valueOf(
                                        time.isAfter(due)
                                                ? Duration.between(due, time)
                                                                .minusNanos(1)
                                                                .toMinutes()
                                                        + 1
                                                : 0))
                                .orElse(""))
                .map(Spreadsheet::text)
                .toList());
    }

    private String onTheClock(Instant time) {
        return course.time().field(time).replace('T', ' ');
    }
}
