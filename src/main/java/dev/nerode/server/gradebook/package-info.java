/**
 * Shows a course's marks to its staff, and exports them as files. Start reading at
 * {@link dev.nerode.server.gradebook.GradebookPages}. It reads marks, and changes them only through the ledger.
 */
package dev.nerode.server.gradebook;
