package dev.nerode.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nerode.format.text.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the whole database, as of one instant, in a form that both kinds of database can restore. */
public final class Backup {
    static final String MANIFEST = "nerode-backup.json";
    /** The manifest's key for where each table's counter stood. The first release's backups lack it. */
    static final String NEXT_IDS = "nextIds";

    static final int FORMAT = 1;

    private static final JsonFactory JSON = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private Backup() {}

    /** Returns the number of rows. The file appears only once it is whole, and only its owner may read it. */
    public static long write(Path data, Path file) throws IOException {
        if (Files.exists(file)) {
            throw new StartupException(file + " exists already. Choose another name.");
        }
        try (Database database = Database.existing(data);
                Connection connection = database.connectForLongWork()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            if (Schema.versionOf(connection) == 0) {
                throw new StartupException("This database holds nothing of Nerode's.");
            }
            Path partial = Files.createTempFile(file.toAbsolutePath().resolveSibling(""), "nerode", ".partial");
            try {
                long rows = writeZip(connection, partial);
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(partial, file);
                return rows;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (SQLException e) {
            throw new StartupException("The database cannot be read. " + StartupException.rootCause(e));
        } catch (IOException e) {
            throw new IOException(
                    "The file " + file + " cannot be written (" + StartupException.rootCause(e)
                            + "). Check its folder, and the free space.",
                    e);
        }
    }

    private static long writeZip(Connection connection, Path file) throws IOException, SQLException {
        ObjectNode manifest = Json.object().put("format", FORMAT).put("schema", Schema.versionOf(connection));
        ObjectNode counts = manifest.putObject("rows");
        long all = 0;
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (String table : Schema.tables(connection)) {
                zip.putNextEntry(new ZipEntry(table + ".jsonl"));
                long count = writeTable(connection, table, zip);
                counts.put(table, count);
                all += count;
            }
            Identities.next(connection).forEach(manifest.putObject(NEXT_IDS)::put);
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(manifest.toPrettyString().getBytes(UTF_8));
        }
        return all;
    }

    private static long writeTable(Connection connection, String table, OutputStream out)
            throws IOException, SQLException {
        long count = 0;
        try (Statement query = connection.createStatement();
                JsonGenerator json = JSON.createGenerator(out)) {
            json.setRootValueSeparator(null);
            query.setFetchSize(100);
            try (ResultSet rows =
                    query.executeQuery("select * from " + query.enquoteIdentifier(table, true) + " order by 1")) {
                ResultSetMetaData columns = rows.getMetaData();
                for (; rows.next(); count++) {
                    json.writeStartObject();
                    for (int column = 1; column <= columns.getColumnCount(); column++) {
                        json.writeStringField(
                                columns.getColumnName(column), text(rows, column, columns.getColumnType(column)));
                    }
                    json.writeEndObject();
                    json.writeRaw('\n');
                }
            }
        }
        return count;
    }

    private static @Nullable String text(ResultSet row, int column, int type) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (type) {
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                row.getObject(column, OffsetDateTime.class).toInstant().toString();
            case Types.BIT, Types.BOOLEAN -> String.valueOf(row.getBoolean(column));
            default -> row.getString(column);
        };
    }
}
