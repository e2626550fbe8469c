package dev.nerode.grading.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.model.Source;
import dev.nerode.format.read.KeylessSource;
import dev.nerode.format.read.SourceJson;
import dev.nerode.format.text.Json;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The value of {@code solution}: a model answer, an explanation in Markdown, or both. */
record WorkedSolution(Optional<Source> answer, Optional<String> explanation) {
    private static final String EXPLANATION = "explanation";

    static WorkedSolution read(JsonNode json, UnaryOperator<String> open) {
        if (json.isTextual()) {
            // The grader reads it as it would a student's file, and it must be right, so nothing can be mistaken.
            Source.Kind kind = KeylessSource.isACondition(json.asText()) ? Source.Kind.LANGUAGE : Source.Kind.FILE;
            return new WorkedSolution(Optional.of(new Source(kind, json.asText())), Optional.empty());
        }
        if (!json.has(EXPLANATION)) {
            return new WorkedSolution(Optional.of(SourceJson.read(json, open)), Optional.empty());
        }
        return new WorkedSolution(
                json.size() == 1 ? Optional.empty() : Optional.of(SourceJson.read(json, open)),
                Optional.of(Json.text(json.path(EXPLANATION), "`explanation`").strip())
                        .filter(text -> !text.isEmpty()));
    }
}
