package dev.nerode.theory.repair;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An automaton that is edited in place and held against a target. Its work never depends on how its states are
 * numbered.
 */
sealed interface Draft permits DfaDraft, NfaDraft {
    boolean accepts(int[] word);

    /** The first word on which it differs from the target; null if there is none. */
    int @Nullable [] mistake();

    /**
     * Makes, in turn, each edit that could change what happens on {@code word}, calls {@code edited}, and undoes it.
     */
    void forEachEdit(int[] word, Consumer<Place> edited);
}
