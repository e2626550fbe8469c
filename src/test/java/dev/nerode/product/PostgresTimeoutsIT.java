package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The limits are shortened in the URL, as an operator would. {@code PostgresTimeoutsTest} has the defaults. */
@Tag("postgres")
@Timeout(600)
class PostgresTimeoutsIT {
    private static final String SHORT = "&socketTimeout=5&options=-c%20lock_timeout=1s%20-c%20statement_timeout=3s";
    private static final int PORT = URI.create(System.getenv()
                    .getOrDefault("NERODE_TEST_DATABASE_URL", "jdbc:none")
                    .substring("jdbc:".length()))
            .getPort();

    @TempDir
    Path folder;

    private ProcessBuilder through(Relay relay, String parameters, Object... args) {
        ProcessBuilder command = RunningJar.command(folder, args);
        command.environment()
                .compute(
                        "NERODE_DATABASE_URL",
                        (name, url) -> url.replace(":" + PORT + "/", ":" + relay.port() + "/") + parameters);
        return command;
    }

    private static Reply refused(Visitor student, Reply page, String why) {
        Reply reply = student.submit(page, "form.answer", "tab", "regex", "regex", "(a+b)*abb");
        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.text()).contains(why, "(a+b)*abb");
        return reply;
    }

    @Test
    void eachWaitEndsAndThePageAndTheLogSayWhy() throws Exception {
        new SeededCourse(folder, 1, Homework.EXERCISES, null).close();
        try (Relay relay = new Relay(PORT);
                RunningJar nerode = new RunningJar(through(relay, SHORT, "serve", "--port", 0));
                Connection other = RunningJar.connect(folder);
                Statement statement = other.createStatement()) {
            Visitor student = SeededCourse.visitor(nerode, 2);
            Reply page = student.get(nerode.address() + SeededCourse.path(2));

            statement.execute("begin; select * from member for update");
            refused(student, page, "Another change is under way");
            refused(student, page, "Another change is under way");
            statement.execute("rollback");
            assertThat(nerode.output()).containsOnlyOnce("waited too long").contains("due to lock timeout");

            statement.execute("create function slow() returns trigger language plpgsql"
                    + " as 'begin perform pg_sleep(60); return new; end';"
                    + " create trigger slow before insert on submission for each row execute function slow()");
            refused(student, page, "The database took too long");
            statement.execute("drop trigger slow on submission");
            assertThat(nerode.output()).contains("due to statement timeout").doesNotContain("unavailable");

            relay.silent = true;
            Reply failed = refused(student, page, "The database is unavailable");
            assertThat(nerode.output()).contains("The database is unavailable", "SocketTimeoutException");
            relay.silent = false;
            RegradeIT.await(student, page.uri().toString(), reply -> reply.status() == 200);
            assertThat(student.submit(failed, "form.again").text("#verdict")).contains("Correct");
        }
        assertThat(SeededCourse.count(folder, "select count(*) from submission"))
                .isOne();
    }

    @Test
    void aStartGivesUpOnADatabaseThatNeverAnswers() throws Exception {
        try (Relay relay = new Relay(PORT)) {
            relay.silent = true;
            assertThat(RunningJar.run(2, through(relay, "&sslmode=disable", "serve", "--port", 0)))
                    .hasLineCount(1)
                    .contains("PostgreSQL cannot be reached", "timed out");
        }
    }
}
