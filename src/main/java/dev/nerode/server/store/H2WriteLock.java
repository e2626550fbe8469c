package dev.nerode.server.store;

import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jspecify.annotations.Nullable;

/**
 * Lets one transaction at a time write to H2, from its first change or row lock until its commit is in the file. A
 * plain read needs no turn.
 *
 * <p>At each commit H2 saves its tables and indexes one after another, without stopping other transactions. With two
 * writers, a kill can therefore leave an answer without its mark, or a row whose id H2 then gives out again.
 */
@Singleton
@PersistenceUnitExtension
public class H2WriteLock implements StatementInspector {
    private static final long serialVersionUID = 1L;

    /** The same as for a row's lock. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final boolean needed = !Database.isPostgresBuild();
    private final DataSource database;
    private final TransactionSynchronizationRegistry transaction;
    private final Duration patience;

    /** A semaphore, since a transaction that times out is ended by a thread other than its own. */
    private final Semaphore turn = new Semaphore(1, true);

    private volatile @Nullable Thread writer;

    @Inject
    H2WriteLock(DataSource database, TransactionSynchronizationRegistry transaction) {
        this(database, transaction, PATIENCE);
    }

    H2WriteLock(DataSource database, TransactionSynchronizationRegistry transaction, Duration patience) {
        this.patience = patience;
        this.database = database;
        this.transaction = transaction;
    }

    /** Hibernate calls this before each statement. A transaction within the writer's own shares its turn. */
    @Override
    public String inspect(String sql) {
        if (needed && writes(sql) && !Thread.currentThread().equals(writer)) {
            try {
                // The transaction keeps this connection. The writer must not wait for one that those behind it hold.
                database.getConnection().close();
                holdUntilCompletion();
            } catch (SQLException e) {
                throw new PersistenceException(e);
            }
        }
        return sql;
    }

    /** The caller must have its connection already. */
    void betweenWriters(Runnable job) {
        turn.acquireUninterruptibly();
        try {
            job.run();
        } finally {
            turn.release();
        }
    }

    private static boolean writes(String sql) {
        return !sql.regionMatches(true, 0, "select", 0, 6) || sql.contains(" for update");
    }

    /** HYT00 is H2's own state for a lock time-out. */
    private void holdUntilCompletion() throws SQLException {
        try {
            if (!turn.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new SQLTimeoutException("Another transaction kept writing for too long.", "HYT00");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SQLException(e);
        }
        writer = Thread.currentThread();
        try {
            transaction.registerInterposedSynchronization(new Synchronization() {
                @Override
                public void beforeCompletion() {}

                @Override
                public void afterCompletion(int status) {
                    release();
                }
            });
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    private void release() {
        writer = null;
        turn.release();
    }
}
