/**
 * The exercises that a course can use, as files and as published versions. Start reading at
 * {@link dev.nerode.server.library.CourseLibrary}. It may not touch an assignment or a mark.
 */
package dev.nerode.server.library;
