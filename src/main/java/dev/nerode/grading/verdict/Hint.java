package dev.nerode.grading.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.theory.input.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that the engine has proved about an answer. Code stands between backticks.
 *
 * @param condition the class of words that it is about, written as a target's condition
 * @param spans the places in a regex's text that it points to, in the text's order
 */
public record Hint(Kind kind, String text, Optional<String> condition, List<Span> spans) {
    /** In the order in which the JSON lists them: the most telling first. */
    public enum Kind {
        DEFINITION,
        NOTATION,
        MISREADING,
        REPAIR,
        MERGED_PREFIXES,
        FAULTY_PART,
        MISSING_WORDS,
        EXTRA_WORDS,
        DIRECTION,
        WORDS,
        SMALLER;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        static Kind withId(String id) {
            return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    public Hint {
        spans = List.copyOf(spans);
    }

    public Hint(Kind kind, String text) {
        this(kind, text, Optional.empty(), List.of());
    }

    public Hint about(String words) {
        return new Hint(kind, text, Optional.of(words), spans);
    }

    public Hint at(List<Span> places) {
        return new Hint(kind, text, condition, places);
    }

    /** {@code span} is the first place. {@code spans} lists them all, if there are several. */
    void writeTo(ObjectNode json) {
        json.put("kind", kind.id()).put("text", text);
        condition.ifPresent(words -> json.put("condition", words));
        if (!spans.isEmpty()) {
            SpanJson.write(spans.get(0), json.putObject("span"));
        }
        if (spans.size() > 1) {
            ArrayNode list = json.putArray("spans");
            spans.forEach(span -> SpanJson.write(span, list.addObject()));
        }
    }

    static Hint fromJson(JsonNode json) {
        List<Span> spans = new ArrayList<>();
        json.path("spans").forEach(span -> spans.add(SpanJson.read(span)));
        if (spans.isEmpty() && json.has("span")) {
            spans.add(SpanJson.read(json.path("span")));
        }
        return new Hint(
                Kind.withId(json.path("kind").asText()),
                json.path("text").asText(),
                Optional.ofNullable(json.path("condition").textValue()),
                spans);
    }
}
