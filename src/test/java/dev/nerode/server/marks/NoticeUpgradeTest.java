package dev.nerode.server.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class NoticeUpgradeTest {
    @Test
    void anEarlierCommentIsTiedToItsMembersAnswer() throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = database.createStatement()) {
            sql.execute("""
                    runscript from 'migrations/V1__practice.sql';
                    runscript from 'migrations/V2__accounts.sql';
                    create table submission (id, member_id, item_id, mistake) as
                        values (1, 1, 1, 'm'), (2, 1, 1, 'm'), (3, 1, 1, 'other'), (4, 2, 1, 'm');
                    create table mistake_note (item_id, mistake, remark) as values (1, 'm', 'Nearly');
                    create table notice (id, member_id, item_id, message) as values
                        (1, 1, 1, 'Staff commented on one of your answers: Nearly'),
                        (2, 1, 1, 'Staff commented on one of your answers: Taken back'),
                        (3, 1, 1, 'This exercise was corrected');
                    runscript from 'migrations/V15__account_work.sql'""");
            try (ResultSet row = sql.executeQuery(
                    "select listagg(coalesce(submission_id, 0), ' ') within group (order by id) from notice")) {
                assertThat(row.next()).isTrue();
                assertThat(row.getString(1)).isEqualTo("2 0 0");
            }
        }
    }
}
