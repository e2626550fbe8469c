package dev.nerode.server.assignment;

import dev.nerode.server.course.CourseTime;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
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

    public static Settings posted(Form form, CourseTime time) {
        return new Settings(
                form.raw("title"),
                time.start("The opening time", form.text("opens")),
                time.end("The due time", form.text("due")),
                form.text("late-until").isEmpty()
                        ? null
                        : time.end("The end of the late window", form.text("late-until")),
                form.text("penalty").isEmpty() ? 0 : Fields.whole("The late penalty", form.text("penalty")),
                form.text("attempts").isEmpty() ? null : Fields.whole("The attempt limit", form.text("attempts")),
                form.text("counted"));
    }

    void applyTo(Assignment assignment) {
        assignment.title = Fields.required("A title", title, 200);
        assignment.opensAt = plausible("The opening time", opensAt);
        assignment.dueAt = plausible("The due time", dueAt);
        assignment.lateUntil = lateUntil == null ? null : plausible("The end of the late window", lateUntil);
        assignment.latePenalty = Fields.within("The late penalty", latePenalty, 0, 100);
        assignment.attemptLimit =
                attemptLimit == null ? null : Fields.within("The attempt limit", attemptLimit, 1, 1000);
        assignment.counted =
                counted == null ? Counted.BEST : Fields.choice("The attempt that counts", Counted.class, counted);
        if (!assignment.dueAt.isAfter(assignment.opensAt)) {
            throw Refusal.invalid("The due time must be after the opening time.");
        }
        if (assignment.lateUntil != null && !assignment.lateUntil.isAfter(assignment.dueAt)) {
            throw Refusal.invalid(
                    "The late window must end after the due time. Leave it empty to take no late answers.");
        }
    }

    /** To the microsecond, as the database keeps it. */
    static Instant plausible(String label, @Nullable Instant time) {
        if (time == null || time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw Refusal.invalid(label + " is needed, in a year from 2000 to 2199.");
        }
        return time.truncatedTo(ChronoUnit.MICROS);
    }
}
