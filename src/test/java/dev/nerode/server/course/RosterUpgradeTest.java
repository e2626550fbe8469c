package dev.nerode.server.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

class RosterUpgradeTest {
    @Test
    void onlyThoseWithEvidenceAreOnTheRosterAndNobodyIsFlagged() throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = database.createStatement()) {
            for (String earlier : List.of("V2__accounts", "V3__courses", "V6__lti", "V12__merged_members")) {
                sql.execute("runscript from 'migrations/" + earlier + ".sql'");
            }
            sql.execute("""
                    set referential_integrity false;
                    insert into course values (1, 'Theory', '', 'UTC', null, false);
                    insert into member
                    select id, 1, account, 'STUDENT', name, '', '', number, '', '', null, false, false, merged from (values
                        (1, null, 'free', '', null), (2, 2, 'numbered', '007', null), (3, 3, 'unknown', '', null),
                        (4, 4, 'lms', '', null), (5, 5, 'merged', '', null), (6, null, 'its place', '', 5)
                    ) as people (id, account, name, number, merged);
                    insert into lms_member values (1, 1, 4);
                    runscript from 'migrations/V13__roster.sql'""");
            try (ResultSet row = sql.executeQuery(
                    "select (select listagg(name) from member where not on_roster), has_roster or roster_only from course")) {
                assertThat(row.next()).isTrue();
                assertThat(row.getString(1)).isEqualTo("unknown");
                assertThat(row.getBoolean(2)).isFalse();
            }
        }
    }
}
