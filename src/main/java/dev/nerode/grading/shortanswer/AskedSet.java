package dev.nerode.grading.shortanswer;

import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import java.util.BitSet;
import java.util.function.Function;

/**
 * One set of states that a task asks for.
 *
 * @param subject such as "the ε-closure of `p`"
 * @param hint what to say of a wrong set. It does not give the right one
 */
record AskedSet(String subject, Selection selection, Function<BitSet, String> hint) {
    String label() {
        return Character.toUpperCase(subject.charAt(0)) + subject.substring(1);
    }

    /** As a sentence. */
    String fault(BitSet given, Machine automaton) {
        BitSet mistakes = selection.mistakes(given);
        boolean extra = mistakes.intersects(given);
        boolean missing = mistakes.intersects(selection.right());
        return Text.quote(automaton.named(given)) + " is not " + subject + ": it has "
                + (extra && missing
                        ? "a state that does not belong, and lacks one that does"
                        : extra ? "too many states" : "too few states")
                + ".";
    }
}
