package dev.nerode.server.course;

import java.time.LocalDate;
import java.util.Map;

/**
 * Fired inside the transaction that copies a course.
 *
 * @param firstDay when its first assignment is to open
 * @param sections the id of each section's copy, by the original's
 */
public record CourseCopied(Course original, Course copy, LocalDate firstDay, Map<Long, Long> sections) {}
