package dev.nerode.server.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Item;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** One exercise, with what a batch of students has on it. */
    private record Column(
            ClassTerms terms,
            int number,
            String title,
            Item item,
            Map<Long, Mark> marks,
            Map<Long, Instant> received) {}

    private final Course course;
    private final ExerciseVersions versions;
    private final Map<Long, Section> sections;

    ExerciseMarks(Course course, ExerciseVersions versions) {
        this.course = course;
        this.versions = versions;
        this.sections = SectionStudent.byMember(course.id);
    }

    /** It holds one batch of students at a time. */
    void write(StudentScope scope, OutputStream out) throws IOException {
        out.write(("\uFEFF" + Spreadsheet.row(HEADINGS)).getBytes(UTF_8));
        List<ClassTerms> assignments =
                Assignment.of(course.id).stream().map(ClassTerms::of).toList();
        Iterable<List<Member>> batches =
                () -> Gradebook.batches(course.id, scope).iterator();
        for (List<Member> students : batches) {
            List<Column> columns = columns(
                    assignments, students.stream().map(student -> student.id).toList());
            for (Member student : students) {
                out.write(columns.stream()
                        .map(column -> row(student, column))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
            }
        }
    }

    private List<Column> columns(List<ClassTerms> assignments, List<Long> memberIds) {
        List<Column> columns = new ArrayList<>();
        for (ClassTerms terms : assignments) {
            int number = 0;
            for (Item item : terms.assignment().items()) {
                columns.add(new Column(
                        terms,
                        ++number,
                        versions.title(item.versionId),
                        item,
                        Mark.<Mark>list("memberId in ?1 and itemId = ?2", memberIds, item.id).stream()
                                .collect(Collectors.toMap(mark -> mark.memberId, mark -> mark)),
                        Mark.countingTimes(item, memberIds, terms)));
            }
        }
        return columns;
    }

    /** The due time is the student's own, and a minute that has begun counts as late. */
    private String row(Member student, Column column) {
        Mark mark = column.marks().getOrDefault(student.id, new Mark());
        Instant due = column.terms().forMember(student.id).dueAt();
        Optional<Instant> received = Optional.ofNullable(column.received().get(student.id));
        return Spreadsheet.row(Stream.of(
                        student.name,
                        student.email,
                        student.username,
                        student.studentNumber,
                        Optional.ofNullable(sections.get(student.id))
                                .map(section -> section.name)
                                .orElse(""),
                        column.terms().assignment().title,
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
