package dev.nerode.server.authoring;

import dev.nerode.grading.exercise.Tasks;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.TaskType;
import dev.nerode.theory.automata.Closure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The studio's form as one task's template sees it. Tasks may share a key, so only the chosen task's fields are
 * enabled and sent.
 */
public record TaskFields(StudioForm form, TaskType type) {
    public boolean isChosen() {
        return Tasks.named(form.field("task")).filter(type::equals).isPresent();
    }

    /** Its value in the menu. The default's is empty, so that a new file does not name it. */
    public String value() {
        if (isChosen()) {
            return form.field("task");
        }
        return type.equals(Tasks.ALL.get(0)) ? "" : type.name();
    }

    /** With spaces between them, for the stylesheet. */
    public String keys() {
        return type.keys().stream().map(Key::name).collect(Collectors.joining(" "));
    }

    public String template() {
        return "authoring/tasks/" + type.name();
    }

    /** What tells the key's field from that of another task. */
    public String id(String key) {
        boolean first = Tasks.ALL.stream().filter(one -> one.has(key)).limit(1).anyMatch(type::equals);
        return first ? key : type.name() + "-" + key;
    }

    public String label(String key) {
        return StudioKey.label(key, type.name()).orElseThrow();
    }

    public String field(String key) {
        return form.field(key);
    }

    public List<String> choices(String key, String usual) {
        return form.choices(key, usual);
    }

    public String operations() {
        return Arrays.stream(Closure.values()).map(Closure::id).collect(Collectors.joining(" "));
    }
}
