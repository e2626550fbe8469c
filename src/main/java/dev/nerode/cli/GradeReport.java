package dev.nerode.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.lms.Sender;
import dev.nerode.format.text.Json;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results for a set of answer files, as a table, CSV or JSON.
 *
 * @param passedOver the sender of each file that {@code --only} left out
 */
record GradeReport(Exercise exercise, List<GradedFile> files, List<Sender> passedOver) {
    private static final int MOST_NAMED = 5;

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
                .collect(Collectors.joining(", ", files.size() + (files.isEmpty() ? " graded" : " graded: "), ".")));
    }

    /** What the instructor should check. These go to standard error, since programs read the results. */
    List<String> notes() {
        return Stream.of(notePassedOver(), noteSeveral(), noteGuessed())
                .flatMap(Optional::stream)
                .map(Columns::printable)
                .toList();
    }

    /** A student who misnamed their only file would otherwise seem to have sent nothing. */
    private Optional<String> notePassedOver() {
        if (passedOver.isEmpty()) {
            return Optional.empty();
        }
        Set<String> graded = senders().map(Sender::label).collect(Collectors.toSet());
        return Optional.of("--only passed over " + Sentences.counted(passedOver.size(), "file") + "."
                + listed(passedOver.stream()
                                .filter(Sender::isKnown)
                                .map(Sender::label)
                                .filter(label -> !graded.contains(label)))
                        .map(students -> " That leaves nothing from " + students + ".")
                        .orElse(""));
    }

    /** Nerode never picks the best of a student's files, so the instructor must know who has several. */
    private Optional<String> noteSeveral() {
        Map<String, Long> counts = senders().collect(Collectors.groupingBy(Sender::label, Collectors.counting()));
        return listed(counts.entrySet().stream()
                        .filter(count -> count.getValue() > 1)
                        .map(Map.Entry::getKey))
                .map(students -> "Several files, each with a line of its own, came from " + students
                        + ". To grade one of them, name it with --only.");
    }

    private Optional<String> noteGuessed() {
        return listed(senders().filter(Sender::guessed).map(Sender::label))
                .map(students -> "Some file names have more than one number that could be the student's id. Check "
                        + students + ".");
    }

    private Stream<Sender> senders() {
        return files.stream().map(GradedFile::sender).filter(Sender::isKnown);
    }

    private static Optional<String> listed(Stream<String> labels) {
        List<String> all = labels.distinct().sorted().toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(Sentences.firstFew(all, MOST_NAMED));
    }
}
