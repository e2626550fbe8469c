package dev.nerode.server.web;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The secret with which any node signs a {@link Receipt}. There is one row. */
@Entity
@Table(name = "postmark_key")
public class ReceiptKey extends PanacheEntityBase {
    @Id
    public int id = 1;

    public String secret = "";
}
