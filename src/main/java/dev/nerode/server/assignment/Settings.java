package dev.nerode.server.assignment;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.WholeNumber;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An assignment's settings, as a form or the API gives them. Null means the default: no late window, no limit, the best
 * attempt, no regrade requests, and none of what makes an exam.
 */
public record Settings(
        @Nullable String title,
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant lateUntil,
        int latePenalty,
        @Nullable Integer attemptLimit,
        @Nullable String counted,
        boolean draft,
        @Nullable String instructions,

        @JsonDeserialize(using = WholeNumber.class) @Nullable
        Integer durationMinutes,

        @Nullable String accessCode,
        @Nullable String results,
        @Nullable String feedback,
        @Nullable String tools,

        @JsonDeserialize(using = WholeNumber.class) @Nullable
        Integer regradeDays) {
    private static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    public static Settings of(Assignment stored) {
        return new Settings(
                stored.title,
                stored.opensAt,
                stored.dueAt,
                stored.lateUntil,
                stored.latePenalty,
                stored.attemptLimit,
                stored.counted.name(),
                stored.draft,
                stored.instructions,
                stored.durationMinutes,
                stored.accessCode,
                stored.results.id(),
                stored.feedback.name(),
                stored.tools.name(),
                stored.regradeDays);
    }

    /** For homework with a late window, and the defaults for all else. */
    public static Settings of(
            String title,
            Instant opensAt,
            Instant dueAt,
            @Nullable Instant lateUntil,
            int latePenalty,
            @Nullable Integer attemptLimit,
            String counted,
            @Nullable Integer regradeDays) {
        return new Settings(
                title,
                opensAt,
                dueAt,
                lateUntil,
                latePenalty,
                attemptLimit,
                counted,
                false,
                null,
                null,
                null,
                null,
                null,
                null,
                regradeDays);
    }

    /**
     * These settings, with the assignment's own value for each that the first release lacked and that was not sent. So
     * a program that knows nothing of exams cannot undo one.
     *
     * @param sent whether the request has the setting with that name
     */
    public Settings keeping(Assignment stored, Predicate<String> sent) {
        return new Settings(
                title,
                opensAt,
                dueAt,
                lateUntil,
                latePenalty,
                attemptLimit,
                counted,
                sent.test("draft") ? draft : stored.draft,
                sent.test("instructions") ? instructions : stored.instructions,
                sent.test("durationMinutes") ? durationMinutes : stored.durationMinutes,
                sent.test("accessCode") ? accessCode : stored.accessCode,
                sent.test("results") ? results : stored.results.id(),
                sent.test("feedback") ? feedback : stored.feedback.name(),
                sent.test("tools") ? tools : stored.tools.name(),
                sent.test("regradeDays") ? regradeDays : stored.regradeDays);
    }

    /** Refuses a missing or far-off time, and cuts the others to the microsecond, as the database keeps them. */
    public static Instant plausible(String label, @Nullable Instant time) {
        if (time == null || time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw Refusal.invalid(label + " is needed, in a year from 2000 to 2199.");
        }
        return time.truncatedTo(ChronoUnit.MICROS);
    }
}
