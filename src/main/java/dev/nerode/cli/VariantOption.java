package dev.nerode.cli;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.ExerciseFile;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.exercise.UnsoundFileException;
import dev.nerode.grading.exercise.Variant;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How the commands choose one variant of an exercise. */
final class VariantOption {
    @Option(
            names = "--parameter",
            paramLabel = "NAME=VALUE",
            description = "Chooses the variant, if the exercise has parameters.")
    private Map<String, String> parameters = new HashMap<>();

    boolean given() {
        return !parameters.isEmpty();
    }

    /** Empty if the file has faults, which are then printed. */
    Optional<Exercise> read(Path exerciseFile, Subcommand command) {
        try {
            return Optional.of(chosenFrom(ExerciseFile.read(exerciseFile), command));
        } catch (UnsoundFileException e) {
            e.faults().forEach(fault -> command.err().println(fault.in(exerciseFile.toString())));
            return Optional.empty();
        }
    }

    private Exercise chosenFrom(Family family, Subcommand command) {
        return family.with(new Variant(parameters))
                .orElseThrow(() -> command.misuse(
                        family.varies()
                                ? (parameters.isEmpty()
                                                ? "This exercise has variants."
                                                : "This exercise has no variant with just those values.")
                                        + " Choose one with a --parameter NAME=VALUE for each, such as "
                                        + family.first().variant().label() + "."
                                : "This exercise has no parameters."));
    }
}
