package dev.nerode.server.account;

import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.LetterWriter;
import dev.nerode.server.mail.MailAddress;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The mail that an administrator sends to themselves, and what their page says about the outbox. */
@ApplicationScoped
public class TestMail implements LetterWriter {
    /**
     * What the administrator is told.
     *
     * @param failed the mails that failed for good in the last day
     * @param trouble why the mail that was tried last is still waiting, if it is
     * @param test the administrator's latest test mail
     */
    public record Report(long waiting, long failed, Optional<String> trouble, Optional<OutgoingMail> test) {}

    private final Outbox outbox;
    private final Site site;

    TestMail(Outbox outbox, Site site) {
        this.outbox = outbox;
        this.site = site;
    }

    void send(Account administrator) {
        OutgoingMail mail = OutgoingMail.of(MailKind.TEST, MailAddress.typed(administrator.mailAddress()));
        mail.accountId = administrator.id;
        mail.askedBy = administrator.id;
        outbox.queue(mail, mail.address);
    }

    /** Empty while mail is off. */
    Optional<Report> report(Account administrator) {
        if (!outbox.enabled()) {
            return Optional.empty();
        }
        return Optional.of(new Report(
                OutgoingMail.count("status", OutgoingMail.Status.WAITING),
                OutgoingMail.count(
                        "status = ?1 and dueAt > ?2",
                        OutgoingMail.Status.FAILED,
                        Instant.now().minus(Duration.ofDays(1))),
                OutgoingMail.find("status = ?1 and problem <> '' order by dueAt desc", OutgoingMail.Status.WAITING)
                        .<OutgoingMail>firstResultOptional()
                        .map(mail -> mail.problem),
                OutgoingMail.find("kind = ?1 and accountId = ?2 order by id desc", MailKind.TEST, administrator.id)
                        .firstResultOptional()));
    }

    @Override
    public MailKind kind() {
        return MailKind.TEST;
    }

    @Override
    public Optional<Letter> write(OutgoingMail mail) {
        return Optional.of(new Letter("A test mail from Nerode", """
                Nerode can send mail. The links in its mail begin with this address:

                %s/

                If that does not open Nerode, correct NERODE_URL.
                """.formatted(site.address())));
    }
}
