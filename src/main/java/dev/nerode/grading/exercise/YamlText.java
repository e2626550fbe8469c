package dev.nerode.grading.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Changes one key of a YAML file, and leaves its other lines and comments as their author wrote them. */
public final class YamlText {
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    private static final int LONGEST_LINE = 80;

    private YamlText() {}

    /** The keys and their values; empty if the text does not consist of such. A blank text has no keys. */
    public static Optional<JsonNode> values(String yaml) {
        try {
            Node root = YamlSyntax.compose(yaml);
            return Optional.of(root == null ? Json.object() : YamlFile.toJson(root, Variant.NONE))
                    .filter(JsonNode::isObject);
        } catch (UnsoundFileException | UnreadableException e) {
            return Optional.empty();
        }
    }

    /** {@code yaml} must have {@link #values}. A missing node removes the key. */
    public static String with(String yaml, String key, JsonNode value) {
        JsonNode values = values(yaml).orElseThrow();
        if (values.path(key).equals(value)) {
            return yaml;
        }
        String entry = value.isMissingNode() ? "" : dump(Json.object().set(key, value));
        if (!(YamlSyntax.compose(yaml) instanceof MappingNode mapping)) {
            return ended(yaml) + entry;
        }
        ObjectNode wanted = ((ObjectNode) values)
                .set(key, value.isMissingNode() ? value : YamlFile.toJson(node(value), Variant.NONE));
        if (value.isMissingNode()) {
            wanted.remove(key);
        }
        String patched = patched(ended(yaml), mapping.getValue(), key, entry);
        // Flow style, indented keys and document markers defeat the patch; then the file is written anew.
        return values(patched).equals(Optional.of(wanted)) ? patched : dump(wanted);
    }

    private static String patched(String yaml, List<NodeTuple> entries, String key, String entry) {
        List<String> lines = yaml.lines().map(line -> line + "\n").toList();
        for (int i = 0; i < entries.size(); i++) {
            if (((ScalarNode) entries.get(i).getKeyNode()).getValue().equals(key)) {
                int first = line(entries.get(i));
                int end = i + 1 < entries.size() ? line(entries.get(i + 1)) : lines.size();
                while (end > first + 1
                        && (lines.get(end - 1).isBlank() || lines.get(end - 1).startsWith("#"))) {
                    end--;
                }
                return String.join("", lines.subList(0, first))
                        + entry
                        + String.join("", lines.subList(end, lines.size()));
            }
        }
        return yaml + entry;
    }

    private static int line(NodeTuple entry) {
        return entry.getKeyNode().getStartMark().orElseThrow().getLine();
    }

    private static String ended(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }

    private static String dump(JsonNode json) {
        StringBuilder text = new StringBuilder();
        new Dump(SETTINGS).dumpNode(node(json), new StreamDataWriter() {
            @Override
            public void write(String part) {
                text.append(part);
            }

            @Override
            public void write(String part, int offset, int length) {
                text.append(part, offset, offset + length);
            }
        });
        return text.toString();
    }

    private static Node node(JsonNode json) {
        if (json.isObject()) {
            return new MappingNode(
                    Tag.MAP,
                    json.propertyStream()
                            .map(entry -> new NodeTuple(scalar(entry.getKey()), node(entry.getValue())))
                            .toList(),
                    FlowStyle.BLOCK);
        }
        if (json.isArray()) {
            boolean inline = json.toString().length() < LONGEST_LINE
                    && json.valueStream().allMatch(JsonNode::isValueNode);
            return new SequenceNode(
                    Tag.SEQ,
                    json.valueStream().map(YamlText::node).toList(),
                    inline ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        return scalar(json.asText());
    }

    private static Node scalar(String text) {
        return new ScalarNode(
                Tag.STR,
                text,
                text.contains("\n")
                        ? ScalarStyle.LITERAL
                        : text.isEmpty() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
    }
}
