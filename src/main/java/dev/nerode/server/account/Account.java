package dev.nerode.server.account;

import dev.nerode.server.mail.MailAddress;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A person who can sign in: with a password, through Keycloak, or from an LMS. */
@Entity
public class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    /** An e-mail address or a username, in lower case. */
    public String login = "";

    public String name = "";

    @Enumerated(EnumType.STRING)
    public SiteRole siteRole = SiteRole.STUDENT;

    public @Nullable String passwordHash;
    public @Nullable String keycloakId;

    /** When {@link KeycloakUserCheck} last asked Keycloak about this user. Null makes it ask at the next occasion. */
    public @Nullable Instant keycloakCheckedAt;

    /** Whether that check found the user disabled or deleted. */
    public boolean keycloakDisabled;

    /** Empty unless Keycloak has verified the address, or its owner has followed a link that was mailed to it. */
    public String verifiedEmail = "";

    /** The LMS that this person comes from, if any. With {@code lmsSubject} it identifies them; no address does. */
    public @Nullable Long platformId;

    public @Nullable String lmsSubject;

    public Instant createdAt = Instant.now();

    public static Optional<Account> withLogin(String login) {
        return find("login", login.toLowerCase(Locale.ROOT)).firstResultOptional();
    }

    public static Account withId(long id) {
        return Account.<Account>findByIdOptional(id).orElseThrow(Refusal::notFound);
    }

    /** Writes only this column, so that it cannot undo a change of password made meanwhile. Needs a transaction. */
    public static void confirmAddress(long id, String address) {
        update("verifiedEmail = ?1 where id = ?2", address, id);
    }

    /** Whether it signs in with a password that Nerode keeps. */
    public boolean isBuiltIn() {
        return keycloakId == null && !fromLms();
    }

    public boolean hasConfirmedAddress() {
        return !verifiedEmail.isEmpty();
    }

    /** Where its mail goes: to the confirmed address, or else to a login that is an address. Empty if it has neither. */
    public String mailAddress() {
        return hasConfirmedAddress() || !MailAddress.isValid(login) ? verifiedEmail : login;
    }

    /** Whoever may remove an administrator takes this lock, so that one always remains. */
    public static List<Account> lockedAdministrators() {
        return RowLock.ADMINISTRATORS.take(Account.<Account>find("siteRole = ?1 order by id", SiteRole.ADMINISTRATOR));
    }

    public boolean fromLms() {
        return platformId != null;
    }

    /**
     * The login as pages show it. That of an account from an LMS is an opaque id, which would tell a reader nothing.
     */
    public String signsInAs() {
        return fromLms() ? "through the LMS" : login;
    }

    /** Tells this account from all others in a log: its login, or the id by which its LMS knows it. */
    public String label() {
        return fromLms() ? "LMS user " + lmsSubject : login;
    }

    public boolean createsCourses() {
        return siteRole != SiteRole.STUDENT;
    }

    public boolean isAdministrator() {
        return siteRole == SiteRole.ADMINISTRATOR;
    }
}
