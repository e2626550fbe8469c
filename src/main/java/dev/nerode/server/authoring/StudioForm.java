package dev.nerode.server.authoring;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.format.text.Json;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Tasks;
import dev.nerode.grading.exercise.YamlText;
import dev.nerode.grading.task.AnswerForm;
import dev.nerode.grading.task.Rules;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An exercise in the studio. Only its YAML file is stored: a changed field rewrites its own key, and no other line.
 *
 * @param asText whether the file itself is being edited
 */
public record StudioForm(String yaml, boolean asText, Map<String, String> fields, TargetField target) {
    private static final String NO_TARGET = "\ntarget: {}\n";

    static final String BLANK = "title: \"\"\nprompt: \"\"\nalphabet: ab" + NO_TARGET + "answer: [dfa]\n";

    /** @param keys what was typed for each key of the file; only {@code answer} has several values */
    record Inputs(
            String yaml,
            boolean asText,
            @FormField(tidy = true) String view,
            @FormField(name = "key-") Map<String, List<String>> keys) {
        List<String> values(String key) {
            return keys.getOrDefault(key, List.of());
        }
    }

    /** A text that has no keys and values can only be edited as text. */
    static StudioForm of(ExerciseText text, boolean asText) {
        Optional<JsonNode> values = YamlText.values(text.yaml());
        JsonNode json = values.orElseGet(Json::object);
        Alphabet alphabet = AlphabetField.readable(json.path("alphabet"));
        Map<String, String> fields = StudioKey.all(json.path("task").asText()).stream()
                .collect(Collectors.toMap(
                        StudioKey::name, key -> key.shown(SolutionFields.valueOf(key.name(), json), alphabet)));
        JsonNode target = TargetField.keyed(json.path("target"), alphabet);
        return new StudioForm(
                text.yaml(),
                asText || values.isEmpty(),
                fields,
                TargetField.of(target, alphabet, path -> text.files().getOrDefault(path, "")));
    }

    /**
     * {@code withFiles} adds the files that a text names. The buttons named {@code view} switch between fields and
     * text.
     */
    static StudioForm posted(Form form, Function<String, ExerciseText> withFiles) {
        Inputs inputs = form.as(Inputs.class);
        Limit.UPLOAD_BYTES.check(inputs.yaml().length());
        StudioForm before = of(withFiles.apply(inputs.yaml()), inputs.asText());
        if (before.asText) {
            return inputs.view().equals("fields") ? of(withFiles.apply(before.yaml), false) : before;
        }
        String task = String.join("", inputs.values("task")).strip();
        List<StudioKey> keys = StudioKey.all(task);
        Map<String, String> fields = keys.stream()
                .collect(Collectors.toMap(
                        StudioKey::name,
                        key -> hasNoField(key.name(), task)
                                ? before.field(key.name())
                                : String.join(", ", inputs.values(key.name())).strip()));
        Alphabet alphabet = AlphabetField.readable(AlphabetField.value(fields.getOrDefault("alphabet", "")));
        TargetField target = TargetField.posted(form, alphabet);
        String yaml = before.yaml;
        for (StudioKey key : keys) {
            String typed = requireNonNull(fields.get(key.name()));
            boolean same = switch (key.name()) {
                case "answer" ->
                    Set.copyOf(inputs.values("answer"))
                            .equals(Set.copyOf(List.of(before.field("answer").split(", ", -1))));
                case "unequalSizes" -> typed.isEmpty() != before.isTicked(key.name());
                default -> typed.equals(before.field(key.name()));
            };
            yaml = same ? yaml : SolutionFields.with(yaml, key.name(), key.value(typed, alphabet));
        }
        if (!target.content().equals(before.target.content()) || yaml.contains(NO_TARGET)) {
            yaml = YamlText.with(yaml, "target", target.value());
        }
        // The fields of other tasks are hidden. They keep what was typed, for a change of mind, but the file does not.
        for (String key : Tasks.named(task).map(Tasks::foreignTo).orElse(List.of())) {
            yaml = YamlText.with(yaml, key, Json.object().path(key));
        }
        return new StudioForm(yaml, inputs.view().equals("text"), fields, target);
    }

    /** While a file names an unknown task, no task's own fields are sent, and their keys must stay as they are. */
    private static boolean hasNoField(String key, String task) {
        return Tasks.named(task).isEmpty()
                && Tasks.ALL.stream().anyMatch(type -> type.has(key))
                && Rules.KEYS.stream().noneMatch(rule -> rule.name().equals(key));
    }

    public String field(String key) {
        return fields.getOrDefault(key, "");
    }

    public String label(String key) {
        return StudioKey.label(key, field("task")).orElseThrow();
    }

    public String id(String key) {
        return key;
    }

    public List<TaskFields> tasks() {
        return Tasks.ALL.stream().map(type -> new TaskFields(this, type)).toList();
    }

    public boolean isTicked(String key) {
        return field(key).equalsIgnoreCase("true");
    }

    public boolean hasSolution() {
        return !field(SolutionFields.SOLUTION).isEmpty()
                || !field(SolutionFields.EXPLANATION).isEmpty();
    }

    public boolean hasUnknownTask() {
        return Tasks.named(field("task")).isEmpty();
    }

    public boolean allows(AnswerForm form) {
        return field("answer").toLowerCase(Locale.ROOT).contains(form.id());
    }

    public List<AnswerForm> forms() {
        return List.of(AnswerForm.values());
    }

    /** The usual choices, and what the file has if that is none of them. */
    public List<String> choices(String key, String usual) {
        return Stream.concat(Arrays.stream(usual.split(" ", -1)), Stream.of(field(key)))
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
    }
}
