package dev.nerode.cli;

import dev.nerode.format.lms.Sender;
import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Result;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.grading.verdict.Verdict;
import dev.nerode.theory.input.UnreadableException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** An answer file with its grade. */
record GradedFile(String path, Sender sender, Grade result) {
    static GradedFile of(Exercise exercise, AnswerFiles.AnswerFile file) {
        Grade grade;
        try {
            grade = exercise.grade(file.source());
        } catch (UnreadableException e) {
            grade = Grade.of(Result.unreadable(e));
        }
        return new GradedFile(file.path(), file.sender(), grade);
    }

    GradedFile upTo(Disclosure.Level level) {
        return new GradedFile(path, sender, result.upTo(level));
    }

    String sentence() {
        return Sentences.verdict(result.verdict(), Sentences.Subject.ANSWER);
    }

    List<String> hints() {
        return result.hints().stream().map(Hint::text).toList();
    }

    /** The hints, the reason for the credit, and the notes. */
    List<String> details() {
        return Stream.of(
                        hints().stream(),
                        Stream.of(result.credit().line()),
                        result.notes().stream().map(note -> "Note: " + note))
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    String counterexample() {
        return result.verdict()
                .difference()
                .map(different -> Sentences.shown(different.counterexample()))
                .orElse("");
    }

    /** Blank for an undecided answer, which a person must mark. */
    String shareOf(BigDecimal whole) {
        return result.verdict() instanceof Verdict.Undecided
                ? ""
                : Spreadsheet.number(whole.multiply(result.credit().share()));
    }
}
