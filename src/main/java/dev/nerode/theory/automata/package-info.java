/**
 * Alphabets, words, DFAs and NFAs, their operations, and the budget that bounds the work on them. Start reading at
 * {@link dev.nerode.theory.automata.FiniteAutomaton}. It may not know regexes or any file format.
 */
package dev.nerode.theory.automata;
