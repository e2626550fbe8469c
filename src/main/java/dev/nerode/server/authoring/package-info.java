/**
 * The pages on which an instructor writes exercises, publishes them and sets up assignments. Start reading at
 * {@link dev.nerode.server.authoring.StudioPages}. It changes points and terms only through the ledger.
 */
package dev.nerode.server.authoring;
