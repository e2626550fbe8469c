package dev.nerode.format.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayList;
import java.util.List;

/** JSON as people write it, with faults told by line and column. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " near line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause =
                    String.valueOf(e.getOriginalMessage()).startsWith("Duplicate") ? ": a key appears twice" : "";
            throw new UnreadableException("This is not valid JSON" + place + cause + ".");
        }
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** A string or a number, as text; {@code what} names it in the fault. */
    public static String text(JsonNode node, String what) {
        if (!node.isTextual() && !node.isNumber()) {
            throw new UnreadableException(what + (node.isMissingNode() ? " is missing." : " must be text in quotes."));
        }
        return node.asText();
    }

    /** A list of texts; one text alone counts as a list of it, and nothing as an empty list. */
    public static List<String> texts(JsonNode node, String what) {
        if (node.isMissingNode() || node.isNull()) {
            return List.of();
        }
        List<String> texts = new ArrayList<>();
        (node.isArray() ? node : List.of(node)).forEach(item -> texts.add(text(item, "Each entry of " + what)));
        return texts;
    }

    public static ArrayNode array(List<String> texts) {
        ArrayNode array = MAPPER.createArrayNode();
        texts.forEach(array::add);
        return array;
    }
}
