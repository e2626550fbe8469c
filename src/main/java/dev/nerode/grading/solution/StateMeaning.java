package dev.nerode.grading.solution;

import dev.nerode.theory.automata.Dfa;
import java.util.Optional;

/**
 * What a state of a DFA remembers.
 *
 * @param text whole sentences, with code between backticks
 * @param described the words that the text describes, which are exactly those that lead to the state. Empty if it only
 *     gives examples
 */
public record StateMeaning(String state, String text, Optional<Dfa> described) {
    public boolean isExact() {
        return described.isPresent();
    }
}
