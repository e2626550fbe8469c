package dev.nerode.server.course;

import java.time.LocalDate;

/** Fired inside the transaction that copies a course. {@code firstDay} is when its first assignment is to open. */
public record CourseCopied(Course original, Course copy, LocalDate firstDay) {}
