/**
 * What the site holds about a person: its download, the erasure of an account, and the deletion of a course. Start at
 * {@link dev.nerode.server.privacy.Erasure}. Marks and members are deleted only through the ledger.
 */
package dev.nerode.server.privacy;
