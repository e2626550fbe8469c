package dev.nerode.grading.exercise;

import java.util.Locale;

/** How hard its author thinks an exercise is. It has no effect on grading. */
public enum Difficulty {
    EASY,
    MEDIUM,
    HARD;

    /** As an exercise file writes it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
