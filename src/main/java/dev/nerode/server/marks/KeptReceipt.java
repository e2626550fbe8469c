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

    /** Of two receipts for one item, the newer answer's is kept. Two for the same answer keep its first time. */
    static void move(long fromMember, long toMember) {
        for (KeptReceipt moving : KeptReceipt.<KeptReceipt>list("memberId", fromMember)) {
            Optional<KeptReceipt> rival = of(toMember, moving.itemId);
            if (rival.isEmpty()) {
                moving.memberId = toMember;
                continue;
            }
            KeptReceipt kept = rival.get();
            if (kept.answerDigest.equals(moving.answerDigest)
                    ? moving.receivedAt.isBefore(kept.receivedAt)
                    : moving.receivedAt.isAfter(kept.receivedAt)) {
                kept.answerDigest = moving.answerDigest;
                kept.receivedAt = moving.receivedAt;
            }
            moving.delete();
        }
    }

    private static Optional<KeptReceipt> of(Attempts.Request request) {
        return of(request.memberId(), request.itemId());
    }

    private static Optional<KeptReceipt> of(long memberId, long itemId) {
        return find("memberId = ?1 and itemId = ?2", memberId, itemId).firstResultOptional();
    }
}
