package dev.nerode.server.assignment;

import java.util.OptionalLong;

/** Fired inside a transaction that changes what answers are worth: for one member, or for all if there is none. */
public record TermsChanged(Assignment assignment, OptionalLong memberId) {}
