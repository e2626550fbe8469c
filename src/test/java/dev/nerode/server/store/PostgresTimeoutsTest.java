package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Which limits each kind of connection has. {@code PostgresTimeoutsIT} runs into them. */
@QuarkusTest
@EnabledIfEnvironmentVariable(named = "NERODE_TEST_DATABASE_URL", matches = "jdbc:postgresql:.*")
class PostgresTimeoutsTest {
    @Inject
    DataSource pool;

    @Inject
    Flyway flyway;

    private static String limits(Connection connection) throws SQLException {
        try (connection;
                Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(
                        "select current_setting('lock_timeout'), current_setting('statement_timeout')")) {
            row.next();
            return "lock %s, statement %s, socket %d"
                    .formatted(row.getString(1), row.getString(2), connection.getNetworkTimeout());
        }
    }

    private static String limitsOfACommand(String parameters) throws SQLException {
        Connection connection = DriverManager.getConnection(System.getenv("NERODE_TEST_DATABASE_URL") + parameters);
        PostgresTimeouts.limit(connection);
        return limits(connection);
    }

    @Test
    void thePoolAndCommandsHaveLimitsAndMigrationsHaveNone() throws SQLException {
        for (int loan = 0; loan < 3; loan++) {
            assertThat(limits(pool.getConnection())).isEqualTo("lock 20s, statement 30s, socket 40000");
        }
        assertThat(limitsOfACommand("")).isEqualTo("lock 20s, statement 30s, socket 40000");
        assertThat(limits(flyway.getConfiguration().getDataSource().getConnection()))
                .isEqualTo("lock 0, statement 0, socket 0");
    }

    @Test
    void theOperatorsValuesWinEvenIfTheyAreNone() throws SQLException {
        assertThat(limitsOfACommand("&socketTimeout=0&options=-c%20statement_timeout=0"))
                .isEqualTo("lock 20s, statement 0, socket 0");
        assertThat(limitsOfACommand("&socketTimeout=7&options=-c%20lock_timeout=3s"))
                .isEqualTo("lock 3s, statement 30s, socket 7000");
        String url = PostgresTimeouts.withConnectTimeouts("jdbc:postgresql://127.0.0.1/nerode?connectTimeout=77");
        assertThat(DriverManager.getDriver(url).getPropertyInfo(url, new Properties()))
                .extracting(property -> property.name + "=" + property.value)
                .contains("connectTimeout=77", "loginTimeout=10");
    }
}
