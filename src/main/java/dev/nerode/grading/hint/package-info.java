/**
 * Hints and partial credit for an answer whose language is wrong. Start reading at
 * {@link dev.nerode.grading.hint.Diagnosis}. It may not know tasks or exercise files.
 */
package dev.nerode.grading.hint;
