package dev.nerode.grading.solution;

import dev.nerode.format.model.NamedAutomaton;
import java.util.Optional;

/**
 * An answer that has been graded, and is right.
 *
 * @param text what a file with this answer holds, without a final line break
 * @param automaton present if the answer is one
 * @param generated false if it is the exercise's own {@code solution}
 */
public record ModelAnswer(String text, Optional<NamedAutomaton> automaton, boolean generated) {}
