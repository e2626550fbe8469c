package dev.nerode.server.assignment;

import dev.nerode.server.web.Refusal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** An assignment's settings, as a form or the API gives them. Left out: no late window, no limit, best attempt. */
public record Settings(
        @Nullable String title,
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant lateUntil,
        int latePenalty,
        @Nullable Integer attemptLimit,
        @Nullable String counted) {
    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    /** Refuses a missing or far-off time, and cuts the others to the microsecond, as the database keeps them. */
    public static Instant plausible(String label, @Nullable Instant time) {
        if (time == null || time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw Refusal.invalid(label + " is needed, in a year from 2000 to 2199.");
        }
        return time.truncatedTo(ChronoUnit.MICROS);
    }
}
