package dev.nerode.server.store;

import io.quarkus.arc.Arc;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.LockModeType;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The row locks that a transaction can take, in the order in which it must take them. Asking for one out of order fails
 * at once, so an order that could deadlock shows in the first test that runs it.
 */
public enum RowLock {
    /** Held while the set of administrators changes. */
    ADMINISTRATORS,
    /** Held while an account or a course link is made for a platform. */
    PLATFORM,
    /** Held while a course's people, library or assignments change. */
    COURSE,
    /** Held while marks change. Only the ledger takes it, and for more than one member only under the course's lock. */
    MEMBERS,
    /** An account's row, held while its drafts change, and while it is erased. */
    ACCOUNT;

    private record Held(RowLock lock, long key) {}

    /** Locks one row until the transaction ends. An entity that the transaction read earlier is not read again. */
    public <T> Optional<T> take(Class<T> entity, long id) {
        note(id);
        return Optional.ofNullable(Panache.getEntityManager().find(entity, id, LockModeType.PESSIMISTIC_WRITE));
    }

    /** Locks every row that the query finds. */
    public <T> List<T> take(PanacheQuery<T> rows) {
        note(0);
        return rows.withLock(LockModeType.PESSIMISTIC_WRITE).list();
    }

    /** Fails unless this transaction holds such a lock. */
    public void require() {
        if (held().stream().noneMatch(held -> held.lock() == this)) {
            throw new IllegalStateException("This change needs the lock " + this);
        }
    }

    private void note(long key) {
        Set<Held> held = held();
        if (held.add(new Held(this, key))
                && held.stream().anyMatch(other -> other.lock().compareTo(this) > 0)) {
            throw new IllegalStateException("The lock " + this + " was asked for out of order, among " + held);
        }
    }

    @SuppressWarnings("unchecked")
    private static Set<Held> held() {
        TransactionSynchronizationRegistry transaction = Arc.requireContainer()
                .instance(TransactionSynchronizationRegistry.class)
                .get();
        if (transaction.getResource(RowLock.class) == null) {
            transaction.putResource(RowLock.class, new HashSet<Held>());
        }
        return (Set<Held>) transaction.getResource(RowLock.class);
    }
}
