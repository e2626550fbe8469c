package dev.nerode.server.marks;

import dev.nerode.server.web.Receipt;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;

/**
 * The server's copy of the {@link Receipt} for a member's latest answer to an item that was turned away for overload.
 */
@Entity
@Table(name = "receipt")
public class KeptReceipt extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long memberId;
    public long itemId;
    public String answerDigest = "";
    public Instant receivedAt = Instant.EPOCH;

    static KeptReceipt keep(Attempts.Request request) {
        Receipt receipt = earliest(request);
        KeptReceipt kept = of(request).orElseGet(KeptReceipt::new);
        kept.memberId = request.memberId();
        kept.itemId = request.itemId();
        kept.answerDigest = receipt.answerDigest();
        kept.receivedAt = receipt.receivedAt();
        kept.persist();
        return kept;
    }

    /** The kept receipt if it holds for this request, and otherwise the request's own. */
    static Receipt earliest(Attempts.Request request) {
        Receipt own = Receipt.of(request.receivedAt(), request.answer().comparableText());
        return of(request)
                .map(kept -> own.orEarlier(new Receipt(kept.receivedAt, kept.answerDigest)))
                .orElse(own);
    }

    private static Optional<KeptReceipt> of(Attempts.Request request) {
        return find("memberId = ?1 and itemId = ?2", request.memberId(), request.itemId())
                .firstResultOptional();
    }
}
