package dev.nerode.server.workbench;

import dev.nerode.format.model.Description;
import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.GivenStructures;
import dev.nerode.server.assignment.ToolRestrictions;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.theory.input.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the workbench and open comparison refuse while an assignment guards them. It holds the givens and no target, so
 * its reply cannot depend on one.
 */
public record InputGuard(boolean active, GivenStructures givens) {
    private static final String WHILE = " while a course on this site has an assignment open.";

    /** Reads the database, so call it before taking a turn in the grading pool. */
    public static InputGuard of(ToolRestrictions restrictions, ExerciseVersions versions) {
        return new InputGuard(
                restrictions.guards(),
                GivenStructures.of(restrictions.guardedVersions().stream()
                        .map(versions::family)
                        .toList()));
    }

    /**
     * Why these inputs are refused. {@code reading} must read them just as the tool will, and the tool reports any fault
     * in them.
     */
    public Optional<String> objection(List<Source> sources, Supplier<List<Description>> reading) {
        if (!active) {
            return Optional.empty();
        }
        if (sources.stream().anyMatch(source -> source.kind() == Source.Kind.LANGUAGE)) {
            return Optional.of("Conditions are off" + WHILE + " Give a regex, an automaton or a grammar.");
        }
        try {
            return reading.get().stream().anyMatch(givens::include)
                    ? Optional.of("An exercise gives this input, so it is not taken" + WHILE + " Try another one.")
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
