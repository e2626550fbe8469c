/**
 * Courses, their members, and who may use which route. Start reading at {@link dev.nerode.server.course.AccessFilter}.
 * It may not touch an assignment or a mark.
 */
package dev.nerode.server.course;
