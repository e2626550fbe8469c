package dev.nerode.server.store;

import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jboss.logging.Logger;

/**
 * Bounds each wait for PostgreSQL, which by itself waits for ever. A value of the operator's own always wins.
 * Migrations, backups and restores take as long as their data needs, so they get only the limits on connecting.
 */
@Singleton
public class PostgresTimeouts implements AgroalPoolInterceptor, FlywayConfigurationCustomizer {
    private static final Logger LOG = Logger.getLogger(PostgresTimeouts.class);

    private static final String CONNECTING = "connectTimeout=5&loginTimeout=10&tcpKeepAlive=true";

    /**
     * These are set by a query, since PgBouncer refuses them as options of the URL. The lock's limit is that of H2.
     * The last one frees the locks of a node that has vanished, and is as long as Nerode's longest transaction.
     */
    private static final String SESSION_LIMITS = """
            select set_config(name, wanted, false)
            from pg_settings join (values
                ('lock_timeout', '20s'),
                ('statement_timeout', '30s'),
                ('idle_in_transaction_session_timeout', '10min')) as limits (name, wanted) using (name)
            where source = 'default'""";

    /** Above the statement's limit, so that a server which still answers can say what took too long. */
    private static final int SOCKET_MILLIS = 40_000;

    /** The pool checks an idle connection before it lends it, and may have to try every one that it has. */
    private static final int IDLE_CHECK_MILLIS = 2000;

    private final boolean postgres = Database.isPostgresBuild();

    /** The same for all of the pool's connections: the URL's, or else that in application.properties. */
    private volatile int socketMillis;

    /** The driver takes the last of two values, so the operator's parameters come after ours. */
    static String withConnectTimeouts(String url) {
        int query = url.indexOf('?');
        return query < 0
                ? url + "?" + CONNECTING
                : url.substring(0, query + 1) + CONNECTING + "&" + url.substring(query + 1);
    }

    /** For a connection that is not the pool's. */
    static void limit(Connection connection) throws SQLException {
        if (!connection.getMetaData().getURL().matches(".*[?&]socketTimeout=.*")) {
            connection.setNetworkTimeout(Runnable::run, SOCKET_MILLIS);
        }
        limitSession(connection);
    }

    private static void limitSession(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(SESSION_LIMITS);
        }
    }

    @Override
    public void onConnectionCreate(Connection connection) {
        if (postgres) {
            try {
                socketMillis = connection.getNetworkTimeout();
                limitSession(connection);
            } catch (SQLException e) {
                LOG.warn("A new connection has no lock or statement time-out. " + StartupException.rootCause(e));
            }
        }
    }

    @Override
    public void onConnectionAcquire(Connection connection) {
        setSocketTimeout(connection, socketMillis);
    }

    @Override
    public void onConnectionReturn(Connection connection) {
        setSocketTimeout(connection, IDLE_CHECK_MILLIS);
    }

    private void setSocketTimeout(Connection connection, int millis) {
        if (postgres) {
            try {
                connection.setNetworkTimeout(Runnable::run, millis);
            } catch (SQLException e) {
                // The connection is broken. Its next use or check fails too, and that failure is reported.
            }
        }
    }

    /** Migrations get connections outside the pool. A node waits for another's migration however long it takes. */
    @Override
    public void customize(FluentConfiguration flyway) {
        if (postgres) {
            Config config = ConfigProvider.getConfig();
            flyway.lockRetryCount(-1)
                    .dataSource(
                            config.getValue("quarkus.datasource.jdbc.url", String.class),
                            config.getOptionalValue("quarkus.datasource.username", String.class)
                                    .orElse(""),
                            config.getOptionalValue("quarkus.datasource.password", String.class)
                                    .orElse(""));
        }
    }
}
