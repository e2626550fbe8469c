package dev.nerode.server.regrade;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** The regrading of one item. Its progress is committed with each batch of members, so a restart only resumes it. */
@Entity
public class Regrade extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long itemId;
    public long versionId;
    public boolean neverLower;

    /** Members up to this id are done. */
    public long afterMember;

    /** In submissions. */
    public int total;

    public int done;
    public boolean finished;
}
