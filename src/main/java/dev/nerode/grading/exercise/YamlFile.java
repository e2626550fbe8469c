package dev.nerode.grading.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.task.KeyReader;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * The keys of a YAML file. Every scalar is text, so {@code 010} is three symbols and {@code no} two. Faults are
 * gathered with their lines, so that an author sees them all at once.
 */
final class YamlFile implements KeyReader {
    private static final String KEEP_THE_LINES =
            " YAML has joined these lines into one. To keep them apart, write `|` after the key's colon.";

    private final Map<String, Node> values;
    private final Variant variant;
    private final List<Fault> faults = new ArrayList<>();

    private YamlFile(Map<String, Node> values, Variant variant) {
        this.values = values;
        this.variant = variant;
    }

    YamlFile(String text, List<String> required, List<String> optional) {
        this(new HashMap<>(), Variant.NONE);
        if (!(YamlSyntax.compose(text) instanceof MappingNode mapping)) {
            throw YamlSyntax.unsound(
                    1,
                    "The file must consist of keys and values, such as " + Text.quote(required.get(0) + ": …") + ".");
        }
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        for (NodeTuple entry : mapping.getValue()) {
            String key = entry.getKeyNode() instanceof ScalarNode scalar ? Text.tidy(scalar.getValue()) : "";
            if (!known.contains(key)) {
                fault(
                        lineOf(entry.getKeyNode()),
                        "There is no key " + Text.quote(key) + "." + Text.suggestion(key, known));
            } else if (values.put(key, entry.getValueNode()) != null) {
                fault(lineOf(entry.getKeyNode()), "The key " + Text.quote(key) + " appears twice.");
            }
        }
        required.forEach(this::require);
    }

    /** The same keys with their parameters filled in, and the faults found so far. */
    YamlFile as(Variant chosen) {
        YamlFile file = new YamlFile(values, chosen);
        file.faults.addAll(faults);
        return file;
    }

    @Override
    public boolean has(String key) {
        return values.containsKey(key);
    }

    @Override
    public void require(String key) {
        if (!has(key)) {
            fault(1, "The key " + Text.quote(key) + " is missing.");
        }
    }

    @Override
    public <T> Optional<T> read(String key, Function<JsonNode, T> reader) {
        Node node = values.get(key);
        return node == null ? Optional.empty() : read(key, node, reader);
    }

    @Override
    public <T> List<T> readEach(String key, Function<String, T> reader) {
        return readAll(key, json -> reader.apply(Json.text(json, "Each entry")));
    }

    <T> List<T> readAll(String key, Function<JsonNode, T> reader) {
        Node node = values.get(key);
        List<Node> items =
                node == null ? List.of() : node instanceof SequenceNode list ? list.getValue() : List.of(node);
        return items.stream().flatMap(item -> read(key, item, reader).stream()).toList();
    }

    @Override
    public Optional<String> text(String key) {
        return read(key, json -> {
            String text = Json.text(json, "It").strip();
            if (text.isEmpty()) {
                throw new UnreadableException("It is empty.");
            }
            return text;
        });
    }

    private <T> Optional<T> read(String key, Node node, Function<JsonNode, T> reader) {
        try {
            return Optional.of(reader.apply(toJson(node, variant)));
        } catch (UnreadableException e) {
            fault(lineOf(node), key + ": " + e.reason() + (isFolded(node) ? KEEP_THE_LINES : ""));
            return Optional.empty();
        }
    }

    /** Whether the value, or one directly inside it, runs over several lines with neither quotes nor a bar. */
    private static boolean isFolded(Node node) {
        Stream<Node> values = node instanceof MappingNode mapping
                ? mapping.getValue().stream().map(NodeTuple::getValueNode)
                : Stream.of(node);
        return values.anyMatch(value -> value instanceof ScalarNode scalar
                && scalar.isPlain()
                && value.getEndMark().map(Mark::getLine).orElse(0) + 1 > lineOf(value));
    }

    @Override
    public void fault(String key, String message) {
        faults.add(about(key, message));
    }

    Fault about(String key, String message) {
        Node node = values.get(key);
        return new Fault(node == null ? 1 : lineOf(node), key + ": " + message);
    }

    @Override
    public boolean choice(String key, String first, String second, boolean otherwise) {
        return read(key, json -> {
                    String text = Json.text(json, "It").strip();
                    if (!text.equalsIgnoreCase(first) && !text.equalsIgnoreCase(second)) {
                        throw new UnreadableException(
                                "It must be " + Text.quote(first) + " or " + Text.quote(second) + ".");
                    }
                    return text.equalsIgnoreCase(first);
                })
                .orElse(otherwise);
    }

    Optional<BigDecimal> number(String key, String pattern, String wanted) {
        return read(key, json -> {
            String text = Json.text(json, "It").strip();
            if (!text.matches(pattern)) {
                throw new UnreadableException("It must be " + wanted + ".");
            }
            return new BigDecimal(text);
        });
    }

    @Override
    public OptionalInt whole(String key) {
        return number(key, "[1-9]\\d{0,5}", "a whole number from 1").stream()
                .mapToInt(BigDecimal::intValue)
                .findFirst();
    }

    @Override
    public <E extends Enum<E>> Optional<E> oneOf(String key, E[] constants) {
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return read(key, json -> {
            int index = names.indexOf(Json.text(json, "It").strip().toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new UnreadableException("It must be "
                        + Sentences.listed(names.stream().map(Text::quote).toList(), "or") + ".");
            }
            return constants[index];
        });
    }

    private void fault(int line, String message) {
        faults.add(new Fault(line, message));
    }

    @Override
    public boolean hasFaultsIn(String... keys) {
        return faults.stream()
                .anyMatch(fault ->
                        Arrays.stream(keys).anyMatch(key -> fault.message().startsWith(key + ": ")));
    }

    void requireSound() {
        if (!faults.isEmpty()) {
            throw new UnsoundFileException(faults);
        }
    }

    static int lineOf(Node node) {
        return node.getStartMark().map(Mark::getLine).orElse(0) + 1;
    }

    static JsonNode toJson(Node node, Variant variant) {
        if (node instanceof SequenceNode list) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            list.getValue().forEach(item -> array.add(toJson(item, variant)));
            return array;
        }
        if (node instanceof MappingNode mapping) {
            ObjectNode object = Json.object();
            for (NodeTuple entry : mapping.getValue()) {
                if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                    throw new UnreadableException("A value that begins with `{{` needs quotes.");
                }
                String key = name.getValue();
                if (object.replace(key, toJson(entry.getValueNode(), variant)) != null) {
                    throw new UnreadableException("The key " + Text.quote(key) + " appears twice.");
                }
            }
            return object;
        }

        return JsonNodeFactory.instance.textNode(variant.fill(((ScalarNode) node).getValue()));
    }
}
