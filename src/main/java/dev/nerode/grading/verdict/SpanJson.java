package dev.nerode.grading.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.theory.input.Span;

/** A place in an answer's text, as faults and hints carry it in JSON. */
final class SpanJson {
    private SpanJson() {}

    static void write(Span span, ObjectNode json) {
        json.put("start", span.start()).put("end", span.end());
    }

    static Span read(JsonNode json) {
        return new Span(json.path("start").asInt(), json.path("end").asInt());
    }
}
