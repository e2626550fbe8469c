package dev.nerode.grading.similarity;

import dev.nerode.format.model.Description;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.hint.Target;
import dev.nerode.grading.task.Given;
import dev.nerode.theory.automata.Budget;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What every student of one variant started from. Sharing it is no evidence.
 *
 * @param target empty if the right language is not known
 * @param mechanical whether the answer is worked out from a given, so that independent work agrees in many details
 * @param wording the title and prompt, in lower case
 */
public record Baseline(Optional<Target> target, List<Traits> givens, boolean mechanical, String wording) {
    public static final Baseline UNKNOWN = new Baseline(Optional.empty(), List.of(), false, "");

    public static Baseline of(Exercise exercise, Budget budget) {
        return new Baseline(
                        exercise.task().target(),
                        List.of(),
                        !exercise.given().isEmpty(),
                        (exercise.title() + " " + exercise.prompt()).toLowerCase(Locale.ROOT))
                .with(exercise.given().stream().map(Given::description).toList(), budget);
    }

    /** The same, with files that were handed out to start from. */
    public Baseline with(List<Description> starters, Budget budget) {
        return new Baseline(
                target,
                Stream.concat(givens.stream(), starters.stream().map(given -> Traits.of(given, budget)))
                        .toList(),
                mechanical,
                wording);
    }

    /** Whether the exercise or a given's states suggest that word, which is in lower case, as a name. */
    boolean mentions(String word) {
        return wording.contains(word) || givens.stream().anyMatch(given -> given.words.containsKey(word));
    }
}
