/**
 * Prints an assignment as a sheet, in the browser or as LaTeX. Start reading at
 * {@link dev.nerode.server.print.SheetPages}. It writes nothing to the database, and may not read a student's own terms,
 * since a sheet must not reveal an accommodation.
 */
package dev.nerode.server.print;
