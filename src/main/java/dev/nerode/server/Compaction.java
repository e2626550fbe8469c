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

/**
 * H2 appends a chunk for each commit, and reuses one only when nothing in it is live. Its own thread for gathering the
 * live pages is off when commits are written at once, so without this the file would grow by tens of kilobytes an answer.
 */
@ApplicationScoped
public class Compaction {
    private static final int WANTED_FILL_PERCENT = 40;
    private static final int BYTES_A_ROUND = 1 << 20;

    private final DataSource database;

    Compaction(DataSource database) {
        this.database = database;
    }

    void start(@Observes StartupEvent event, Background background) {
        if (!Database.isPostgresBuild()) {
            background.repeat("Compacting the database", Duration.ofSeconds(1), this::gather);
        }
    }

    private void gather() {
        try (Connection connection = database.getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()) {
                session.getDatabase().getStore().getMvStore().compact(WANTED_FILL_PERCENT, BYTES_A_ROUND);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
