package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.nerode.server.store.DatabaseFailures.Kind;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalPropertiesReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PostgreSQL's own failures are brought about in {@code PostgresTimeoutsIT}. */
class DatabaseFailuresTest {
    private static AgroalDataSource poolOfTwo(String settings) throws SQLException {
        return AgroalDataSource.from(new AgroalPropertiesReader()
                .readProperties(Map.of(
                        "jdbcUrl", "jdbc:h2:mem:" + UUID.randomUUID() + settings,
                        "providerClassName", "org.h2.Driver",
                        "maxSize", "2",
                        "acquisitionTimeout", "PT2S")));
    }

    @ParameterizedTest
    @CsvSource({
        "08006, OUTAGE",
        "57P01, OUTAGE",
        "53100, OUT_OF_RESOURCES",
        "55P03, LOCK_TIMEOUT",
        "57014, STATEMENT_TIMEOUT",
        "22021,",
        "40P01,",
        ","
    })
    void aStateSaysWhatHappened(String state, Kind kind) {
        assertThat(DatabaseFailures.kindOf(new IllegalStateException(new SQLException("Failed", state)))
                        .orElse(null))
                .isEqualTo(kind);
    }

    @Test
    void aLockTimeoutAndAFullPoolAreNoOutageAndHideNoFault() throws SQLException {
        try (AgroalDataSource pool = poolOfTwo(";LOCK_TIMEOUT=50");
                Connection holder = pool.getConnection();
                Connection waiter = pool.getConnection()) {
            DatabaseFailures failures = new DatabaseFailures(pool);
            holder.createStatement().execute("create table t (n int); insert into t values (1)");
            holder.setAutoCommit(false);
            holder.createStatement().execute("update t set n = 2");
            assertThat(failures.diagnose(
                            catchThrowable(() -> waiter.createStatement().execute("update t set n = 3"))))
                    .contains(Kind.LOCK_TIMEOUT);
            assertThat(failures.diagnose(catchThrowable(pool::getConnection))).contains(Kind.POOL_EXHAUSTED);
            assertThat(failures.diagnose(new NullPointerException())).isEmpty();
        }
    }

    @Test
    void aClosedConnectionIsNoOutageWhileTheDatabaseAnswers() throws SQLException {
        try (AgroalDataSource pool = poolOfTwo("")) {
            Connection closed = pool.getConnection();
            closed.close();
            assertThat(new DatabaseFailures(pool).diagnose(catchThrowable(closed::createStatement)))
                    .contains(Kind.CONNECTION_CLOSED);
        }
    }

    @Test
    void anOutageThatOnlyTheProbeFindsKeepsBothCauses() throws SQLException {
        try (AgroalDataSource pool = poolOfTwo(";IFEXISTS=TRUE")) {
            Exception failure = new IllegalStateException("The transaction is not active");
            assertThat(new DatabaseFailures(pool).diagnose(failure)).contains(Kind.OUTAGE);
            assertThat(failure.getSuppressed()).singleElement().asString().contains("not found");
        }
    }
}
