package dev.nerode.format.lms;

import dev.nerode.format.text.Spreadsheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A course's marks, ready to leave it. */
public record MarkSheet(List<Column> columns, List<Student> students) {

    public record Column(String title, BigDecimal points) {}

    /** One entry per column; empty where there is no mark. */
    public record Student(Person person, List<Optional<BigDecimal>> marks) {
        /** The name, with what tells them from a namesake. */
        String label() {
            return person.name() + " (" + person.key() + ")";
        }

        /** Both members' labels. One person with two accounts usually has the same label twice. */
        String labelWith(Student other) {
            return label().equals(other.label())
                    ? "the two members called " + label()
                    : label() + " and " + other.label();
        }
    }

    /** For people and spreadsheets. No mark is an empty cell, so this is not for an LMS. */
    public String plainCsv() {
        List<String> header = new ArrayList<>(List.of("Name", "Email", "Username", "Student number"));
        columns.forEach(column ->
                header.add(Spreadsheet.text(column.title() + " (out of " + Spreadsheet.number(column.points()) + ")")));
        return Spreadsheet.row(header) + plainRows();
    }

    /** The lines below the heading. */
    public String plainRows() {
        StringBuilder csv = new StringBuilder();
        for (Student student : students) {
            Person person = student.person();
            csv.append(Spreadsheet.row(Stream.concat(
                            Stream.of(person.name(), person.email(), person.username(), person.studentNumber())
                                    .map(Spreadsheet::text),
                            student.marks().stream()
                                    .map(mark -> mark.map(Spreadsheet::number).orElse("")))
                    .toList()));
        }
        return csv.toString();
    }
}
