package dev.nerode.grading.exercise;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Problem sets as files, laid out like {@code exercises/}: {@code index.yaml}, and for each set a folder with its
 * {@code set.yaml}, its exercises and the files that they name. Texts are kept exactly, comments and all.
 */
public record SetFolder(Map<String, String> files) {
    /** For exercises that come without a folder. */
    public static final String DEFAULT_SET = "my-exercises";

    private static final String YAML = ".yaml";

    public SetFolder {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** Sorts files from a zip archive or a disk into that layout. Those that no exercise names are left out, unread. */
    public static SetFolder arrange(Map<String, Supplier<String>> found) {
        Map<String, String> files = new TreeMap<>();
        for (String path : new TreeSet<>(found.keySet())) {
            List<String> parts = List.of(path.split("/", -1));
            String name = parts.get(parts.size() - 1);
            if (name.matches("(?is).+\\.ya?ml")) {
                String set = parts.size() == 1 ? DEFAULT_SET : SetFile.slug(parts.get(parts.size() - 2));
                String own = name.equals(SetFile.INDEX)
                        ? name
                        : set + "/" + SetFile.slug(name.replaceFirst("\\.[^.]*$", "")) + YAML;
                ExerciseText text = ExerciseText.gather(
                        read(path, found),
                        named -> resolve(path, named).filter(found::containsKey).map(beside -> read(beside, found)));
                put(files, own, text.yaml());
                text.files()
                        .forEach((named, content) -> put(
                                files,
                                resolve(own, named)
                                        .orElseThrow(() -> new UnreadableException(Text.quote(path) + " names "
                                                + Text.quote(named) + ", which is outside the problem sets' folder.")),
                                content));
            }
        }
        if (files.keySet().stream().noneMatch(SetFolder::isExercise)) {
            throw new UnreadableException("There is no exercise there. An exercise is a `.yaml` file.");
        }
        return new SetFolder(files);
    }

    private static String read(String path, Map<String, Supplier<String>> found) {
        try {
            return requireNonNull(found.get(path)).get();
        } catch (UnreadableException e) {
            throw new UnreadableException(Text.quote(path) + " cannot be read. " + e.reason());
        }
    }

    private static void put(Map<String, String> files, String path, String content) {
        // A database changes these characters, and the exercise would then no longer find its file.
        if (path.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw new UnreadableException(
                    Text.quote(path) + " has a character that no file's name may have. Rename it.");
        }
        if (path.length() > 200
                || !files.computeIfAbsent(path, absent -> content).equals(content)) {
            throw new UnreadableException(
                    "Two files would both be " + Text.quote(path) + ", or its name is too long. Rename it.");
        }
    }

    /** A path as the file at {@code from} names it; empty if it leaves the folder. */
    public static Optional<String> resolve(String from, String named) {
        Deque<String> parts = new ArrayDeque<>(List.of(from.split("/", -1)));
        parts.removeLast();
        for (String part : named.split("[/\\\\]", -1)) {
            if (part.isEmpty() || part.contains(":") || (part.equals("..") && parts.pollLast() == null)) {
                return Optional.empty();
            }
            if (!part.equals(".") && !part.equals("..")) {
                parts.addLast(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    public static boolean isExercise(String path) {
        return path.matches("[a-z0-9-]+/[a-z0-9-]+\\.yaml") && !path.endsWith("/" + SetFile.NAME);
    }

    public ExerciseText text(String path, String yaml) {
        return ExerciseText.gather(yaml, named -> resolve(path, named).map(files::get));
    }

    public ExerciseText text(String path) {
        return text(path, requireNonNull(files.get(path)));
    }

    /** An exercise with the files that it names. */
    public SetFolder only(String path) {
        Map<String, String> part = new HashMap<>(Map.of(path, text(path).yaml()));
        text(path)
                .files()
                .forEach((named, content) -> part.put(resolve(path, named).orElseThrow(), content));
        return new SetFolder(part);
    }

    public SetFolder onlySet(String set) {
        Map<String, String> part = new HashMap<>();
        exercises(set).forEach(path -> part.putAll(only(path).files));
        Optional.ofNullable(files.get(set + "/" + SetFile.NAME))
                .ifPresent(yaml -> part.put(set + "/" + SetFile.NAME, yaml));
        return new SetFolder(part);
    }

    /** In the order of the index, and then by name. */
    public List<String> sets() {
        return ordered(
                listed(SetFile.INDEX, "sets"),
                files.keySet().stream()
                        .filter(SetFolder::isExercise)
                        .map(path -> path.substring(0, path.indexOf('/')))
                        .distinct()
                        .toList());
    }

    /** The paths of a set's exercises, in its order and then by name. */
    public List<String> exercises(String set) {
        return ordered(
                listed(set + "/" + SetFile.NAME, "exercises").stream()
                        .map(name -> set + "/" + name + YAML)
                        .toList(),
                files.keySet().stream()
                        .filter(path -> isExercise(path) && path.startsWith(set + "/"))
                        .toList());
    }

    public String title(String set) {
        return values(set + "/" + SetFile.NAME)
                .path("title")
                .asText(Character.toUpperCase(set.charAt(0)) + set.substring(1).replace('-', ' '));
    }

    /** With {@code set.yaml} and {@code index.yaml}, where there are such, listing just what there is. */
    public SetFolder relisted() {
        Map<String, String> changed = new HashMap<>(files);
        changed.keySet()
                .removeIf(path -> path.endsWith("/" + SetFile.NAME)
                        && exercises(path.substring(0, path.indexOf('/'))).isEmpty());
        for (String set : sets()) {
            List<String> names = exercises(set).stream()
                    .map(path -> path.substring(set.length() + 1, path.length() - YAML.length()))
                    .toList();
            changed.computeIfPresent(
                    set + "/" + SetFile.NAME, (path, yaml) -> YamlText.with(yaml, "exercises", Json.array(names)));
        }
        changed.computeIfPresent(
                SetFile.INDEX,
                (path, yaml) -> YamlText.with(
                        yaml,
                        "sets",
                        Json.array(sets().stream()
                                .filter(set -> files.containsKey(set + "/" + SetFile.NAME))
                                .toList())));
        return new SetFolder(changed);
    }

    private JsonNode values(String path) {
        return YamlText.values(files.getOrDefault(path, "")).orElseGet(Json::object);
    }

    private List<String> listed(String path, String key) {
        JsonNode list = values(path).path(key);
        return (list.isArray() ? list.valueStream() : Stream.of(list))
                .map(JsonNode::asText)
                .toList();
    }

    private static List<String> ordered(List<String> first, List<String> all) {
        return Stream.concat(first.stream().filter(all::contains), all.stream())
                .distinct()
                .toList();
    }
}
