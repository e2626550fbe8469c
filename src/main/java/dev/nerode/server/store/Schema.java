package dev.nerode.server.store;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;

/** The tables and their migrations, for commands that do not start Quarkus. */
final class Schema {
    static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    static int latestVersion() {
        return migrations().stream()
                .mapToInt(file -> Integer.parseInt(file.getFilename().replaceFirst("^V(\\d+)__.*", "$1")))
                .max()
                .orElseThrow();
    }

    /** 0 for a database that was never migrated. */
    static int versionOf(Connection connection) throws SQLException {
        if (!allTables(connection).contains(HISTORY)) {
            return 0;
        }
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select max(cast(version as integer)) from " + HISTORY)) {
            return row.next() ? row.getInt(1) : 0;
        }
    }

    static void requireKnown(String what, int version) {
        if (version > latestVersion()) {
            throw new StartupException("This " + what + " is from a newer release of Nerode (schema " + version
                    + ", where this one knows " + latestVersion() + "). It was not changed. Use that release.");
        }
    }

    static Set<String> allTables(Connection connection) throws SQLException {
        Set<String> tables = new TreeSet<>();
        try (ResultSet rows = connection
                .getMetaData()
                .getTables(null, connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
            while (rows.next()) {
                // The schema's name is taken as a pattern, in which _ matches anything.
                if (rows.getString("TABLE_SCHEM").equals(connection.getSchema())) {
                    tables.add(rows.getString("TABLE_NAME"));
                }
            }
        }
        return tables;
    }

    /** Nerode's own tables, each after all that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : allTables(connection)) {
            addAfterItsParents(table, connection, ordered);
        }
        ordered.remove(HISTORY);
        return List.copyOf(ordered);
    }

    private static void addAfterItsParents(String table, Connection connection, Set<String> ordered)
            throws SQLException {
        if (ordered.contains(table)) {
            return;
        }
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
            while (keys.next()) {
                addAfterItsParents(keys.getString("PKTABLE_NAME"), connection, ordered);
            }
        }
        ordered.add(table);
    }

    static void migrate(Database database, int version) {
        List<LoadableResource> files = migrations();
        Flyway.configure()
                .dataSource(database.url, database.user.orElse(""), database.password.orElse(""))
                .target(String.valueOf(version))
                .javaMigrationClassProvider(List::of)
                .resourceProvider(new ResourceProvider() {
                    @Override
                    public @Nullable LoadableResource getResource(String name) {
                        return null;
                    }

                    @Override
                    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
                        return files.stream()
                                .filter(file -> file.getFilename().startsWith(prefix))
                                .toList();
                    }
                })
                .load()
                .migrate();
    }

    /** Quarkus replaces Flyway's own scanner with one that works only in a running server. */
    private static List<LoadableResource> migrations() {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(Schema.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
                Stream<Path> files = Files.list(jar.getPath("/migrations"))) {
            List<LoadableResource> found = new ArrayList<>();
            for (Path file : files.toList()) {
                found.add(new Migration(file.getFileName().toString(), Files.readString(file)));
            }
            return found;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The jar's migrations cannot be read", e);
        }
    }

    private static final class Migration extends LoadableResource {
        private final String name;
        private final String sql;

        Migration(String name, String sql) {
            this.name = name;
            this.sql = sql;
        }

        @Override
        public Reader read() {
            return new StringReader(sql);
        }

        @Override
        public String getAbsolutePath() {
            return "migrations/" + name;
        }

        @Override
        public String getAbsolutePathOnDisk() {
            return getAbsolutePath();
        }

        @Override
        public String getFilename() {
            return name;
        }

        @Override
        public String getRelativePath() {
            return getAbsolutePath();
        }
    }
}
