package dev.nerode.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code results.json} of a Gradescope autograder, with a test for each exercise. */
final class GradescopeResults {
    private GradescopeResults() {}

    /** Keeps the tests of other exercises, so that an autograder can call {@code grade} once for each. */
    static String merged(Path existing, Exercise exercise, List<GradedFile> files) {
        ObjectNode results = Json.object();
        List<JsonNode> tests = new ArrayList<>();
        if (Files.isRegularFile(existing)) {
            Json.parse(Decoder.read(existing)).path("tests").forEach(tests::add);
        }
        tests.removeIf(test -> test.path("name").asText().equals(exercise.title()));
        tests.add(test(exercise, files));
        results.put(
                "score",
                tests.stream().map(test -> test.path("score").decimalValue()).reduce(BigDecimal.ZERO, BigDecimal::add));
        results.putArray("tests").addAll(tests);
        return results.toPrettyString() + "\n";
    }

    /** Beside one answer, other files are ignored. Several answers would be several guesses. */
    private static ObjectNode test(Exercise exercise, List<GradedFile> files) {
        ObjectNode test = Json.object().put("name", exercise.title()).put("max_score", exercise.points());
        List<GradedFile> answers = files.stream()
                .filter(file -> !(file.result().verdict() instanceof Verdict.Unreadable))
                .toList();
        if (answers.size() != 1) {
            String lines = (answers.isEmpty() ? files : answers)
                    .stream()
                            .map(file ->
                                    "\n" + file.sender().file() + (answers.isEmpty() ? ": " + file.sentence() : ""))
                            .collect(Collectors.joining());
            return test.put("score", 0)
                    .put(
                            "output",
                            (answers.isEmpty() ? "No answer could be read." : "Submit only one of these answers:")
                                    + lines);
        }
        // Students read this, and Gradescope's count of their attempts is not known here.
        GradedFile answer = answers.get(0).upTo(exercise.disclosure().after(1));
        String points = answer.shareOf(exercise.points());
        if (points.isEmpty()) {
            test.putArray("tags").add("undecided");
            return test.put("output", answer.sentence() + " Ask your instructor to mark it.");
        }
        return test.put("score", new BigDecimal(points))
                .put(
                        "output",
                        Stream.concat(Stream.of(answer.sentence()), answer.details().stream())
                                .collect(Collectors.joining("\n")));
    }
}
