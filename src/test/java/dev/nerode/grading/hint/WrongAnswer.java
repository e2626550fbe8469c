package dev.nerode.grading.hint;

import dev.nerode.format.model.Source;
import dev.nerode.format.text.Decoder;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.verdict.Grade;
import java.nio.file.Path;
import java.util.List;

/** One of the model-written wrong answers to bundled exercises. */
public record WrongAnswer(String id, Exercise exercise, Source source) {
    public static List<WrongAnswer> all() {
        Library library = Library.bundled();
        return Decoder.read(Path.of("src/test/resources/wrong-answers.txt"))
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .map(parts -> new WrongAnswer(
                        parts[0],
                        library.find(parts[0]).orElseThrow().exercise(),
                        parts[1].contains(";") || parts[1].contains("->")
                                ? Source.file(parts[1].replace(';', '\n'))
                                : Source.regex(parts[1])))
                .toList();
    }

    public boolean isRegex() {
        return source.kind() == Source.Kind.REGEX;
    }

    public Grade grade() {
        return exercise.grade(source);
    }

    @Override
    public String toString() {
        return id + " " + source.text().replace('\n', ';');
    }
}
