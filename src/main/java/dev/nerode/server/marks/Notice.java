package dev.nerode.server.marks;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;

/** Tells a student that something changed about their work. It stays as the history of their mark. */
@Entity
public class Notice extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;
    public String message = "";
    public Instant createdAt = Instant.now();
    public boolean seen;

    /** Needs the transaction of the change. */
    static void send(long memberId, long itemId, String message) {
        Notice notice = new Notice();
        notice.memberId = memberId;
        notice.itemId = itemId;
        notice.message = message;
        notice.persist();
    }

    public static void markSeen(long memberId, long itemId) {
        QuarkusTransaction.requiringNew()
                .run(() -> update("seen = true where memberId = ?1 and itemId = ?2", memberId, itemId));
    }

    public static List<Notice> about(long memberId, long itemId) {
        return list("memberId = ?1 and itemId = ?2 order by id desc", memberId, itemId);
    }
}
