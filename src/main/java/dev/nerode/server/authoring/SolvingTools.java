package dev.nerode.server.authoring;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.Library;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which the site's own tools would solve an exercise, for the warning in an assignment's editor. */
final class SolvingTools {
    private SolvingTools() {}

    /** Each phrase begins in lower case and has no full stop. It may hold an exercise's title, as plain text. */
    static List<String> of(Family family, Library library) {
        Optional<String> practice = library.practice().twinsOf(family).stream()
                .findFirst()
                .map(twin -> "practice has its twin, “" + twin.family().title() + "”");
        Optional<String> workbench = family.first()
                .task()
                .workbench()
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
