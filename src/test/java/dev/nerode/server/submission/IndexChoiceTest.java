package dev.nerode.server.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * H2 judges an index by a table's first rows, where each student may appear once. An answer must not then read their
 * whole term.
 */
class IndexChoiceTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 50, 100})
    void anAnswerReadsOnlyTheRowsOfItsItem(int percentDistinct, @TempDir Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("nerode") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
        Flyway.configure()
                .dataSource(url, "", "")
                .locations("filesystem:migrations")
                .load()
                .migrate();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (String table : List.of("mark", "submission")) {
                statement.execute("alter table " + table + " alter column member_id selectivity " + percentDistinct);
                statement.execute("alter table " + table + " alter column item_id selectivity 2");
            }
            for (String query : List.of(
                    "mark where member_id = 1 and item_id = 2",
                    "submission where member_id = 1 and item_id = 2 and once_key = 'k'",
                    "submission where member_id = 1 and item_id = 2 order by received_at, id")) {
                try (ResultSet plan = statement.executeQuery("explain select * from " + query)) {
                    plan.next();
                    assertThat(plan.getString(1).replaceFirst("(?s).*/\\*(.*)\\*/.*", "$1"))
                            .as(query)
                            .contains("member_id =", "item_id =");
                }
            }
        }
    }
}
