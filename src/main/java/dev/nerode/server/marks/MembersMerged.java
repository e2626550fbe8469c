package dev.nerode.server.marks;

/** Fired inside the transaction of a merge, once the work has moved. It holds the locks of the course and of both. */
public record MembersMerged(long courseId, long stayingId, long leavingId) {}
