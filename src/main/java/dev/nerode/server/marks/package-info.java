/**
 * The ledger: the marks, and every change to a fact that they follow from. Start reading at
 * {@link dev.nerode.server.marks.Ledger}. It never grades an answer or calls another server, since it holds locks.
 */
package dev.nerode.server.marks;
