package dev.nerode.grading.similarity;

/**
 * One answer to an exercise.
 *
 * @param id the caller's number for the answer
 * @param author the caller's number for the student; a student's answers are never compared with each other
 */
public record Work(long id, long author, Traits traits, Baseline baseline) {}
