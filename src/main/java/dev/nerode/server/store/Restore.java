package dev.nerode.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** Fills an empty database from a {@link Backup}, at the backup's own schema, and then migrates it like any other. */
public final class Restore {
    private static final int BATCH_CHARACTERS = 1 << 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ZipFile zip;
    private final Connection connection;

    private record Column(String name, int type) {}

    private Restore(ZipFile zip, Connection connection) {
        this.zip = zip;
        this.connection = connection;
    }

    /** Returns the number of rows. A failure leaves the database empty again. */
    public static long read(Path data, Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StartupException(
                    "There is no file " + file + ". Name the zip archive that `nerode backup` wrote.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode manifest = JSON.readTree(zip.getInputStream(entry(zip, Backup.MANIFEST)));
            int version = manifest.path("schema").asInt();
            Schema.requireKnown("backup", version);
            if (version < 1 || manifest.path("format").asInt() != Backup.FORMAT) {
                throw new IOException("This release does not know its format.");
            }
            try (Database database = Database.open(data);
                    Connection connection = database.connectForLongWork()) {
                if (!Schema.allTables(connection).isEmpty()) {
                    throw new StartupException(
                            "This database is not empty, so nothing was restored. Restore into a new database or data folder, before the first start.");
                }
                return new Restore(zip, connection).fill(database, version, manifest);
            }
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new StartupException(file + " cannot be read as a Nerode backup, so nothing was restored. "
                    + StartupException.rootCause(e));
        } catch (SQLException | FlywayException e) {
            throw new StartupException("Nothing was restored. " + StartupException.rootCause(e));
        }
    }

    /** Finds the entry in any folder, since a backup that was unpacked and zipped again usually gains one. */
    private static ZipEntry entry(ZipFile zip, String name) throws IOException {
        List<? extends ZipEntry> found = zip.stream()
                .filter(entry -> ("/" + entry.getName()).endsWith("/" + name))
                .toList();
        if (found.size() > 1) {
            throw new IOException("It holds more than one " + name + ".");
        }
        return found.stream().findFirst().orElseThrow(() -> new IOException("It lacks " + name + "."));
    }

    private long fill(Database database, int version, JsonNode manifest) throws IOException, SQLException {
        try {
            Schema.migrate(database, version);
            // Without its history, a database that was cut off halfway is one that the server refuses to start on.
            execute("alter table " + Schema.HISTORY + " rename to unfinished_restore");
            long all = 0;
            for (String table : Schema.tables(connection)) {
                if (!table.equals("unfinished_restore")) {
                    long rows = fillTable(table);
                    if (rows != manifest.path("rows").path(table).asLong(-1)) {
                        throw new IOException("Rows of " + table + " are missing.");
                    }
                    all += rows;
                }
            }
            Map<String, Long> nextIds = new HashMap<>();
            manifest.path(Backup.NEXT_IDS)
                    .properties()
                    .forEach(next -> nextIds.put(next.getKey(), next.getValue().asLong()));
            Identities.skipUsed(connection, nextIds);
            execute("alter table unfinished_restore rename to " + Schema.HISTORY);
            Schema.migrate(database, Schema.latestVersion());
            // The server that was backed up has probably sent these since.
            execute("update outgoing_mail set status = 'FAILED', problem = 'It was waiting when a backup was made.'"
                    + " where status = 'WAITING'");
            return all;
        } catch (IOException | SQLException | RuntimeException | Error failure) {
            dropEverything(failure);
            throw failure;
        }
    }

    /** If the connection is lost this fails too, and the operator must hear of both failures. */
    private void dropEverything(Throwable cause) {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
                connection.setAutoCommit(true);
            }
            for (String table : Schema.allTables(connection)) {
                execute("drop table " + table + " cascade");
            }
        } catch (SQLException e) {
            throw new StartupException("The restore failed. " + StartupException.rootCause(cause)
                    + " Empty the database before you try again, since that failed too. "
                    + StartupException.rootCause(e));
        }
    }

    /** The names of tables and columns come from the database, never from the file. */
    private long fillTable(String table) throws IOException, SQLException {
        List<Column> columns = columns(table);
        ZipEntry entry = entry(zip, table + ".jsonl");
        long count = 0;
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
                PreparedStatement insert = connection.prepareStatement(
                        "insert into " + table + " values (?" + ", ?".repeat(columns.size() - 1) + ")")) {
            int pending = 0;
            connection.setAutoCommit(false);
            for (String line = lines.readLine(); line != null; line = lines.readLine(), count++) {
                JsonNode row = JSON.readTree(line);
                for (int i = 0; i < columns.size(); i++) {
                    insert.setObject(
                            i + 1,
                            value(
                                    row.required(columns.get(i).name()),
                                    columns.get(i).type()));
                }
                insert.addBatch();
                pending += line.length();
                if (pending > BATCH_CHARACTERS) {
                    insert.executeBatch();
                    connection.commit();
                    pending = 0;
                }
            }
            insert.executeBatch();
            connection.commit();
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " is damaged.");
            }
        }
        connection.setAutoCommit(true);
        return count;
    }

    private List<Column> columns(String table) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet none = query.executeQuery("select * from " + table + " where false")) {
            ResultSetMetaData about = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= about.getColumnCount(); i++) {
                columns.add(new Column(about.getColumnName(i), about.getColumnType(i)));
            }
            return columns;
        }
    }

    private static @Nullable Object value(JsonNode cell, int type) {
        if (cell.isNull()) {
            return null;
        }
        return switch (type) {
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(cell.asText());
            case Types.BIT, Types.BOOLEAN -> cell.asBoolean();
            case Types.INTEGER, Types.BIGINT -> Long.valueOf(cell.asText());
            case Types.NUMERIC, Types.DECIMAL -> new BigDecimal(cell.asText());
            // The first release stored in H2 what PostgreSQL refuses.
            default -> StorableText.of(cell.asText());
        };
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
