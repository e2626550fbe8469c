/**
 * Repeats the server's own jobs, lets them end before the database closes, and logs failures that repeat. Start reading
 * at {@link dev.nerode.server.background.BackgroundJobs}. It may not know what a job does.
 */
package dev.nerode.server.background;
