package dev.nerode.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2UpkeepTest {
    @TempDir
    Path folder;

    @Test
    void aCommitIsForcedToTheDiskAndAnIdleDiskIsLeftAlone() throws Exception {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:file:" + folder.resolve("nerode") + ";WRITE_DELAY=0");
        H2Upkeep upkeep = new H2Upkeep(database);
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create table answer (text varchar)");
            assertThat(forcedBy(upkeep)).isEqualTo(1);
            assertThat(forcedBy(upkeep)).isZero();
            statement.execute("insert into answer values ('a*')");
            assertThat(forcedBy(upkeep)).isEqualTo(1);
        }
    }

    private long forcedBy(H2Upkeep upkeep) throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            upkeep.withStore(upkeep::flush);
            recording.stop();
            recording.dump(events);
        }
        return RecordingFile.readAllEvents(events).stream()
                .filter(event -> String.valueOf(event.getString("path")).endsWith("nerode.mv.db"))
                .count();
    }
}
