package dev.nerode.server.account;

import dev.nerode.server.mail.MailKind;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A link that works once, and creates an account or sets its password. */
@Entity
public class AccessLink extends PanacheEntityBase {
    public static final Duration LIFETIME = Duration.ofDays(3);
    public static final String PATH = "/welcome/";

    public enum Purpose {
        NEW_ADMINISTRATOR,
        NEW_INSTRUCTOR,
        NEW_PASSWORD
    }

    @Id
    public String digest = "";

    @Enumerated(EnumType.STRING)
    public Purpose purpose = Purpose.NEW_PASSWORD;

    public @Nullable Long accountId;
    public Instant expiresAt = Instant.now().plus(LIFETIME);

    /** Empty for a link that someone passed on. */
    public String mailedTo = "";

    /** Returns the link's path. */
    public static String issue(Purpose purpose, @Nullable Long accountId) {
        AccessLink link = new AccessLink();
        link.purpose = purpose;
        link.accountId = accountId;
        return link.store();
    }

    /** Anyone can ask for one of these, so it replaces no earlier link. */
    static String mailed(long accountId, String address) {
        AccessLink link = new AccessLink();
        link.accountId = accountId;
        link.mailedTo = address;
        link.expiresAt = Instant.now().plus(MailKind.PASSWORD.linkLifetime());
        return link.store();
    }

    private String store() {
        String token = Secrets.newToken();
        digest = Secrets.digest(token);
        persist();
        return PATH + token;
    }

    /** Replaces any earlier link for the account. */
    public static String reset(long accountId) {
        revokeResets(accountId);
        return issue(Purpose.NEW_PASSWORD, accountId);
    }

    /** Also called whenever an account gains rights, since whoever holds a link may have fewer. */
    public static void revokeResets(long accountId) {
        delete("accountId", accountId);
    }

    static AccessLink open(String token) {
        return AccessLink.<AccessLink>findByIdOptional(Secrets.digest(token))
                .filter(link -> link.expiresAt.isAfter(Instant.now()))
                .filter(link -> link.purpose != Purpose.NEW_ADMINISTRATOR || !setupIsDone())
                .orElseThrow(AccessLink::spent);
    }

    /** An administrator from Keycloak does not count, since they have no way in while links work. */
    static boolean setupIsDone() {
        return Account.count("siteRole = ?1 and keycloakId is null", SiteRole.ADMINISTRATOR) > 0;
    }

    /**
     * Of two requests with one link, only one deletes the row. A set-up link deletes all of its kind, so a request with
     * another one waits for this transaction, and then finds the administrator that it created.
     */
    void use() {
        boolean first = purpose == Purpose.NEW_ADMINISTRATOR
                ? delete("purpose", purpose) > 0 && !setupIsDone()
                : delete("digest", digest) > 0;
        if (!first) {
            throw spent();
        }
    }

    public static Refusal spent() {
        return new Refusal(
                410, "This link no longer works", "It has been used, has expired or was replaced. Ask for a new one.");
    }
}
