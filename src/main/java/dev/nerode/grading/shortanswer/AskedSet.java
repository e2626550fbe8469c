package dev.nerode.grading.shortanswer;

import dev.nerode.theory.construction.Machine;
import dev.nerode.theory.input.Text;
import dev.nerode.theory.input.UnreadableException;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One set of states that a task asks for.
 *
 * @param subject such as "the ε-closure of `p`"
 * @param isArgument whether the brackets of a label, such as {@code E(p) =}, name this set. It throws {@link
 *     UnreadableException} if they cannot be read
 * @param hint what to say of a wrong set. It does not give the right one
 */
record AskedSet(String subject, Predicate<String> isArgument, Selection selection, Function<BitSet, String> hint) {
    boolean isNamedBy(String argument) {
        try {
            return isArgument.test(argument);
        } catch (UnreadableException e) {
            return false;
        }
    }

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
