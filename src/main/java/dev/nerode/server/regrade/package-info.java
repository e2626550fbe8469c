/**
 * Publishes a new version of an exercise, and grades its answers again in the background. Start reading at
 * {@link dev.nerode.server.regrade.Regrades}. It hands new grades to the ledger, and may not store one itself.
 */
package dev.nerode.server.regrade;
