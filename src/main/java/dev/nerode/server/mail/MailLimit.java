package dev.nerode.server.mail;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much mail may be asked for. Each limit counts the outbox's rows of one kind, whether or not they were sent. */
record MailLimit(Counted counted, int most, Duration window) {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration DAY = Duration.ofDays(1);

    enum Counted {
        RECIPIENT("recipientKey", "for this address"),
        CLIENT("clientKey", "from your network"),
        COURSE("courseId", "for this course"),
        ASKER("askedBy", "by your account");

        private final String field;
        private final String phrase;

        Counted(String field, String phrase) {
            this.field = field;
            this.phrase = phrase;
        }

        private @Nullable Object of(OutgoingMail mail) {
            return switch (this) {
                case RECIPIENT -> mail.recipientKey;
                case CLIENT -> mail.clientKey;
                case COURSE -> mail.courseId;
                case ASKER -> mail.askedBy;
            };
        }
    }

    /** A whole lecture hall may join a course from one network address. */
    static List<MailLimit> of(MailKind kind) {
        MailLimit hourly = new MailLimit(Counted.RECIPIENT, 5, HOUR);
        MailLimit daily = new MailLimit(Counted.RECIPIENT, 15, DAY);
        return switch (kind) {
            case PASSWORD -> List.of(daily, hourly, new MailLimit(Counted.CLIENT, 100, HOUR));
            case CONFIRMATION ->
                List.of(new MailLimit(Counted.ASKER, 15, DAY), hourly, new MailLimit(Counted.CLIENT, 600, HOUR));
            case JOIN ->
                List.of(
                        daily,
                        new MailLimit(Counted.COURSE, 3000, DAY),
                        hourly,
                        new MailLimit(Counted.CLIENT, 600, HOUR));
            case INVITATION ->
                List.of(
                        new MailLimit(Counted.RECIPIENT, 3, DAY),
                        new MailLimit(Counted.COURSE, 3000, DAY),
                        new MailLimit(Counted.ASKER, 3000, DAY));
            case TEST -> List.of(new MailLimit(Counted.ASKER, 10, HOUR));
        };
    }

    /** Mails with equal buckets share this limit. */
    List<Object> bucket(OutgoingMail mail) {
        return List.of(this, requireNonNull(counted.of(mail)));
    }

    /** How many more mails like this one the limit allows now. */
    long left(OutgoingMail mail) {
        return most
                - OutgoingMail.count(
                        counted.field + " = ?1 and kind = ?2 and queuedAt > ?3",
                        counted.of(mail),
                        mail.kind,
                        Instant.now().minus(window));
    }

    String reached() {
        return "Too many mails were asked for " + counted.phrase + ". Use a link that has come already, or try again "
                + (window.equals(HOUR) ? "in an hour." : "tomorrow.");
    }
}
