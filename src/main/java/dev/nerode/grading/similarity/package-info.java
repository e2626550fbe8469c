/**
 * Finds answers that share what independent work would rarely share. Start reading at
 * {@link dev.nerode.grading.similarity.Similarity}. It knows no file, page or mark, and decides nothing about a person.
 */
package dev.nerode.grading.similarity;
