package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A try at a password or an access code that was wrong, or is still being checked. */
@Entity
public class FailedSignIn extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    /** A digest of what the try counts against, such as a login, or a login together with a {@link KnownBrowser}. */
    public String bucket = "";

    /** A digest of the network address that it came from. */
    public String address = "";

    public Instant triedAt = Instant.now();

    /** The stored tries in this one's bucket. */
    public long triesSince(Instant since) {
        return count("bucket = ?1 and triedAt > ?2", bucket, since);
    }
}
