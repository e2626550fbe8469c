/**
 * Textbook constructions that record each of their steps. Start reading at {@link dev.nerode.theory.construction.Step}.
 * It may not read files or draw diagrams.
 */
package dev.nerode.theory.construction;
