package dev.nerode.server.account;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Changes to accounts that span several tables. */
@ApplicationScoped
public class Accounts {
    private static final Duration BROWSER_MEMORY = Duration.ofDays(365);

    private final PasswordRecovery recovery;

    Accounts(PasswordRecovery recovery) {
        this.recovery = recovery;
    }

    /** While there is no administrator, each call gives another link that creates one. Each node prints its own. */
    @Transactional
    public Optional<String> setupLink() {
        if (AccessLink.setupIsDone()) {
            return Optional.empty();
        }
        return Optional.of(AccessLink.issue(AccessLink.Purpose.NEW_ADMINISTRATOR, null));
    }

    @Transactional
    Account create(AccessLink link, NewAccount request) {
        link.use();
        SiteRole role =
                link.purpose == AccessLink.Purpose.NEW_ADMINISTRATOR ? SiteRole.ADMINISTRATOR : SiteRole.INSTRUCTOR;
        Account account = request.create(role);
        LogEntry.write(null, account, "Joined as " + Markup.lower(role) + " by a one-time link.");
        return account;
    }

    /**
     * Whoever had the old password may also have made tokens, or confirmed an address of their own, so those end too. A
     * mailed link confirms the address that it went to.
     */
    @Transactional
    Account resetPassword(AccessLink link, String hash) {
        link.use();
        long accountId = requireNonNull(link.accountId);
        Account account = Account.withId(accountId);
        if (!link.mailedTo.isEmpty()) {
            if (!recovery.trusts(account, link.mailedTo)) {
                throw AccessLink.spent();
            }
            if (!account.hasConfirmedAddress()) {
                LogEntry.write(
                        null,
                        account,
                        "Set the password of " + account.login + " by mail, before that address was confirmed.");
            }
            account.verifiedEmail = link.mailedTo;
        } else if (!account.verifiedEmail.equals(account.login)) {
            account.verifiedEmail = "";
        }
        PersonalToken.delete("accountId", accountId);
        return setPassword(accountId, hash);
    }

    /** Ends every session of the account. */
    @Transactional
    Account setPassword(long accountId, String hash) {
        Account account = Account.withId(accountId);
        account.passwordHash = hash;
        BrowserSession.delete("accountId", accountId);
        AddressConfirmation.cancel(accountId);
        AccessLink.revokeResets(accountId);
        return account;
    }

    @Transactional
    void setRole(Account actor, long accountId, SiteRole role) {
        List<Account> administrators = Account.lockedAdministrators();
        Account account = Account.withId(accountId);
        if (account.siteRole == role) {
            return;
        }
        if (account.isAdministrator() && administrators.size() == 1) {
            throw Refusal.invalid("This is the only administrator. Make someone else one first.");
        }
        LogEntry.write(
                null,
                actor,
                "Changed " + account.login + " from " + Markup.lower(account.siteRole) + " to " + Markup.lower(role)
                        + ".");
        account.siteRole = role;
        AccessLink.revokeResets(accountId);
    }

    void start(@Observes StartupEvent event, BackgroundJobs background) {
        background.repeat("Forgetting old sign-ins", Duration.ofMinutes(10), this::forgetWhatHasExpired);
    }

    @Transactional
    void forgetWhatHasExpired() {
        Instant now = Instant.now();
        BrowserSession.delete("expiresAt < ?1", now);
        AccessLink.delete("expiresAt < ?1", now);
        PersonalToken.delete("expiresAt < ?1", now);
        FailedSignIn.delete("triedAt < ?1", now.minus(SignInThrottle.WINDOW));
        KnownBrowser.delete("seenAt < ?1", now.minus(BROWSER_MEMORY));
    }
}
