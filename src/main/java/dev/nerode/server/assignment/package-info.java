/**
 * Assignments, their items and extensions, and the terms that follow for one student. Start reading at
 * {@link dev.nerode.server.assignment.Terms}. These are facts behind marks, so only the ledger may change them.
 */
package dev.nerode.server.assignment;
