package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/**
 * Records, as a digest of both, that a browser has signed in with a login. {@link SignInThrottle} counts its tries
 * apart.
 */
@Entity
public class KnownBrowser extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String digest = "";
    public Instant seenAt = Instant.now();
}
