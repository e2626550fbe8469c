package dev.nerode.server.authoring;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Library;
import dev.nerode.grading.task.BuildTask;
import dev.nerode.grading.task.ClassesTask;
import dev.nerode.grading.task.ConvertTask;
import dev.nerode.grading.task.DerivativeTask;
import dev.nerode.grading.task.EqualityTask;
import dev.nerode.grading.task.MinimiseTask;
import dev.nerode.grading.task.SubsetTask;
import dev.nerode.grading.task.SuffixTask;
import dev.nerode.grading.task.Task;
import dev.nerode.grading.task.WordsTask;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which the site's own tools would solve an exercise, for the warning in an assignment's editor. */
final class SolvingTools {
    /** What the workbench does for each task. It plays no pumping game. */
    private static final Map<Class<? extends Task>, String> WORKBENCH = Map.of(
            BuildTask.class, "builds it",
            ConvertTask.class, "builds it",
            SubsetTask.class, "runs the subset construction",
            MinimiseTask.class, "builds the minimal DFA",
            DerivativeTask.class, "works out the derivative",
            EqualityTask.class, "compares the two languages",
            WordsTask.class, "lists and tests words",
            ClassesTask.class, "lists a word for each class",
            SuffixTask.class, "finds a separating suffix");

    private SolvingTools() {}

    /** Each phrase begins in lower case and has no full stop. It may hold an exercise's title, as plain text. */
    static List<String> of(Family family, Library library) {
        Optional<String> practice = library.practice().twinsOf(family).stream()
                .findFirst()
                .map(twin -> "practice has its twin, “" + twin.family().title() + "”");
        Optional<String> workbench = Optional.ofNullable(
                        WORKBENCH.get(family.first().task().getClass()))
                .map(action -> "the workbench " + action + " from " + input(family.first()));
        return Stream.concat(practice.stream(), workbench.stream()).toList();
    }

    private static String input(Exercise exercise) {
        return exercise.target()
                .map(target -> target.kind() == Source.Kind.LANGUAGE
                        ? "a condition"
                        : "a condition, if its prompt can be typed as one")
                .orElse("what is given");
    }
}
