package dev.nerode.server.load;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.web.Refusal;

/** Too much work at once: from one client (429), or from all together (503). */
public final class Overload extends Refusal {
    private static final long serialVersionUID = 1L;

    private final long seconds;

    public Overload(int status, long seconds) {
        super(
                status,
                status == 429 ? "Too much at once" : "Nerode is busy",
                (status == 429
                                ? "You have used your share of the grader, and others are waiting."
                                : "Too many answers are waiting to be graded.")
                        + " Send this again in " + Sentences.counted(seconds, "second") + ".");
        this.seconds = seconds;
    }

    long seconds() {
        return seconds;
    }
}
