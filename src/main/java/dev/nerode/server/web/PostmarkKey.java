package dev.nerode.server.web;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class PostmarkKey extends PanacheEntityBase {
    @Id
    public int id = 1;

    public String secret = "";
}
