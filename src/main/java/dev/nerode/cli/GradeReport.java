package dev.nerode.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.lms.Sender;
import dev.nerode.format.text.Json;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Verdict;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results for a set of answer files, as a table, CSV or JSON. */
record GradeReport(Exercise exercise, List<GradedFile> files) {

    void printJson(PrintWriter out) {
        for (GradedFile file : files) {
            ObjectNode json = Json.object().put("answer", file.path());
            if (file.sender().isKnown()) {
                json.put("student", file.sender().name())
                        .put("studentId", file.sender().id())
                        .put("late", file.sender().late());
            }
            out.println(file.result().writeTo(json));
        }
    }

    void printCsv(PrintWriter out) {
        out.print(Spreadsheet.row(List.of(
                "student",
                "student id",
                "late",
                "answer",
                "verdict",
                "counterexample",
                "credit",
                "points",
                "feedback",
                "reason",
                "hints",
                "notes")));
        for (GradedFile file : files) {
            out.print(Spreadsheet.row(Stream.of(
                            file.sender().name(),
                            file.sender().id(),
                            file.sender().late() ? "late" : "",
                            file.path(),
                            file.result().verdict().id(),
                            file.counterexample(),
                            file.shareOf(BigDecimal.ONE),
                            file.shareOf(exercise.points()),
                            file.sentence(),
                            file.result().credit().reason(),
                            String.join(" ", file.hints()),
                            String.join(" ", file.result().notes()))
                    .map(Spreadsheet::text)
                    .toList()));
        }
    }

    void printTable(PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Student", "Answer", "Verdict", "Credit", "Feedback"));
        Map<String, Integer> counts = new TreeMap<>();
        for (GradedFile file : files) {
            Verdict verdict = file.result().verdict();
            Sender sender = file.sender();
            rows.add(List.of(
                    sender.label() + (sender.late() ? ", late" : ""),
                    sender.isKnown() ? sender.file() : file.path(),
                    verdict.id(),
                    file.shareOf(BigDecimal.ONE),
                    verdict.isRight() ? "" : file.sentence()));
            file.details().forEach(detail -> rows.add(List.of("", "", "", "", detail)));
            counts.merge(verdict.id(), 1, Integer::sum);
        }
        int first = files.stream().anyMatch(file -> file.sender().isKnown()) ? 0 : 1;
        Columns.aligned(rows.stream().map(row -> row.subList(first, row.size())).toList())
                .forEach(out::println);
        out.println();
        out.println(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", files.size() + " graded: ", ".")));
    }

    /** Nerode never picks the best of a student's files, so the instructor must know who has several. */
    Optional<String> warning() {
        List<String> several = files.stream()
                .map(GradedFile::sender)
                .filter(Sender::isKnown)
                .collect(Collectors.groupingBy(Sender::label, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
        return several.isEmpty()
                ? Optional.empty()
                : Optional.of(Columns.printable("Several files, each with a line of its own, came from "
                        + String.join(", ", several.subList(0, Math.min(5, several.size())))
                        + (several.size() > 5 ? " and " + (several.size() - 5) + " more" : "")
                        + ". To grade one of them, name it with --only."));
    }
}
