package dev.nerode.server.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.course.CourseTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
    private static final CourseTime BERLIN = new CourseTime(ZoneId.of("Europe/Berlin"));

    private static Assignment assignment() {
        Assignment assignment = new Assignment();
        assignment.dueAt = BERLIN.end("Due", "2030-01-14T23:59");
        assignment.lateUntil = BERLIN.end("Late", "2030-01-15T23:59");
        assignment.latePenalty = 33;
        return assignment;
    }

    @Test
    void theMinuteThatIsDueIsOnTime() {
        Terms terms = Terms.of(assignment(), Allowances.NONE, BERLIN);
        assertThat(terms.isLate(Instant.parse("2030-01-14T22:59:59.999Z"))).isFalse();
        assertThat(terms.score(new BigDecimal("2.5"), BigDecimal.ONE, Instant.parse("2030-01-14T23:00:00Z")))
                .isEqualTo("1.68");
        assertThat(terms.barrier(Instant.parse("2030-01-15T22:59:59Z"), 99, BERLIN))
                .isEmpty();
        assertThat(terms.barrier(Instant.parse("2030-01-15T23:00:00Z"), 0, BERLIN))
                .contains("This assignment closed on Tue 15 Jan 2030, 23:59 CET.");
    }

    @Test
    void anExtensionMovesTheWindowAndNeverShortensIt() {
        Extension extension = new Extension();
        extension.dueAt = BERLIN.end("Due", "2030-01-20T23:59");
        assertThat(BERLIN.field(Terms.of(assignment(), Allowances.NONE.with(extension), BERLIN)
                        .closesAt()))
                .isEqualTo("2030-01-21T23:59");
        extension.dueAt = Instant.EPOCH;
        assertThat(Terms.of(assignment(), Allowances.NONE.with(extension), BERLIN))
                .isEqualTo(Terms.of(assignment(), Allowances.NONE, BERLIN));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-11-05T23:59, 2027-11-06T23:59, 2027-11-06T23:59, 2027-11-07T23:59",
        "2027-11-06T23:59, 2027-11-07T23:59, 2027-11-08T23:59, 2027-11-09T23:59",
        "2027-03-12T23:59, 2027-03-13T23:59, 2027-03-13T23:59, 2027-03-14T23:59",
        "2027-03-13T23:59, 2027-03-14T23:59, 2027-03-15T23:59, 2027-03-16T23:59",
        "2027-11-04T23:59, 2027-11-06T11:59, 2027-11-06T23:59, 2027-11-08T11:59",
        // A window of two hours stays two hours long, though the clocks skip one.
        "2027-03-13T01:30, 2027-03-13T03:30, 2027-03-14T01:30, 2027-03-14T04:30"
    })
    void aLateWindowKeepsItsDaysAcrossAChangeOfTheClocks(String due, String lateUntil, String extended, String closes) {
        CourseTime newYork = new CourseTime(ZoneId.of("America/New_York"));
        Assignment assignment = new Assignment();
        assignment.dueAt = newYork.end("Due", due);
        assignment.lateUntil = newYork.end("Late", lateUntil);
        Extension extension = new Extension();
        extension.dueAt = newYork.end("Due", extended);
        assertThat(Terms.of(assignment, Allowances.NONE.with(extension), newYork)
                        .closesAt())
                .isEqualTo(newYork.end("Close", closes));
        assertThat(Terms.of(assignment, Allowances.NONE, newYork).closesAt()).isEqualTo(assignment.lateUntil);
    }

    @Test
    void anHourThatComesTwiceGivesTheLaterDeadline() {
        assertThat(BERLIN.start("Due", "2030-10-27T02:30")).isEqualTo("2030-10-27T01:30:00Z");
    }
}
