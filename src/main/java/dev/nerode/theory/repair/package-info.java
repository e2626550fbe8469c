/**
 * Searches for a few edits that give an automaton the language of its target. Start reading at
 * {@link dev.nerode.theory.repair.Repair}. It may not word a hint or decide credit.
 */
package dev.nerode.theory.repair;
