package dev.nerode.server.account;

import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;

/** A revocable key to the API, with its owner's rights. */
@Entity
public class PersonalToken extends PanacheEntityBase {
    static final String PREFIX = "nerode_";
    private static final Duration LIFETIME = Duration.ofDays(365);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long accountId;
    public String digest = "";
    public String label = "";
    public Instant createdAt = Instant.now();
    public Instant expiresAt = createdAt.plus(LIFETIME);

    /** Returns the token, which cannot be recovered later. */
    public static String issue(long accountId, String label) {
        String secret = PREFIX + Secrets.newToken();
        PersonalToken token = new PersonalToken();
        token.accountId = accountId;
        token.label = Fields.required("A name for the token", label, 100);
        token.digest = Secrets.digest(secret);
        token.persist();
        return secret;
    }
}
