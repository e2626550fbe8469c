package dev.nerode.server.account;

/** Fired inside the transaction, and the request, that signs a browser in. */
public record SignedIn(long accountId) {}
