package dev.nerode.grading.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A value for each of an exercise's parameters. */
public record Variant(Map<String, String> values) {
    public static final Variant NONE = new Variant(Map.of());

    public static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\h*+(\\w++)\\h*+}}");

    private static final int MOST = 512;
    private static final int LONGEST_VALUE = 200;

    public Variant {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** Every combination. A parameter is a list of values, or {@code {length: n}} for the words of that length. */
    static List<Variant> all(JsonNode parameters, Alphabet alphabet) {
        if (!parameters.isObject() || parameters.isEmpty()) {
            throw new UnreadableException("Give each parameter a line, such as `m: [3, 4, 5]` or `w: {length: 3}`.");
        }
        List<Variant> variants = List.of(NONE);
        for (Map.Entry<String, JsonNode> parameter : parameters.properties()) {
            List<String> choices = choices(parameter.getKey(), parameter.getValue(), alphabet);
            checkCount((double) variants.size() * choices.size());
            variants = variants.stream()
                    .flatMap(variant -> choices.stream().map(choice -> {
                        Map<String, String> more = new HashMap<>(variant.values);
                        more.put(parameter.getKey(), choice);
                        return new Variant(more);
                    }))
                    .toList();
        }
        return variants;
    }

    private static List<String> choices(String name, JsonNode json, Alphabet alphabet) {
        if (name.matches("\\w{1,30}") && json.isArray() && !json.isEmpty()) {
            List<String> values =
                    Json.texts(json, Text.quote(name)).stream().distinct().toList();
            if (values.stream().anyMatch(value -> value.length() > LONGEST_VALUE)) {
                throw new UnreadableException("A value may have at most " + LONGEST_VALUE + " characters.");
            }
            return values;
        }
        if (!name.matches("\\w{1,30}")
                || json.size() != 1
                || !json.path("length").asText().matches("[1-9]\\d?")) {
            throw new UnreadableException(
                    Text.quote(name)
                            + " must be a short name with a list, such as `[3, 4, 5]`, or a length of words, such as `{length: 3}`.");
        }
        List<String> words = List.of("");
        for (int length = json.path("length").asInt(); length > 0; length--) {
            checkCount((double) words.size() * alphabet.size());
            words = words.stream()
                    .flatMap(word -> alphabet.symbols().stream().map(word::concat))
                    .toList();
        }
        return words;
    }

    private static void checkCount(double count) {
        if (count > MOST) {
            throw new UnreadableException("This is over the limit of " + MOST + " variants.");
        }
    }

    /** Replaces each {@code {{name}}} that is a parameter. */
    String fill(String text) {
        return values.isEmpty()
                ? text
                : PLACEHOLDER
                        .matcher(text)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group())));
    }

    /** How a variant is stored: by its values, which outlive any change to which variants are kept. */
    public String key() {
        ObjectNode json = Json.object();
        values.forEach(json::put);
        return values.isEmpty() ? "" : json.toString();
    }

    public static Variant withKey(String key) {
        return key.isEmpty()
                ? NONE
                : new Variant(Json.parse(key)
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().asText())));
    }

    public String label() {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + Text.quote(value.getValue()))
                .collect(Collectors.joining(", "));
    }
}
