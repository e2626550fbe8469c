package dev.nerode.server.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class VersionUpgradeTest {
    @Test
    void earlierVersionsAreCountedAlongTheirItemsRegrades() throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = database.createStatement()) {
            sql.execute("""
                    create table assignment (id bigint);
                    create table mark (id bigint);
                    create table submission (id bigint primary key);
                    create table exercise_version (id) as values 10, 11, 12, 13, 14, 15;
                    create table regrade (item_id, version_id) as values (1, 12), (1, 14), (2, 14), (3, 15);
                    runscript from 'migrations/V18__regrade_requests.sql'""");
            try (ResultSet row =
                    sql.executeQuery("select listagg(ordinal, ' ') within group (order by id) from exercise_version")) {
                assertThat(row.next()).isTrue();
                assertThat(row.getString(1)).isEqualTo("1 1 2 1 3 2");
            }
        }
    }
}
