package dev.nerode.server.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ConnectException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FailureLogTest {
    private final List<String> entries = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private final FailureLog log = new FailureLog(entries::add, () -> now);

    private static Exception outage(String message) {
        return new IllegalStateException(new SQLException(message, "08001", new ConnectException("Refused")));
    }

    @Test
    void aFailureThatGoesOnGetsOneStackTraceAndThenALineAMinute() {
        for (int second = 0; second <= 120; second++) {
            now = Instant.EPOCH.plusSeconds(second);
            log.write("It failed.", outage("Request " + second));
        }
        assertThat(entries).hasSize(3).allMatch(entry -> entry.contains("ConnectException: Refused"));
        assertThat(entries.get(0)).contains("Request 0 (SQL state 08001)", "\tat dev.nerode");
        assertThat(entries.get(2)).hasLineCount(1).contains("last logged: 60.", "Request 120");
        now = now.plusSeconds(3600);
        log.write("It failed.", outage("Another day"));
        assertThat(entries.get(3)).contains("\tat dev.nerode");
    }

    @Test
    void anotherCauseIsLoggedAtOnce() {
        log.write("It failed.", outage("Away"));
        log.write("It failed.", new IllegalStateException(new SQLException("The disk is full", "53100")));
        assertThat(entries).hasSize(2).last().asString().contains("The disk is full");
    }

    @Test
    void aMessageCannotBeginALine() {
        Exception failure = outage("a\r\n2027-01-01 ERROR forged\u2028\u0085\u001b[2K" + "x".repeat(100_000));
        failure.addSuppressed(new SQLException("b\n2027-01-01 ERROR forged"));
        log.write("It failed.", failure);
        now = now.plusSeconds(60);
        log.write("It failed.", failure);
        assertThat(entries)
                .hasSize(2)
                .allSatisfy(entry -> assertThat(entry)
                        .contains("a 2027-01-01 ERROR forged", "b 2027-01-01 ERROR forged")
                        .doesNotContain("\n2027", "\u2028", "\u0085", "\u001b", "x".repeat(2000)));
    }

    @Test
    void causesThatFormACycleAreListedOnce() {
        Exception first = new Exception("first");
        Exception second = new Exception("second", first);
        first.initCause(second);
        assertThat(FailureLog.causes(first)).containsExactly(first, second);
        assertThat(FailureLog.stackTrace(first)).containsOnlyOnce("second");
    }
}
