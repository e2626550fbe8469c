package dev.nerode.server.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.YamlText;

/** The key {@code solution} has two fields in the studio: the model answer, and its explanation. */
final class SolutionFields {
    static final String SOLUTION = "solution";
    static final String EXPLANATION = "explanation";

    private SolutionFields() {}

    /** What a field stands for among the values of a file. Any other field has the value of its key. */
    static JsonNode valueOf(String field, JsonNode file) {
        JsonNode solution = file.path(SOLUTION);
        if (field.equals(EXPLANATION)) {
            return solution.path(EXPLANATION);
        }
        if (!field.equals(SOLUTION) || !solution.has(EXPLANATION)) {
            return file.path(field);
        }
        return solution.size() == 1
                ? MissingNode.getInstance()
                : solution.<ObjectNode>deepCopy().without(EXPLANATION);
    }

    /** The file with a field's new value. Changing one part of the solution keeps the other. */
    static String with(String yaml, String field, JsonNode value) {
        if (!field.equals(SOLUTION) && !field.equals(EXPLANATION)) {
            return YamlText.with(yaml, field, value);
        }
        JsonNode file = YamlText.values(yaml).orElseThrow();
        JsonNode answer = field.equals(SOLUTION) ? value : valueOf(SOLUTION, file);
        JsonNode explanation = field.equals(EXPLANATION) ? value : valueOf(EXPLANATION, file);
        if (explanation.isMissingNode()) {
            return YamlText.with(yaml, SOLUTION, answer);
        }
        ObjectNode both = Json.object();
        if (answer instanceof ObjectNode keyed) {
            both.setAll(keyed);
        } else if (!answer.isMissingNode()) {
            both.set("text", answer);
        }
        return YamlText.with(yaml, SOLUTION, both.set(EXPLANATION, explanation));
    }
}
