package dev.nerode.server.authoring;

import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Tools;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.web.Secrets;
import java.time.Instant;
import java.time.LocalDate;

/** What the form for a new assignment starts with. */
public enum Preset {
    PRACTICE("Practice", "Every hint at once, and the site's tools stay open."),
    HOMEWORK("Homework", "Every hint at once, but the site's tools will not solve it."),
    EXAM("Exam", "A clock and an access code. The tools close, and results wait until all have finished.");

    private static final int DAYS = 7;
    private static final int EXAM_MINUTES = 60;

    private final String title;
    private final String description;

    Preset(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** It is never stored. */
    Settings settings(CourseTime time) {
        LocalDate day = LocalDate.now(time.zone()).plusDays(DAYS);
        if (this == EXAM) {
            return new Settings(
                    "",
                    time.start("The opening time", day + "T09:00"),
                    time.end("The due time", day + "T10:15"),
                    null,
                    0,
                    null,
                    Counted.LAST.name(),
                    true,
                    "",
                    EXAM_MINUTES,
                    Secrets.newCode(Assignment.CODE_LENGTH),
                    Results.AFTER_CLOSE.id(),
                    Disclosure.Level.HINTS.name(),
                    Tools.CLOSED.name(),
                    DAYS);
        }
        return new Settings(
                "",
                Instant.now(),
                time.end("The due time", day + "T23:59"),
                null,
                0,
                null,
                Counted.BEST.name(),
                true,
                "",
                null,
                null,
                Results.IMMEDIATE.id(),
                Disclosure.Level.HINTS.name(),
                (this == HOMEWORK ? Tools.GUARDED : Tools.OPEN).name(),
                this == HOMEWORK ? Integer.valueOf(DAYS) : null);
    }
}
