package dev.nerode.server.privacy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.sql.DataSource;

/** Reads the database by its own catalogue, so that a test sees every table, also one that is added later. */
record Tables(DataSource database) {
    /** A column of {@code table} that refers to the id of {@code parent}. */
    record Reference(String table, String column, String parent) {}

    private interface Query<T> {
        T on(Connection connection) throws SQLException;
    }

    private <T> T ask(Query<T> query) {
        try (Connection connection = database.getConnection()) {
            return query.on(connection);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    List<String> names() {
        return ask(connection -> {
            List<String> names = new ArrayList<>();
            try (ResultSet table = connection
                    .getMetaData()
                    .getTables(null, connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
                while (table.next()) {
                    names.add(table.getString("TABLE_NAME"));
                }
            }
            names.removeIf(name -> name.toLowerCase(Locale.ROOT).startsWith("flyway"));
            return names;
        });
    }

    List<Reference> references() {
        List<String> names = names();
        return ask(connection -> {
            List<Reference> references = new ArrayList<>();
            for (String table : names) {
                try (ResultSet key = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
                    while (key.next()) {
                        // The one key of two columns leads to a mark, whose member and item it repeats.
                        String column = lower(key.getString("FKCOLUMN_NAME"));
                        String parent = lower(key.getString("PKTABLE_NAME"));
                        references.add(new Reference(
                                lower(table), column, parent.equals("mark") ? column.replace("_id", "") : parent));
                    }
                }
            }
            return references;
        });
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /**
     * How many rows each table has that refer to that row, directly or through others. It lists every table that could,
     * so a 0 shows what a test has not filled.
     */
    Map<String, Long> dependants(String table, long id, Set<String> exceptThrough) {
        Map<String, Long> counts = new TreeMap<>();
        follow(
                table,
                "id = " + id,
                references().stream()
                        .filter(reference -> !exceptThrough.contains(reference.column()))
                        .toList(),
                counts);
        return counts;
    }

    private void follow(String parent, String rows, List<Reference> references, Map<String, Long> counts) {
        for (Reference reference : references) {
            if (reference.parent().equals(parent)) {
                String own = reference.column() + " in (select id from " + parent + " where " + rows + ")";
                counts.merge(
                        reference.table(),
                        number("select count(*) from " + reference.table() + " where " + own),
                        Math::max);
                follow(reference.table(), own, references, counts);
            }
        }
    }

    /** Each table and column in which a value has one of these texts. */
    Set<String> holding(String... texts) {
        List<String> names = names();
        return ask(connection -> {
            Set<String> found = new TreeSet<>();
            for (String table : names) {
                try (Statement query = connection.createStatement();
                        ResultSet row = query.executeQuery("select * from " + table)) {
                    while (row.next()) {
                        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                            String value = lower(Objects.toString(row.getString(column), ""));
                            if (Arrays.stream(texts).map(Tables::lower).anyMatch(value::contains)) {
                                found.add(lower(table + "." + row.getMetaData().getColumnName(column)));
                            }
                        }
                    }
                }
            }
            return found;
        });
    }

    long number(String select) {
        return ask(connection -> {
            try (Statement query = connection.createStatement();
                    ResultSet row = query.executeQuery(select)) {
                row.next();
                return row.getLong(1);
            }
        });
    }

    void execute(String statement, Object... values) {
        ask(connection -> {
            try (Statement sql = connection.createStatement()) {
                return sql.execute(String.format(Locale.ROOT, statement, values));
            }
        });
    }
}
