/**
 * A started assignment while it runs: the clock, saved work and its hand-in, and the staff's monitor. Start reading at
 * {@link dev.nerode.server.exam.ClockRoutes}. Starts, time and answers are stored by the ledger, never from here.
 */
package dev.nerode.server.exam;
