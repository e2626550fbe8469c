package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Opens H2's file as kills under load would leave it. A copy costs far less than a restart, so it can try many. */
@EnabledOnOs(OS.LINUX)
class H2RecoveryIT {
    private static final String FILE = "nerode-data/nerode.mv.db";
    private static final int STUDENTS = 200;

    /** The file grows with each answer, so a long run starts afresh after this many copies. */
    private static final int COPIES_A_SERVER = 50;

    private static final String FAULTS = """
            select 'The marks do not count the answers.'
            where (select coalesce(sum(attempts_used), 0) from mark) <> (select count(credit) from submission)
            union select 'An index lacks a row, or has one too many.'
            where (select count(*) from submission) <> (select count(*) from submission where member_id > 0)
                or (select count(*) from mark) <> (select count(*) from mark where member_id > 0)
            union select 'The next id of ' || table_name || ' is taken.' from information_schema.columns
            where table_name = 'submission' and identity_base <= (select max(id) from submission)
                or table_name = 'mark' and identity_base <= (select max(id) from mark)""";

    @Test
    void aKillAtAnyMomentLeavesOnlyWholeTransactions(@TempDir Path root) throws Exception {
        Path copy = root.resolve("copy");
        Files.createDirectories(copy.resolve(FILE).getParent());
        List<String> faults = new ArrayList<>();
        for (int server = 0; server < Integer.getInteger("servers", 1); server++) {
            Path folder = Files.createDirectory(root.resolve("server" + server));
            new SeededCourse(folder, STUDENTS, Homework.EXERCISES, null).close();
            try (RunningJar nerode = new RunningJar(folder);
                    Crowd crowd = new Crowd(STUDENTS, nerode.address())) {
                crowd.awaitMore(1);
                for (int i = 0; i < COPIES_A_SERVER; i++) {
                    Thread.sleep(10);
                    long acknowledged = crowd.acknowledged.size();
                    nerode.copyWhileSuspended(folder.resolve(FILE), copy.resolve(FILE));
                    faults.addAll(faultsIn(copy, acknowledged));
                }
                assertThat(nerode.output()).doesNotContain("ERROR");
            }
        }
        assertThat(faults).isEmpty();
    }

    private static List<String> faultsIn(Path folder, long acknowledged) throws SQLException {
        List<String> faults = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(RunningJar.h2Url(folder) + ";MAX_COMPACT_TIME=0");
                Statement query = connection.createStatement();
                ResultSet rows = query.executeQuery(FAULTS + " union select 'An acknowledged answer is missing.'"
                        + " where (select count(*) from submission) < " + acknowledged)) {
            while (rows.next()) {
                faults.add(rows.getString(1));
            }
        }
        return faults;
    }
}
