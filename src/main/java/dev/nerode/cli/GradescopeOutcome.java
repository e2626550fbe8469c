package dev.nerode.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Gradescope shows for one exercise of one submission. An undecided answer has no score. */
record GradescopeOutcome(Optional<BigDecimal> score, BigDecimal maximum, String output) {
    private static final String UNDECIDED = "undecided";

    /**
     * Beside one answer, other files are ignored. Several answers would be several guesses. {@code only} is the
     * pattern that chose the files.
     */
    static GradescopeOutcome of(Exercise exercise, List<GradedFile> files, String only) {
        if (files.isEmpty() && !only.equals("*")) {
            return new GradescopeOutcome(
                    Optional.of(BigDecimal.ZERO),
                    exercise.points(),
                    "No answer could be read. Name its file like " + only + ".");
        }
        List<GradedFile> answers = files.stream()
                .filter(file -> !(file.result().verdict() instanceof Verdict.Unreadable))
                .toList();
        if (answers.size() != 1) {
            String lines = (answers.isEmpty() ? files : answers)
                    .stream()
                            .map(file ->
                                    "\n" + file.sender().file() + (answers.isEmpty() ? ": " + file.sentence() : ""))
                            .collect(Collectors.joining());
            return new GradescopeOutcome(
                    Optional.of(BigDecimal.ZERO),
                    exercise.points(),
                    (answers.isEmpty() ? "No answer could be read." : "Submit only one of these answers:") + lines);
        }
        // Students read this, and Gradescope's count of their attempts is not known here.
        GradedFile answer = answers.get(0).upTo(exercise.disclosure().after(1));
        String points = answer.shareOf(exercise.points());
        if (points.isEmpty()) {
            return new GradescopeOutcome(
                    Optional.empty(), exercise.points(), answer.sentence() + " Ask your instructor to mark it.");
        }
        return new GradescopeOutcome(
                Optional.of(new BigDecimal(points)),
                exercise.points(),
                Stream.concat(Stream.of(answer.sentence()), answer.details().stream())
                        .collect(Collectors.joining("\n")));
    }

    /** Replaces an earlier outcome in the test, and keeps its other keys and tags. */
    void writeTo(ObjectNode test) {
        test.put("max_score", maximum);
        score.ifPresentOrElse(points -> test.put("score", points), () -> test.remove("score"));
        test.put("output", output);
        JsonNode earlier = test.path("tags");
        List<String> tags = new ArrayList<>(Json.texts(earlier, "`tags`"));
        tags.removeIf(UNDECIDED::equals);
        if (score.isEmpty()) {
            tags.add(UNDECIDED);
        }
        if (!tags.isEmpty() || !earlier.isMissingNode()) {
            test.set("tags", Json.array(tags));
        }
    }
}
