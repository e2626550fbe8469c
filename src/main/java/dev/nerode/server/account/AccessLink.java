package dev.nerode.server.account;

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

    /** Returns the link's path. */
    public static String issue(Purpose purpose, @Nullable Long accountId) {
        String token = Secrets.newToken();
        AccessLink link = new AccessLink();
        link.digest = Secrets.digest(token);
        link.purpose = purpose;
        link.accountId = accountId;
        link.persist();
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
                .orElseThrow(AccessLink::spent);
    }

    /** Of two requests with one link, only one deletes the row. */
    void use() {
        if (delete("digest", digest) == 0) {
            throw spent();
        }
    }

    public static Refusal spent() {
        return new Refusal(
                410, "This link no longer works", "It has been used, has expired or was replaced. Ask for a new one.");
    }
}
