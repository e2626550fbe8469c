package dev.nerode.server.assignment;

/** Fired inside the transaction that removes an item. An observer that holds work on it refuses. */
public record ItemRemoving(Item item) {}
