package dev.nerode.server.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A feature that is switched off. It is a row, so that every node sees it at once. */
@Entity
public class ClosedFeature extends PanacheEntityBase {
    @Id
    public String feature = "";
}
