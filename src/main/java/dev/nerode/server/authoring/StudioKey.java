package dev.nerode.server.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.nerode.format.read.KeylessSource;
import dev.nerode.format.read.Sources;
import dev.nerode.format.read.WordList;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.Tasks;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.Key.Kind;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Alphabet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys of an exercise file that have a field in the studio, and how each field's text stands for its value. */
record StudioKey(String name, Kind kind, String label) {
    /** Those of every exercise, in the order in which a new file has them. */
    private static final List<StudioKey> COMMON = List.of(
            new StudioKey("title", Kind.TEXT, "Title"),
            new StudioKey("prompt", Kind.TEXT, "Prompt"),
            new StudioKey("alphabet", Kind.ALPHABET, "Alphabet"),
            new StudioKey("accepts", Kind.WORDS, "Words in the language"),
            new StudioKey("rejects", Kind.WORDS, "Words not in it"),
            new StudioKey("sameAs", Kind.SOURCE, "A second definition"),
            new StudioKey("given", Kind.SOURCE, "Given to the students"),
            new StudioKey(SolutionFields.SOLUTION, Kind.SOURCE, "Model answer"),
            new StudioKey(SolutionFields.EXPLANATION, Kind.TEXT, "How to get there"),
            new StudioKey("difficulty", Kind.TEXT, "Difficulty"),
            new StudioKey("topics", Kind.LIST, "Topics"),
            new StudioKey("parameters", Kind.YAML, "Parameters"),
            new StudioKey("unequalSizes", Kind.TEXT, "Keep variants of unequal sizes"),
            new StudioKey("task", Kind.TEXT, "Task"),
            new StudioKey("examples", Kind.TEXT, "How many of the first words to show"),
            new StudioKey("dialect", Kind.TEXT, "Regex dialect"),
            new StudioKey("points", Kind.TEXT, "Points"),
            new StudioKey("credit", Kind.TEXT, "Credit"),
            new StudioKey("feedback", Kind.TEXT, "Students see up to"),
            new StudioKey("counterexampleAfter", Kind.TEXT, "Counterexample after attempt"),
            new StudioKey("hintsAfter", Kind.TEXT, "Hints after attempt"));

    private static final Pattern ABOUT = Pattern.compile("(?s)(?:(\\w+): (.*)|The key `(\\w+)` is missing\\.)");
    private static final Pattern MENTION = Pattern.compile("(?<=under |with |but |needs a )`(\\w+)`");

    /** With the keys of every task, apart from the target. Where tasks share a key, it is as {@code task} has it. */
    static List<StudioKey> all(String task) {
        Map<String, StudioKey> keys = new LinkedHashMap<>();
        COMMON.forEach(key -> keys.put(key.name, key));
        Stream.concat(Tasks.named(task).stream(), Tasks.ALL.stream())
                .flatMap(type -> type.keys().stream())
                .filter(key -> !key.name().equals(Key.TARGET.name()))
                .forEach(key -> keys.putIfAbsent(key.name(), new StudioKey(key.name(), key.kind(), key.label())));
        return List.copyOf(keys.values());
    }

    static Optional<String> label(String name, String task) {
        return name.equals(Key.TARGET.name())
                ? Optional.of(Key.TARGET.label())
                : all(task).stream()
                        .filter(key -> key.name.equals(name))
                        .map(StudioKey::label)
                        .findFirst();
    }

    /** A fault of the file, for someone who sees fields and no keys. */
    static String relabelled(String fault, String task) {
        Matcher about = ABOUT.matcher(fault);
        if (!about.matches()) {
            return fault;
        }
        boolean missing = about.group(1) == null;
        String what = missing
                ? "It is needed."
                : MENTION.matcher(about.group(2))
                        .replaceAll(key -> label(key.group(1), task)
                                .map(label -> Matcher.quoteReplacement("“" + label + "”"))
                                .orElse("$0"))
                        .replace("add `unequalSizes: true`", "tick “Keep variants of unequal sizes”");
        return label(about.group(missing ? 3 : 1), task)
                .map(label -> label + ": " + what)
                .orElse(fault);
    }

    String shown(JsonNode value, Alphabet alphabet) {
        List<JsonNode> items =
                value.isArray() ? value.valueStream().toList() : value.isMissingNode() ? List.of() : List.of(value);
        return switch (kind) {
            case TEXT ->
                items.stream()
                        .map(JsonNode::asText)
                        .collect(Collectors.joining())
                        .strip();
            case ALPHABET -> AlphabetField.shown(value);
            case WORDS ->
                WordList.join(
                        items.stream()
                                .map(word -> Sentences.shown(word.asText()))
                                .toList(),
                        alphabet);
            case LIST -> items.stream().map(JsonNode::asText).collect(Collectors.joining(", "));
            case SOURCE ->
                items.stream()
                        .flatMap(source -> source.isTextual() ? Stream.of(source) : source.valueStream())
                        .map(text -> text.isTextual() ? text.asText().strip() : text.toString())
                        .collect(Collectors.joining("\n---\n"));
            case YAML ->
                value.propertyStream()
                        .map(entry -> YamlText.with("", entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining())
                        .strip();
        };
    }

    /** A missing node for an empty field. What cannot be understood is kept as text, and is a fault of the file. */
    JsonNode value(String text, Alphabet alphabet) {
        if (text.isEmpty()) {
            return MissingNode.getInstance();
        }
        return switch (kind) {
            case TEXT -> Json.object().textNode(text.contains("\n") ? text + "\n" : text);
            case ALPHABET -> AlphabetField.value(text);
            case WORDS ->
                Json.array(WordList.split(text, alphabet).stream()
                        .map(word -> word.equals("ε") ? "" : word)
                        .toList());
            case LIST ->
                Json.array(Pattern.compile("\\s*,\\s*").splitAsStream(text).toList());
            case SOURCE -> {
                List<JsonNode> sources = Pattern.compile("\\n---\\n")
                        .splitAsStream(text)
                        .map(this::source)
                        .toList();
                yield sources.size() == 1
                        ? sources.get(0)
                        : Json.array(List.of()).addAll(sources);
            }
            case YAML -> YamlText.values(text).orElseGet(() -> Json.object().textNode(text));
        };
    }

    /** A model answer may be any task's fields, which can resemble a condition without being one. */
    private JsonNode source(String text) {
        boolean isCondition = KeylessSource.isACondition(text)
                || (!name.equals(SolutionFields.SOLUTION) && Sources.resemblesACondition(text));
        boolean plain = !text.contains("\n") && !text.matches(".*(->|→|::=|[:<]).*");
        return Json.object()
                .put(isCondition ? "language" : plain ? "regex" : "text", text.contains("\n") ? text + "\n" : text);
    }
}
