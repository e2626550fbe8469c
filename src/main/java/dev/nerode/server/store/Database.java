package dev.nerode.server.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;

/** The database that this build is for: embedded in a data folder, or a PostgreSQL server. */
public final class Database implements AutoCloseable {
    private static final String POSTGRES = "jdbc:postgresql:";

    public final String url;
    public final Optional<String> user =
            Environment.get("nerode.database.user").or(() -> Environment.get("quarkus.datasource.username"));
    public final Optional<String> password =
            Environment.get("nerode.database.password").or(() -> Environment.get("quarkus.datasource.password"));
    private final Optional<DataFolder> folder;

    private Database(String url, Optional<DataFolder> folder) {
        this.url = url;
        this.folder = folder;
    }

    static Optional<String> configuredUrl() {
        return Environment.get("nerode.database.url").or(() -> Environment.get("quarkus.datasource.jdbc.url"));
    }

    /** Like {@link #open}, but refuses a data folder that has no database yet. */
    public static Database existing(Path data) {
        if (!isPostgresBuild() && !DataFolder.holdsDatabase(data)) {
            throw new StartupException(
                    "There is no Nerode database in " + data.toAbsolutePath() + ". Name its folder with --data.");
        }
        return open(data);
    }

    /** Refuses a database from a newer release, before anything is written to it. */
    public static Database open(Path data) {
        Database database = locate(data);
        if (isPostgresBuild() || DataFolder.holdsDatabase(data)) {
            try (Connection connection =
                    isPostgresBuild() ? database.connect() : database.connect(";ACCESS_MODE_DATA=r")) {
                Schema.requireKnown("database", Schema.versionOf(connection));
            } catch (SQLException e) {
                throw new StartupException(
                        (isPostgresBuild() ? "PostgreSQL cannot be reached. " : "The database cannot be opened. ")
                                + StartupException.rootCause(e));
            }
        }
        return database;
    }

    private static Database locate(Path data) {
        Optional<String> url = configuredUrl();
        if (!isPostgresBuild()) {
            if (url.isPresent()) {
                throw new StartupException(
                        "This jar is built for the embedded H2 database, whose place --data sets. For"
                                + " PostgreSQL, use the jar from `mvn -Ppostgres package`; otherwise unset NERODE_DATABASE_URL.");
            }
            DataFolder folder = DataFolder.lock(data);
            return new Database(folder.databaseUrl(), Optional.of(folder));
        }
        return new Database(
                url.filter(given -> given.startsWith(POSTGRES))
                        .map(PostgresTimeouts::withConnectTimeouts)
                        .orElseThrow(
                                () -> new StartupException(
                                        "This jar is built for PostgreSQL: set NERODE_DATABASE_URL to " + POSTGRES
                                                + "//HOST/NAME. For the embedded H2 database, use the jar from `mvn package`.")),
                Optional.empty());
    }

    public static boolean isPostgresBuild() {
        try (InputStream in = Database.class.getResourceAsStream("/META-INF/nerode-build.properties")) {
            Properties build = new Properties();
            build.load(requireNonNull(in));
            return "postgresql".equals(build.getProperty("quarkus.datasource.db-kind"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For commands that do not start Quarkus. It has the same time-outs as the server's connections. */
    public Connection connect() throws SQLException {
        Connection connection = connectForLongWork();
        if (isPostgresBuild()) {
            try {
                PostgresTimeouts.limit(connection);
            } catch (SQLException e) {
                connection.close();
                throw e;
            }
        }
        return connection;
    }

    /** For a backup or a restore, whose statements take as long as the data needs. */
    Connection connectForLongWork() throws SQLException {
        return connect("");
    }

    private Connection connect(String settings) throws SQLException {
        return DriverManager.getConnection(url + settings, user.orElse(""), password.orElse(""));
    }

    @Override
    public void close() {
        folder.ifPresent(DataFolder::close);
    }
}
