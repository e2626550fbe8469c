package dev.nerode.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Decoder;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The {@code results.json} of a Gradescope autograder, with a test for each exercise beside whatever else it holds. */
final class GradescopeResults {
    private static final String ORIGIN = "/extra_data/nerode";

    private final ObjectNode results;
    private final ArrayNode tests;

    private GradescopeResults(JsonNode json) {
        if (!json.isObject() && !json.isMissingNode()) {
            throw new UnreadableException("It must be a JSON object.");
        }
        results = json instanceof ObjectNode object ? object : Json.object();
        if (results.hasNonNull("tests")
                && !(results.path("tests").isArray()
                        && results.path("tests").valueStream().allMatch(JsonNode::isObject))) {
            throw new UnreadableException("`tests` must be a list of objects.");
        }
        tests = results.withArrayProperty("tests");
    }

    /** The text of {@code file} with the exercise's test added or updated, so that each exercise can have a run. */
    static String merged(Path file, Path exerciseFile, Exercise exercise, List<GradedFile> files, String only)
            throws IOException {
        ObjectNode origin = Json.object()
                .put("file", exerciseFile.toFile().getCanonicalPath())
                .put("title", exercise.title());
        exercise.variant().values().forEach(origin.putObject("parameters")::put);
        GradescopeOutcome outcome = GradescopeOutcome.of(exercise, files, only);
        try {
            return new GradescopeResults(Json.parse(Files.isRegularFile(file) ? Decoder.read(file) : ""))
                    .with(origin, exercise.title(), outcome);
        } catch (UnreadableException e) {
            throw new UnreadableException(
                    "The results in " + file + " cannot be added to, and were left as they are. " + e.reason());
        }
    }

    private String with(ObjectNode origin, String title, GradescopeOutcome outcome) {
        BigDecimal adjustment = adjustment();
        ObjectNode test = tests().stream()
                .filter(other -> other.at(ORIGIN).equals(origin))
                .findFirst()
                .orElseGet(() -> unclaimed(title));
        outcome.writeTo(test);
        if (test.hasNonNull("extra_data") && !test.path("extra_data").isObject()) {
            throw new UnreadableException("The `extra_data` of " + Text.quote(title) + " must be an object.");
        }
        test.withObjectProperty("extra_data").set("nerode", origin);
        results.put("score", total(tests()).add(adjustment));
        return results.toPrettyString() + "\n";
    }

    /** A test of that name that no exercise has written, or a new one. A name that is taken gets a number. */
    private ObjectNode unclaimed(String title) {
        for (int number = 1; ; number++) {
            String name = number == 1 ? title : title + " (" + number + ")";
            List<ObjectNode> named = tests().stream()
                    .filter(test -> test.path("name").asText().equals(name))
                    .toList();
            if (named.isEmpty()) {
                return tests.addObject().put("name", name);
            }
            Optional<ObjectNode> free =
                    named.stream().filter(test -> !isClaimed(test)).findFirst();
            if (free.isPresent()) {
                return free.get();
            }
        }
    }

    /**
     * Gradescope takes the top-level score over the tests' total, so a difference between them is a bonus or penalty
     * to keep. A score that only lacks the tests appended since an earlier run is out of date instead.
     */
    private BigDecimal adjustment() {
        if (!results.hasNonNull("score")) {
            return BigDecimal.ZERO;
        }
        List<ObjectNode> all = tests();
        BigDecimal difference = score(results).subtract(total(all));
        if (all.stream().anyMatch(GradescopeResults::isClaimed)) {
            BigDecimal unexplained = difference;
            for (int i = all.size() - 1; !isClaimed(all.get(i)); i--) {
                unexplained = unexplained.add(score(all.get(i)));
                if (unexplained.signum() == 0) {
                    return BigDecimal.ZERO;
                }
            }
        }
        return difference;
    }

    private List<ObjectNode> tests() {
        return tests.valueStream().map(ObjectNode.class::cast).toList();
    }

    private static boolean isClaimed(JsonNode test) {
        return !test.at(ORIGIN).isMissingNode();
    }

    private static BigDecimal total(List<ObjectNode> tests) {
        return tests.stream().map(GradescopeResults::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal score(JsonNode scored) {
        try {
            return scored.hasNonNull("score")
                    ? new BigDecimal(scored.path("score").asText())
                    : BigDecimal.ZERO;
        } catch (NumberFormatException e) {
            throw new UnreadableException("Each `score` must be a number.");
        }
    }
}
