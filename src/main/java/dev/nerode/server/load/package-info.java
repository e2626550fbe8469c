/**
 * Shares the processors among clients, and refuses work beyond that. Start reading at
 * {@link dev.nerode.server.load.GradingPool}. It may not know what a job does.
 */
package dev.nerode.server.load;
