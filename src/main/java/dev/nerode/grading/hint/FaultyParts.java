package dev.nerode.grading.hint;

import dev.nerode.format.model.Description;
import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Verdict;
import java.util.Optional;

final class FaultyParts {
    private FaultyParts() {}

    static Optional<Hint> find(Target target, Description answer, Verdict.Different difference) {
        return Optional.empty();
    }
}
