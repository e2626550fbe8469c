package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A try at a password that has not succeeded. Both keys are digests. */
@Entity
public class FailedSignIn extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String bucket = "";
    public String address = "";
    public Instant triedAt = Instant.now();
}
