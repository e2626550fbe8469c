/**
 * Repeats the server's own jobs, and lets them end before the database closes. Start reading at {@link dev.nerode.server.background.BackgroundJobs}. It may not know what a job does.
 */
package dev.nerode.server.background;
