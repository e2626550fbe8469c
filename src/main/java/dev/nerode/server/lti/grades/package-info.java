/**
 * Queues each changed mark and posts it to the platform's gradebook. Start reading at
 * {@link dev.nerode.server.lti.grades.ScoreOutbox}. It reads marks and may not change one.
 */
package dev.nerode.server.lti.grades;
