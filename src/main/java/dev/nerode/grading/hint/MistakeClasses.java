package dev.nerode.grading.hint;

import dev.nerode.grading.verdict.Hint;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.theory.automata.Dfa;
import java.util.List;

final class MistakeClasses {
    private MistakeClasses() {}

    static List<Hint> find(Target target, Dfa answer, Sentences.Subject subject) {
        return List.of();
    }
}
