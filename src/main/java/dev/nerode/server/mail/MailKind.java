package dev.nerode.server.mail;

import java.time.Duration;

/** What a mail is for. Someone is waiting at a screen for each kind but an invitation, so those go first. */
public enum MailKind {
    PASSWORD(Duration.ofHours(1), Duration.ofHours(1)),
    /** Proves that the owner of an account reads an address. */
    CONFIRMATION(Duration.ofHours(6), Duration.ofDays(1)),
    /** Proves that someone who has a course's code reads an address. */
    JOIN(Duration.ofHours(6), Duration.ofDays(1)),
    INVITATION(Duration.ofDays(2), Duration.ofDays(30)),
    TEST(Duration.ofMinutes(10), Duration.ZERO);

    private final Duration patience;
    private final Duration linkLifetime;

    MailKind(Duration patience, Duration linkLifetime) {
        this.patience = patience;
        this.linkLifetime = linkLifetime;
    }

    /** A mail that could not be sent in this time is stale, and is given up. */
    Duration patience() {
        return patience;
    }

    /** Counted from when the mail is sent. */
    public Duration linkLifetime() {
        return linkLifetime;
    }

    /** A row must outlast its links, and the day for which the rate limits count it. */
    Duration kept() {
        return patience.plus(linkLifetime).plusDays(1);
    }
}
