package dev.nerode.server.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nerode.format.read.AlphabetJson;
import dev.nerode.format.text.Json;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The studio's field for the alphabet, which is typed as in a file: {@code ab}, {@code [0-9]} or {@code [if, then]}. */
final class AlphabetField {
    /** Without one of these, square brackets are symbols, as in {@code [()]}. */
    private static final Pattern SIGN_OF_A_LIST = Pattern.compile("\\s|\\w[-,]\\w|\\w],?\\[");

    private AlphabetField() {}

    static String shown(JsonNode value) {
        if (value.isArray()) {
            List<String> entries = value.valueStream().allMatch(JsonNode::isValueNode)
                    ? value.valueStream().map(JsonNode::asText).toList()
                    : readable(value).symbols();
            return asList(entries);
        }
        String text = value.asText().strip();
        return entries(text).isPresent() && !text.contains(" ")
                ? asList(readable(value).symbols())
                : text;
    }

    private static String asList(List<String> entries) {
        String list = AlphabetJson.list(entries);
        return entries(list).isPresent() ? list : AlphabetJson.spacedList(entries);
    }

    static JsonNode value(String text) {
        return entries(text).<JsonNode>map(Json::array).orElseGet(() -> TextNode.valueOf(text));
    }

    private static Optional<List<String>> entries(String text) {
        try {
            return SIGN_OF_A_LIST.matcher(text).find() ? AlphabetJson.entries(text) : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** The alphabet, or an empty one if it cannot be read; the preview then says why. */
    static Alphabet readable(JsonNode value) {
        try {
            return AlphabetJson.read(value);
        } catch (UnreadableException e) {
            return Alphabet.of("");
        }
    }
}
