package dev.nerode.grading.exercise;

import dev.nerode.format.text.Json;
import dev.nerode.grading.construction.ArdenTask;
import dev.nerode.grading.construction.EliminationTask;
import dev.nerode.grading.construction.EpsilonRemovalTask;
import dev.nerode.grading.construction.ProductTask;
import dev.nerode.grading.construction.RefinementTask;
import dev.nerode.grading.shortanswer.AcceptedTask;
import dev.nerode.grading.shortanswer.EpsilonClosureTask;
import dev.nerode.grading.shortanswer.ReachedTask;
import dev.nerode.grading.task.BuildTask;
import dev.nerode.grading.task.ClassesTask;
import dev.nerode.grading.task.ConvertTask;
import dev.nerode.grading.task.DerivativeTask;
import dev.nerode.grading.task.EqualityTask;
import dev.nerode.grading.task.FoolingTask;
import dev.nerode.grading.task.Key;
import dev.nerode.grading.task.KeyReader;
import dev.nerode.grading.task.MinimiseTask;
import dev.nerode.grading.task.PumpingTask;
import dev.nerode.grading.task.RegularityTask;
import dev.nerode.grading.task.SubsetTask;
import dev.nerode.grading.task.SuffixTask;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.task.TaskKeys;
import dev.nerode.grading.task.TaskType;
import dev.nerode.grading.task.WordsTask;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tasks that an exercise can set. */
public final class Tasks {
    /** In the order of the studio's menu. The first is the default. */
    public static final List<TaskType> ALL = List.of(
            BuildTask.TYPE,
            ConvertTask.TYPE,
            SubsetTask.TYPE,
            ProductTask.TYPE,
            EpsilonRemovalTask.TYPE,
            EliminationTask.TYPE,
            ArdenTask.TYPE,
            RefinementTask.TYPE,
            MinimiseTask.TYPE,
            DerivativeTask.TYPE,
            WordsTask.TYPE,
            AcceptedTask.TYPE,
            ReachedTask.TYPE,
            EpsilonClosureTask.TYPE,
            EqualityTask.TYPE,
            ClassesTask.TYPE,
            SuffixTask.TYPE,
            PumpingTask.TYPE,
            FoolingTask.TYPE,
            RegularityTask.TYPE);

    /** The key {@code task}, and the keys of every task. */
    static final List<String> KEYS = Stream.concat(
                    Stream.of("task"),
                    ALL.stream().flatMap(type -> type.keys().stream()).map(Key::name))
            .distinct()
            .toList();

    private Tasks() {}

    /** No name means the default. */
    public static Optional<TaskType> named(String name) {
        return ALL.stream()
                .filter(type -> name.isEmpty() || type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The keys that belong only to other tasks. */
    public static List<String> foreignTo(TaskType type) {
        return KEYS.stream()
                .filter(key -> !key.equals("task") && !type.has(key))
                .toList();
    }

    static boolean needsARegularTarget(KeyReader file) {
        return file.read("task", json -> json.asText().strip())
                .flatMap(Tasks::named)
                .filter(type -> type.keys().contains(Key.ANY_TARGET))
                .isEmpty();
    }

    /** Empty only if the file has a fault. */
    static Optional<Task> read(TaskKeys keys) {
        KeyReader file = keys.file();
        Optional<TaskType> chosen = file.has("task")
                ? file.read("task", json -> type(Json.text(json, "It").strip()))
                : named("");
        chosen.ifPresent(type -> foreignTo(type).stream()
                .filter(file::has)
                .forEach(key -> file.fault(key, "It does not go with the task " + Text.quote(type.name()) + ".")));
        return chosen.flatMap(keys::read);
    }

    private static TaskType type(String name) {
        List<String> names = ALL.stream().map(type -> Text.quote(type.name())).toList();
        return named(name)
                .filter(type -> !name.isEmpty())
                .orElseThrow(() -> new UnreadableException("It must be " + Sentences.listed(names, "or") + "."));
    }
}
