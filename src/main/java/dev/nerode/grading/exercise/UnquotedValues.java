package dev.nerode.grading.exercise;

import dev.nerode.format.read.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Supplies the quotes that YAML wants around a source such as {@code every "00": after(starts("1"))}. Only a line that
 * would otherwise be a fault is touched, so no sound file changes its meaning, and every line keeps its number.
 */
final class UnquotedValues {
    private static final Set<String> HOLDING_SOURCES = Set.of("target", "given", "sameAs", "solution");
    private static final Set<String> NAMING_TEXT = Set.of("language", "regex", "grammar", "text", "explanation");

    /** The indentation with a list's dash, then perhaps a key, then the value. */
    private static final Pattern ENTRY = Pattern.compile("( *+(?:- ++)?+)(?:(\\w++): ++)?+(\\S.*+)");

    /** A source with its key on the line of another key, with or without braces. */
    private static final Pattern NESTED = Pattern.compile("\\{ *+(language): ++(.*\\S) *+}|(language|regex): ++(.*+)");

    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^']|'')*+'");
    private static final Pattern BEFORE_A_COMMENT = Pattern.compile("((?:\"[^\"]*+\"|(?! # )[^\"])*+) # .*+");
    private static final Pattern STRUCTURE = Pattern.compile("(?:[|>][-+\\d]*+|\\{(?!\\{).*+|\\[.*(?:,|: ).*]|\\[)");
    private static final Pattern START_OF_A_CONDITION = Pattern.compile("(?:every|some|no|not) |!|\"[^\"]*+\" ++\\w");
    private static final int LONGEST_LINE = 2000;

    private UnquotedValues() {}

    /** The text with the value on that line in quotes, if the line holds a source. Lines count from 1. */
    static Optional<String> quoted(String yaml, int line) {
        List<String> lines = new ArrayList<>(yaml.lines().toList());
        return entry(lines, line)
                .filter(entry -> holdsASource(entry, lines.subList(0, line)))
                .flatMap(UnquotedValues::quoted)
                .map(mended -> {
                    lines.set(line - 1, mended);
                    return String.join("\n", lines) + "\n";
                });
    }

    /** How to write a line that has a key and an unquoted value. */
    static Optional<String> remedy(String yaml, int line) {
        return entry(yaml.lines().toList(), line)
                .filter(entry -> entry.group(2) != null)
                .flatMap(UnquotedValues::quoted)
                .map(String::strip);
    }

    private static Optional<Matcher> entry(List<String> lines, int line) {
        return line > lines.size() || lines.get(line - 1).length() > LONGEST_LINE
                ? Optional.empty()
                : Optional.of(ENTRY.matcher(lines.get(line - 1))).filter(Matcher::matches);
    }

    private static boolean holdsASource(Matcher entry, List<String> linesSoFar) {
        String outermostKey = linesSoFar.stream()
                .filter(line -> !line.isEmpty() && Character.isLetter(line.charAt(0)))
                .reduce("", (earlier, later) -> later)
                .split(":", 2)[0];
        String key = entry.group(2);
        if (!HOLDING_SOURCES.contains(outermostKey)) {
            return false;
        }
        return key == null
                ? !entry.group(1).isEmpty()
                        && (Sources.resemblesACondition(entry.group(3))
                                || START_OF_A_CONDITION.matcher(entry.group(3)).lookingAt())
                : entry.group(1).isEmpty() || NAMING_TEXT.contains(key);
    }

    private static Optional<String> quoted(Matcher entry) {
        String start = entry.group().substring(0, entry.start(3));
        Matcher commented = BEFORE_A_COMMENT.matcher(entry.group(3));
        String value = (commented.matches() ? commented.group(1) : entry.group(3)).strip();
        Matcher nested = NESTED.matcher(value);
        if (entry.group(2) != null && HOLDING_SOURCES.contains(entry.group(2)) && nested.matches()) {
            int key = nested.group(1) == null ? 3 : 1;
            String inner = nested.group(key + 1);
            return Optional.of(start + "{" + nested.group(key) + ": "
                    + (QUOTED.matcher(inner).matches() ? inner : inQuotes(inner)) + "}");
        }
        return QUOTED.matcher(value).matches() || STRUCTURE.matcher(value).matches()
                ? Optional.empty()
                : Optional.of(start + inQuotes(value));
    }

    private static String inQuotes(String value) {
        return "'" + value.replace("'", "''") + "'";
    }

    /** The line of a condition that stands alone on it, and that YAML has therefore taken for a key and a value. */
    static OptionalInt conditionTakenForAKey(@Nullable Node root) {
        return entries(root)
                .filter(entry -> HOLDING_SOURCES.contains(key(entry)))
                .map(NodeTuple::getValueNode)
                .flatMap(value -> value instanceof SequenceNode list ? list.getValue().stream() : Stream.of(value))
                .flatMap(source -> Stream.concat(
                        Stream.of(source),
                        entries(source)
                                .filter(entry -> key(entry).equals("language"))
                                .map(NodeTuple::getValueNode)))
                .filter(node -> entries(node).count() == 1)
                .flatMap(UnquotedValues::entries)
                .filter(entry -> key(entry).contains(" "))
                .mapToInt(entry -> YamlFile.lineOf(entry.getKeyNode()))
                .findFirst();
    }

    private static Stream<NodeTuple> entries(@Nullable Node node) {
        return node instanceof MappingNode mapping ? mapping.getValue().stream() : Stream.empty();
    }

    private static String key(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
    }
}
