package dev.nerode.server.course;

/** Fired under the course's lock when an instructor has given a member another role, removed or restored them. */
public record MemberChanged(long memberId) {}
