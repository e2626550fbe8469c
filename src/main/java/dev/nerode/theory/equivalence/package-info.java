/**
 * Decides whether two automata have the same language, and finds a shortest word on which they differ. Start reading at
 * {@link dev.nerode.theory.equivalence.Equivalence}. It may use no package but {@code theory.automata}.
 */
package dev.nerode.theory.equivalence;
