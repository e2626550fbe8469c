package dev.nerode.server.store;

import dev.nerode.server.background.FailureLog;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/** Tells a failure that is the database's, and may pass, from a fault in Nerode. */
@ApplicationScoped
public class DatabaseFailures {
    private static final Logger LOG = Logger.getLogger(DatabaseFailures.class);
    private static final int PROBE_SECONDS = 2;

    /** In order of precedence, since one failure often brings on another, such as a rollback that fails too. */
    public enum Kind {
        OUTAGE("The database is unavailable", "Nerode cannot reach its database just now."),
        OUT_OF_RESOURCES("The database is unavailable", "It has run out of disk space, memory or connections."),
        LOCK_TIMEOUT("Another change is under way", "This request waited too long for a lock on the same data."),
        STATEMENT_TIMEOUT("The database took too long", "A query ran past its time limit and was cancelled."),
        POOL_EXHAUSTED("The server is busy", "All of its connections to the database are in use."),
        CONNECTION_CLOSED("The request was cut short", "Its connection to the database was closed.");

        private final String title;
        private final String detail;

        Kind(String title, String detail) {
            this.title = title;
            this.detail = detail;
        }

        public String title() {
            return title;
        }

        public String detail() {
            return detail;
        }
    }

    private final DataSource database;
    private final FailureLog log = new FailureLog(LOG::warn);

    DatabaseFailures(DataSource database) {
        this.database = database;
    }

    /** Logs a failure that is the database's, with its causes. Any other gives empty, and is the caller's to log. */
    public Optional<Kind> diagnose(Throwable failure) {
        Optional<Kind> kind = kindOf(failure);
        if (kind.isEmpty() || kind.get() == Kind.CONNECTION_CLOSED) {
            // A failure's causes do not always lead to the lost connection, so the database itself is asked.
            Optional<SQLException> outage = probe();
            if (outage.isPresent()) {
                failure.addSuppressed(outage.get());
                kind = Optional.of(Kind.OUTAGE);
            }
        }
        kind.ifPresent(found -> log.write(found.title + ". " + found.detail, failure));
        return kind;
    }

    /** Why the database does not answer. A full pool says nothing about that. */
    private Optional<SQLException> probe() {
        try (Connection connection = database.getConnection()) {
            return connection.isValid(PROBE_SECONDS)
                    ? Optional.empty()
                    : Optional.of(new SQLException("The database did not answer a check of its connection."));
        } catch (SQLException e) {
            return kindOf(e).equals(Optional.of(Kind.POOL_EXHAUSTED)) ? Optional.empty() : Optional.of(e);
        }
    }

    static Optional<Kind> kindOf(Throwable failure) {
        return FailureLog.causes(failure).stream()
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .flatMap(cause -> (cause.getSQLState() == null
                                ? ofPoolMessage(Objects.toString(cause.getMessage(), ""))
                                : ofState(cause.getSQLState()))
                        .stream())
                .min(Comparator.naturalOrder());
    }

    /** HYT00 and 90098 are H2's states for a lock time-out and a closed database. The others are PostgreSQL's. */
    private static Optional<Kind> ofState(String state) {
        if (state.startsWith("08") || state.startsWith("57P") || state.equals("90098")) {
            return Optional.of(Kind.OUTAGE);
        }
        return switch (state) {
            case "55P03", "HYT00" -> Optional.of(Kind.LOCK_TIMEOUT);
            case "57014" -> Optional.of(Kind.STATEMENT_TIMEOUT);
            default -> state.startsWith("53") ? Optional.of(Kind.OUT_OF_RESOURCES) : Optional.empty();
        };
    }

    /** The exceptions of Agroal, the connection pool, have no state and differ only in their words. */
    private static Optional<Kind> ofPoolMessage(String message) {
        if (message.contains("waiting for new connection")) {
            return Optional.of(Kind.OUTAGE);
        }
        if (message.contains("acquisition timeout")) {
            return Optional.of(Kind.POOL_EXHAUSTED);
        }
        return message.contains("is closed") ? Optional.of(Kind.CONNECTION_CLOSED) : Optional.empty();
    }
}
