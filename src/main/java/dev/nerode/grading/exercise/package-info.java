/**
 * Exercise files, their variants, and the problem sets that hold them. Start reading at
 * {@link dev.nerode.grading.exercise.Exercise}. It may not touch the server or a database.
 */
package dev.nerode.grading.exercise;
