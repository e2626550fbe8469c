package dev.nerode.server.web;

import java.time.Duration;
import java.time.Instant;

/**
 * When an answer first reached us. An answer that we could not take keeps that time if it comes again unchanged within
 * a day, so a fault on our side never makes it late.
 */
public record Receipt(Instant receivedAt, String answerDigest) {
    private static final Duration LIFETIME = Duration.ofDays(1);

    public static Receipt of(Instant receivedAt, String answer) {
        return new Receipt(receivedAt, Secrets.digest(answer));
    }

    /** The other receipt if it is for the same answer, earlier and still valid; otherwise this one. */
    public Receipt orEarlier(Receipt other) {
        boolean holds = other.answerDigest.equals(answerDigest)
                && other.receivedAt.isBefore(receivedAt)
                && other.receivedAt.plus(LIFETIME).isAfter(receivedAt);
        return holds ? other : this;
    }
}
