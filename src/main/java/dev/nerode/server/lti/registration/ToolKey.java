package dev.nerode.server.lti.registration;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The key that signs our messages, as a private JWK. There is one row. */
@Entity
public class ToolKey extends PanacheEntityBase {
    @Id
    public int id = 1;

    public String jwk = "";
}
