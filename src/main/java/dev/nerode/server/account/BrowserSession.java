package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A sign-in. It lives in the database, so it outlasts a restart, works on every node and can be ended. */
@Entity
public class BrowserSession extends PanacheEntityBase {
    @Id
    public String digest = "";

    public long accountId;

    /** The ID token of a sign-in through Keycloak. It names Keycloak's session, for a sign-out begun on either side. */
    public @Nullable String idToken;

    public Instant expiresAt = Instant.EPOCH;
}
