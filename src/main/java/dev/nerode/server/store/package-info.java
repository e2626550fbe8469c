/**
 * The database: its folder, schema, locks, time-outs, upkeep, backup and restore. Start reading at
 * {@link dev.nerode.server.store.Database}. It may not import an entity, since most of it runs before Quarkus starts.
 */
package dev.nerode.server.store;
