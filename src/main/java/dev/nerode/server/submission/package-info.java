/**
 * A student's pages in a course, and the path of an answer from the request to the ledger. Start reading at
 * {@link dev.nerode.server.submission.Submissions}. It grades outside any transaction, and stores nothing itself.
 */
package dev.nerode.server.submission;
