package dev.nerode.grading.task;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A value of the key {@code task}.
 *
 * @param label what students do, in a few words that begin in lower case
 * @param keys those that go with it, beyond the keys of every exercise
 * @param reader throws {@link dev.nerode.theory.input.UnreadableException} for a fault that belongs to no one key
 */
public record TaskType(String name, String label, List<Key> keys, Function<TaskKeys, Task> reader) {
    public TaskType {
        keys = List.copyOf(keys);
    }

    /** For a task whose reader calls {@link Rules#read}. */
    public TaskType withRules() {
        return new TaskType(
                name, label, Stream.concat(keys.stream(), Rules.KEYS.stream()).toList(), reader);
    }

    public boolean has(String key) {
        return keys.stream().anyMatch(own -> own.name().equals(key));
    }
}
