package dev.nerode.server.submission;

import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** When a member's latest answer to an item was turned away for overload. Sent again soon, that answer keeps this time. */
@Entity
public class Receipt extends PanacheEntityBase {
    private static final Duration LIFETIME = Duration.ofHours(1);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;
    public String answerDigest = "";
    public Instant receivedAt = Instant.EPOCH;

    /** Needs the member's lock. */
    static void keep(Submissions.Request request) {
        Receipt receipt = of(request).orElseGet(Receipt::new);
        receipt.receivedAt = firstReceived(request);
        receipt.memberId = request.memberId();
        receipt.itemId = request.item().id;
        receipt.answerDigest = digest(request);
        receipt.persist();
    }

    static Instant firstReceived(Submissions.Request request) {
        return of(request)
                .filter(receipt -> receipt.answerDigest.equals(digest(request)))
                .map(receipt -> receipt.receivedAt)
                .filter(first -> first.plus(LIFETIME).isAfter(request.receivedAt()))
                .orElse(request.receivedAt());
    }

    private static Optional<Receipt> of(Submissions.Request request) {
        return find("memberId = ?1 and itemId = ?2", request.memberId(), request.item().id)
                .firstResultOptional();
    }

    private static String digest(Submissions.Request request) {
        return Secrets.digest(request.answer().source().text());
    }
}
