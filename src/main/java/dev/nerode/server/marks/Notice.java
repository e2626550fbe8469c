package dev.nerode.server.marks;

import dev.nerode.server.assignment.Item;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a student that something changed about their work. It stays as the history of their mark. */
@Entity
public class Notice extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;
    /** The answer that it is about, if it is about one. */
    public @Nullable Long submissionId;

    public String message = "";
    public Instant createdAt = Instant.now();
    public boolean seen;

    /** Needs the transaction of the change. */
    static void send(long memberId, long itemId, String message) {
        send(memberId, itemId, null, message);
    }

    static void send(long memberId, long itemId, @Nullable Long submissionId, String message) {
        Notice notice = new Notice();
        notice.submissionId = submissionId;
        notice.memberId = memberId;
        notice.itemId = itemId;
        notice.message = message;
        notice.persist();
    }

    /** The address of its answer, or else of its item. */
    public String pathIn(Item item) {
        return item.path() + (submissionId == null ? "" : "?attempt=" + submissionId + "#feedback");
    }

    public static void markSeen(long memberId, long itemId) {
        QuarkusTransaction.requiringNew()
                .run(() -> update("seen = true where memberId = ?1 and itemId = ?2", memberId, itemId));
    }

    public static List<Notice> about(long memberId, long itemId) {
        return list("memberId = ?1 and itemId = ?2 order by id desc", memberId, itemId);
    }
}
