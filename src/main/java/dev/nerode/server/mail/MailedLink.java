package dev.nerode.server.mail;

import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A link in a mail. Whoever presents its token has read mail to that address. Opening it changes nothing. */
@Entity
public class MailedLink extends PanacheEntityBase {
    @Id
    public String digest = "";

    public long mailId;

    /** What must still hold when the link is opened: the role of the place, or the course's join code. */
    public String issuedFor = "";

    public Instant expiresAt = Instant.EPOCH;

    /** Returns the token. Earlier links keep working, since mail does not always arrive in order. */
    public static String issue(OutgoingMail mail, String issuedFor) {
        String token = Secrets.newToken();
        MailedLink link = new MailedLink();
        link.digest = Secrets.digest(token);
        link.mailId = mail.id;
        link.issuedFor = issuedFor;
        link.expiresAt = Instant.now().plus(mail.kind.linkLifetime());
        link.persist();
        return token;
    }

    public static Optional<MailedLink> open(MailKind kind, String token) {
        return find(
                        "digest = ?1 and expiresAt > ?2 and mailId in (select m.id from OutgoingMail m where m.kind = ?3)",
                        Secrets.digest(token),
                        Instant.now(),
                        kind)
                .firstResultOptional();
    }

    /** The links that have not expired, of all mail about a course. */
    public static List<MailedLink> ofCourse(long courseId) {
        return list(
                "expiresAt > ?1 and mailId in (select m.id from OutgoingMail m where m.courseId = ?2)",
                Instant.now(),
                courseId);
    }

    public static void revokeForAccount(MailKind kind, long accountId) {
        revoke("m.kind = ?1 and m.accountId = ?2", kind, accountId);
    }

    public static void revokeForMember(MailKind kind, long memberId) {
        revoke("m.kind = ?1 and m.memberId = ?2", kind, memberId);
    }

    private static long revoke(String mails, Object... parameters) {
        return delete("mailId in (select m.id from OutgoingMail m where " + mails + ")", parameters);
    }

    public OutgoingMail mail() {
        return OutgoingMail.findById(mailId);
    }

    /** Ends this link, and those from repeats of the same request. Of two callers at once, only one gets true. */
    public boolean use() {
        return revoke("m.recipientKey = ?1", mail().recipientKey) > 0;
    }
}
