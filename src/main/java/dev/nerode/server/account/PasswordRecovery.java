package dev.nerode.server.account;

import dev.nerode.server.mail.Letter;
import dev.nerode.server.mail.LetterWriter;
import dev.nerode.server.mail.MailKind;
import dev.nerode.server.mail.Outbox;
import dev.nerode.server.mail.OutgoingMail;
import dev.nerode.server.web.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Mails a link that sets a forgotten password. An address that an account never confirmed is trusted with a student's
 * account, which takes it back from anyone who signed up under another's address. It is trusted with no further right,
 * since a login such as admin@example.org may be a stranger's mailbox.
 */
@ApplicationScoped
public class PasswordRecovery implements LetterWriter {
    private static final String BUILT_IN = "keycloakId is null and platformId is null and ";
    private static final int MOST_ACCOUNTS = 5;

    private final Outbox outbox;
    private final StaffRights staffRights;
    private final Site site;

    PasswordRecovery(Outbox outbox, StaffRights staffRights, Site site) {
        this.outbox = outbox;
        this.staffRights = staffRights;
        this.site = site;
    }

    /** Runs the same statements whether or not the address or login is anyone's. */
    @Transactional
    void request(String login) {
        Optional<Account> account = Account.find(
                        BUILT_IN + "(verifiedEmail = ?1 or login = ?1)"
                                + " order by case when verifiedEmail = ?1 then 0 else 1 end, id",
                        login)
                .firstResultOptional();
        OutgoingMail mail = OutgoingMail.of(
                MailKind.PASSWORD, account.map(Account::mailAddress).orElse(""));
        mail.accountId = account.map(found -> found.id).orElse(null);
        outbox.queue(mail, login);
    }

    /** Whether whoever reads that address may set the account's password. */
    boolean trusts(Account account, String address) {
        return account.mailAddress().equals(address)
                && (account.hasConfirmedAddress() || !(account.createsCourses() || staffRights.heldBy(account.id)));
    }

    @Override
    public MailKind kind() {
        return MailKind.PASSWORD;
    }

    /** One address may stand behind several accounts, and its owner may have forgotten their logins too. */
    @Override
    public Optional<Letter> write(OutgoingMail mail) {
        List<Account> accounts = Account.<Account>find(
                        BUILT_IN + "(verifiedEmail = ?1 or (verifiedEmail = '' and login = ?1))"
                                + " order by case when id = ?2 then 0 else 1 end, id",
                        mail.address,
                        mail.accountId)
                .range(0, MOST_ACCOUNTS - 1)
                .list();
        if (accounts.isEmpty()) {
            return Optional.empty();
        }
        String offers =
                accounts.stream().map(account -> offer(account, mail.address)).collect(Collectors.joining("\n"));
        return Optional.of(new Letter("A new password for Nerode", """
                Someone asked for a new password for your account on Nerode.

                %s
                If you did not ask, ignore this mail. Nothing has changed.
                """.formatted(offers)));
    }

    private String offer(Account account, String address) {
        if (!trusts(account, address)) {
            return """
                    The account %s has an instructor's or assistant's rights,
                    and has never confirmed this address. So its password cannot be set by mail.
                    Ask the site's administrator for a password link.
                    """.formatted(account.login);
        }
        return """
                To choose one for the account %s, open this link within an hour:

                %s
                """.formatted(account.login, site.address() + AccessLink.mailed(account.id, address));
    }
}
