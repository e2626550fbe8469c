package dev.nerode.server.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.TreeMap;

/**
 * The counters from which tables take their ids. An id lives on outside the database, in an LMS's link or a bookmark,
 * so a restored database must never give one out a second time.
 */
final class Identities {
    /**
     * A restore skips this many ids. They may have gone to rows that were made after the backup, or, if the backup does
     * not say where its counters stood, to rows that were deleted before it.
     */
    private static final long GAP = 1_000_000;

    private Identities() {}

    /** The next value of each table's counter. Counters ignore transactions, so it is above every id read before. */
    static Map<String, Long> next(Connection connection) throws SQLException {
        Map<String, Long> next = new TreeMap<>();
        for (Map.Entry<String, String> identity : columns(connection).entrySet()) {
            String table = identity.getKey();
            String query = Database.isPostgresBuild()
                    ? "select last_value + cast(is_called as integer) from "
                            + value(connection, "select pg_get_serial_sequence(?, ?)", table, identity.getValue())
                    : "select identity_base from information_schema.columns where table_schema = current_schema"
                            + " and is_identity = 'YES' and table_name = '" + table + "'";
            next.put(table, Long.valueOf(value(connection, query)));
        }
        return next;
    }

    /** Moves each counter well past its table's ids, and past the value that {@code recorded} has for it, if any. */
    static void skipUsed(Connection connection, Map<String, Long> recorded) throws SQLException {
        for (Map.Entry<String, String> identity : columns(connection).entrySet()) {
            String table = identity.getKey();
            String column = identity.getValue();
            long last = Long.parseLong(value(connection, "select coalesce(max(" + column + "), 0) from " + table));
            long next = Math.max(last + 1, recorded.getOrDefault(table, 0L)) + GAP;
            try (Statement statement = connection.createStatement()) {
                statement.execute("alter table " + table + " alter column " + column + " restart with " + next);
            }
        }
    }

    /** Each table that has an identity column, with that column's name. */
    private static Map<String, String> columns(Connection connection) throws SQLException {
        Map<String, String> columns = new TreeMap<>();
        try (Statement query = connection.createStatement();
                ResultSet rows = query.executeQuery("select table_name, column_name from information_schema.columns"
                        + " where table_schema = current_schema and is_identity = 'YES'")) {
            while (rows.next()) {
                columns.put(rows.getString(1), rows.getString(2));
            }
        }
        return columns;
    }

    private static String value(Connection connection, String sql, String... parameters) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                query.setString(i + 1, parameters[i]);
            }
            try (ResultSet row = query.executeQuery()) {
                row.next();
                return row.getString(1);
            }
        }
    }
}
