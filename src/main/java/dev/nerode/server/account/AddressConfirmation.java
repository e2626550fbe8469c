package dev.nerode.server.account;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.LetterWriter;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.MailedLink;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;

/**
 * Confirms the address of a built-in account. That takes both the mailed link and a sign-in to the account. The link
 * alone would let someone sign up under another's address, and wait for its owner to click.
 */
@ApplicationScoped
public class AddressConfirmation implements LetterWriter {
    private final Outbox outbox;
    private final Site site;

    AddressConfirmation(Outbox outbox, Site site) {
        this.outbox = outbox;
        this.site = site;
    }

    /** It does not look at who else has the address, so it cannot reveal that. */
    void request(Account account, String address) {
        OutgoingMail mail = OutgoingMail.of(MailKind.CONFIRMATION, address);
        mail.accountId = account.id;
        mail.askedBy = account.id;
        outbox.queue(mail, address);
    }

    static MailedLink open(String token, Account account) {
        MailedLink link = MailedLink.open(MailKind.CONFIRMATION, token).orElseThrow(AccessLink::spent);
        if (!Objects.equals(link.mail().accountId, account.id)) {
            throw new Refusal(
                    403,
                    "This link is for another account",
                    "Sign out, open the link again, and sign in to the account that the mail names.");
        }
        return link;
    }

    @Transactional
    void confirm(String token, Account account) {
        MailedLink link = open(token, account);
        if (!link.use()) {
            throw AccessLink.spent();
        }
        Account.confirmAddress(account.id, link.mail().address);
        // Links that went to an earlier address end with it.
        AccessLink.revokeResets(account.id);
        cancel(account.id);
    }

    /** Ends the account's links, and those that are yet to be sent. Needs a transaction. */
    static void cancel(long accountId) {
        OutgoingMail.update(
                "status = ?1 where kind = ?2 and accountId = ?3 and status = ?4",
                OutgoingMail.Status.DROPPED,
                MailKind.CONFIRMATION,
                accountId,
                OutgoingMail.Status.WAITING);
        MailedLink.revokeForAccount(MailKind.CONFIRMATION, accountId);
    }

    @Override
    public MailKind kind() {
        return MailKind.CONFIRMATION;
    }

    @Override
    public Optional<Letter> write(OutgoingMail mail) {
        String login = Account.withId(requireNonNull(mail.accountId)).login;
        String link = site.address() + "/account/address/" + MailedLink.issue(mail, "");
        return Optional.of(new Letter("Confirm your address for Nerode", """
                To confirm that this address belongs to the Nerode account %s,
                open this link within a day, and sign in if you are asked to:

                %s

                If you did not ask for this, ignore this mail. Nothing has changed.
                """.formatted(login, link)));
    }
}
