package dev.nerode.server.store;

import dev.nerode.server.background.BackgroundJobs;
import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** Keeps the embedded database's file small, and on the disk. H2 appends a chunk to it for each commit. */
@ApplicationScoped
public class H2Upkeep {
    private static final Duration PAUSE = Duration.ofMillis(200);
    /**
     * A chunk is not overwritten before this age, which must be well above the time that a write takes to reach the
     * disk.
     */
    private static final int RETENTION_MILLIS = 10_000;

    private static final int WANTED_FILL_PERCENT = 40;
    /** Commits wait for a round of compaction, so a round writes little while they keep coming. */
    private static final int BYTES_WHEN_BUSY = 192 << 10;
    /** A round passes over any chunk with more live bytes than it may write. */
    private static final int BYTES_WHEN_IDLE = 1 << 20;

    private final DataSource database;
    private long lastCommit;
    private long flushedWrites;

    H2Upkeep(DataSource database) {
        this.database = database;
    }

    void start(
            @Observes StartupEvent event, BackgroundJobs background, @PersistenceUnitExtension H2WriteLock writeLock) {
        if (!Database.isPostgresBuild()) {
            background.repeat("Flushing the database", PAUSE, () -> withStore(this::flush));
            // Compaction can save the store, as a commit does.
            background.repeat(
                    "Compacting the database",
                    PAUSE,
                    () -> withStore(store -> writeLock.betweenWriters(() -> compact(store))));
        }
    }

    /** The store is open only while a connection is. */
    void withStore(Consumer<MVStore> job) {
        try (Connection connection = database.getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                job.accept(session.getDatabase().getStore().getMvStore());
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Left to itself, the system writes half a minute's commits in one burst, and reads and commits wait behind it. */
    void flush(MVStore store) {
        long writes = store.getFileStore().getWriteCount();
        if (writes != flushedWrites) {
            store.sync();
            flushedWrites = writes;
            // A short retention is safe only once the store is being flushed.
            store.setRetentionTime(RETENTION_MILLIS);
        }
    }

    /**
     * A chunk is reused only when nothing in it is live. H2's own thread for this is off when commits are written at
     * once.
     */
    private void compact(MVStore store) {
        boolean idle = store.getCurrentVersion() == lastCommit;
        lastCommit = store.getCurrentVersion();
        store.compact(WANTED_FILL_PERCENT, idle ? BYTES_WHEN_IDLE : BYTES_WHEN_BUSY);
    }
}
