package dev.nerode.server.authoring;

import dev.nerode.server.assignment.Settings;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.web.FormField;
import java.util.Optional;

/** An assignment's settings as its page sends them. The times are on the course's clock. */
record SettingsForm(
        String title,
        @FormField(tidy = true) String opens,
        @FormField(tidy = true) String due,
        @FormField(tidy = true) String lateUntil,
        @FormField(label = "The late penalty") Optional<Integer> penalty,
        @FormField(label = "The attempt limit") Optional<Integer> attempts,
        @FormField(tidy = true) String counted,
        @FormField(tidy = true) String draft,
        String instructions,
        @FormField(label = "The time limit") Optional<Integer> durationMinutes,
        String accessCode,
        @FormField(tidy = true) Optional<String> results,
        @FormField(tidy = true) Optional<String> feedback,
        @FormField(tidy = true) Optional<String> tools,
        @FormField(label = "The days for regrade requests") Optional<Integer> regradeDays) {
    Settings in(CourseTime time) {
        return new Settings(
                title,
                time.start("The opening time", opens),
                time.end("The due time", due),
                lateUntil.isEmpty() ? null : time.end("The end of the late window", lateUntil),
                penalty.orElse(0),
                attempts.orElse(null),
                counted,
                draft.equals("true"),
                instructions,
                durationMinutes.orElse(null),
                accessCode,
                results.orElse(null),
                feedback.orElse(null),
                tools.orElse(null),
                regradeDays.orElse(null));
    }
}
