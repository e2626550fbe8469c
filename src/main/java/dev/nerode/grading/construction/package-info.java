/**
 * The tasks in which a student carries out a construction, and the checks of each row or line of that work. Start
 * reading at a class whose name ends in {@code Task}. It may not know exercise files.
 */
package dev.nerode.grading.construction;
