package dev.nerode.server.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;

/** The one row by which all nodes keep one pace. Each method needs a transaction. */
@Entity
public class MailPace extends PanacheEntityBase {
    private static final long ONLY = 1;

    @Id
    public long id = ONLY;

    /** No node begins to send before this time. */
    public Instant nextAt = Instant.EPOCH;

    static boolean exists() {
        return count() > 0;
    }

    static Instant nextTurn() {
        return MailPace.<MailPace>findById(ONLY).nextAt;
    }

    /** Takes the next turn to send, if it has come. */
    static boolean takeTurn(Duration gap) {
        Instant now = Instant.now();
        return update("nextAt = ?1 where nextAt <= ?2", now.plus(gap), now) > 0;
    }

    static void pause(Duration time) {
        update("nextAt = ?1 where nextAt < ?1", Instant.now().plus(time));
    }

    /**
     * Makes other requests for mail wait until this transaction ends, so that parallel ones cannot all slip under a
     * limit. Take it after any {@code RowLock}.
     */
    static void lock() {
        update("nextAt = nextAt");
    }
}
