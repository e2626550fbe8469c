/**
 * Runs a textbook construction on a source, and returns its steps and its result. Start reading at
 * {@link dev.nerode.format.construction.Demonstration}; {@link dev.nerode.format.construction.Lecture} turns its steps
 * into slides. The algorithms belong in {@code theory.construction}, and it may not know about grading.
 */
package dev.nerode.format.construction;
