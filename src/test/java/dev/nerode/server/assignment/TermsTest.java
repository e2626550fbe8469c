package dev.nerode.server.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.server.course.CourseTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.api.Test;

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
        Terms terms = Terms.of(assignment(), Optional.empty());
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
        assertThat(BERLIN.field(Terms.of(assignment(), Optional.of(extension)).closesAt()))
                .isEqualTo("2030-01-21T23:59");
        extension.dueAt = Instant.EPOCH;
        assertThat(Terms.of(assignment(), Optional.of(extension))).isEqualTo(Terms.of(assignment(), Optional.empty()));
    }

    @Test
    void anHourThatComesTwiceGivesTheLaterDeadline() {
        assertThat(BERLIN.start("Due", "2030-10-27T02:30")).isEqualTo("2030-10-27T01:30:00Z");
    }
}
