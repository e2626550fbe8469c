package dev.nerode.server.assignment;

import java.time.Duration;

/** What an assignment leaves of practice, the workbench and open comparison, on the whole site. */
public enum Tools {
    OPEN,
    /** They stay open, apart from what would solve one of its exercises. */
    GUARDED,
    CLOSED;

    /** One course may not take the tools from all the others for longer. */
    public static final Duration LONGEST_CLOSURE = Duration.ofDays(1);
}
