package dev.nerode.server.marks;

/**
 * Fired inside the transaction that changes what a member has on an assignment, or what that is out of. It holds their
 * lock.
 */
public record MarkChanged(long memberId, long assignmentId) {}
