package dev.nerode.server;

import dev.nerode.server.background.Background;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * H2 appends a chunk for each commit, and reuses one only when nothing in it is live. Its own thread for gathering the
 * live pages is off when commits are written at once, so without this the file would grow by tens of kilobytes an answer.
 */
@ApplicationScoped
public class Compaction {
    private static final int WANTED_FILL_PERCENT = 40;
    /** Commits wait for a round, so it is short while they keep coming. */
    private static final int BYTES_WHEN_BUSY = 192 << 10;
    /** A round passes over any chunk with more live bytes than it may write. */
    private static final int BYTES_WHEN_IDLE = 1 << 20;

    private final DataSource database;
    private long lastCommit;

    Compaction(DataSource database) {
        this.database = database;
    }

    void start(@Observes StartupEvent event, Background background) {
        if (!Database.isPostgresBuild()) {
            background.repeat("Compacting the database", Duration.ofMillis(200), this::gather);
        }
    }

    private void gather() {
        try (Connection connection = database.getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                MVStore store = session.getDatabase().getStore().getMvStore();
                boolean idle = store.getCurrentVersion() == lastCommit;
                lastCommit = store.getCurrentVersion();
                store.compact(WANTED_FILL_PERCENT, idle ? BYTES_WHEN_IDLE : BYTES_WHEN_BUSY);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
