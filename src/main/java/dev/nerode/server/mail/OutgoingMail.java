package dev.nerode.server.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the outbox. It holds neither text nor token, which its {@link LetterWriter} makes when it is sent. */
@Entity
public class OutgoingMail extends PanacheEntityBase {
    public enum Status {
        WAITING,
        /** The SMTP server took it. A later bounce goes to the sender's mailbox, which Nerode does not read. */
        SENT,
        FAILED,
        /** There was nobody to write to, or nothing left to say. */
        DROPPED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    @Enumerated(EnumType.STRING)
    public MailKind kind = MailKind.TEST;

    /** Empty for a request that named nobody, whose row only counts towards the limits. */
    public String address = "";

    public @Nullable Long accountId;
    public @Nullable Long memberId;
    public @Nullable Long courseId;

    /** The account that asked for it, if anyone was signed in. */
    public @Nullable Long askedBy;

    /** A digest of the address or login that was asked for, with the kind, the course and the asker that it was for. */
    public String recipientKey = "";

    /** A digest of the network address that asked. */
    public String clientKey = "";

    @Enumerated(EnumType.STRING)
    public Status status = Status.WAITING;

    public int tries;

    /** Why the last try failed, in a sentence for staff. */
    public String problem = "";

    public Instant queuedAt = Instant.now();

    /** When the next try may begin. Once the mail is no longer waiting, when that ended. */
    public Instant dueAt = queuedAt;

    public static OutgoingMail of(MailKind kind, String address) {
        OutgoingMail mail = new OutgoingMail();
        mail.kind = kind;
        mail.address = address;
        return mail;
    }
}
