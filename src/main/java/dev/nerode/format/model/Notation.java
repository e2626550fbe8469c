package dev.nerode.format.model;

import dev.nerode.theory.automata.Alphabet;
import dev.nerode.theory.input.Notes;
import java.util.Set;

/** An input whose structure is known, but whose characters get their meaning only from an alphabet. */
public interface Notation {

    /** The characters that are symbols if no alphabet is given. */
    Set<Integer> symbols();

    Description over(Alphabet alphabet, Notes notes);
}
