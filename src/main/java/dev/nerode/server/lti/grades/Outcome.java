package dev.nerode.server.lti.grades;

import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.roster.LmsCourse;
import dev.nerode.theory.input.Text;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * What became of one try at a delivery, with the likely cause and the remedy in words for its instructor.
 *
 * @param pause holds back all of the platform's calls
 */
record Outcome(Delivery.Status status, Cause cause, String remark, Duration pause) {
    static final long LONGEST_WAIT_SECONDS = 900;

    private static final int MOST_CONFLICTS = 6;
    private static final int LONGEST_REMARK = 500;

    /** The causes that the sender acts on. */
    enum Cause {
        OLD_TIMESTAMP,
        NOT_A_STUDENT,
        NO_ATTEMPTS_LEFT,
        COLUMN_GONE,
        NO_RESULT,
        /** The LMS failed in a way that leaves open whether the post took effect. */
        OUTAGE,
        OTHER
    }

    Outcome {
        remark = Text.truncated(remark, LONGEST_REMARK);
    }

    Outcome(Delivery.Status status, Cause cause, String remark) {
        this(status, cause, remark, Duration.ZERO);
    }

    Outcome(Delivery.Status status, String remark) {
        this(status, Cause.OTHER, remark);
    }

    /** Compares a score that the LMS has taken with the result that it shows. */
    static Outcome of(Score score, Optional<Result> shown, LmsCourse course) {
        if (score.isShownBy(shown)) {
            return new Outcome(Delivery.Status.DELIVERED, "");
        }
        if (shown.isPresent()) {
            return new Outcome(
                    Delivery.Status.DIFFERENT,
                    "The LMS shows " + shown.get().inWords() + ", but the mark here is " + score.inWords()
                            + ". The grade was probably changed there, by hand or by an import. To replace it, "
                            + (course.isMoodle() ? "untick Overridden on that grade, then resend." : "resend."));
        }
        return new Outcome(
                Delivery.Status.DIFFERENT,
                Cause.NO_RESULT,
                "The LMS took the score, but shows no grade. "
                        + (course.isCanvas()
                                ? "The student is probably excused there, which resending would undo."
                                : "If its column is text only, edit the activity and set its grade type to Point. If the"
                                        + " grade was emptied by hand, untick its Overridden. Or the student may have"
                                        + " been unenrolled for a while. In each case, resend."));
    }

    /** What this read-back means for a student who has no mark here, and a grade from a course linked before. */
    Outcome ofInheritedGrade() {
        return status == Delivery.Status.DIFFERENT || status == Delivery.Status.UNCONFIRMED
                ? new Outcome(
                        Delivery.Status.DIFFERENT,
                        "They have no mark here, and the LMS keeps their grade from the course that was linked before."
                                + " A mark here will replace it. To clear it now, resend.")
                : this;
    }

    /** Reads a reply other than a success. {@code conflicts} counts the earlier ones about the timestamp. */
    static Outcome of(LmsClient.Reply reply, int conflicts) {
        int status = reply.status();
        String body = reply.body().strip().toLowerCase(Locale.ROOT);
        // Moodle gives its reason in the status line only, which HTTP clients and proxies drop.
        boolean silent = body.isEmpty() || body.equals("[]");
        if (status == 409 || (status == 400 && body.contains("timestamp"))) {
            return conflicts + 1 < MOST_CONFLICTS
                    ? new Outcome(
                            Delivery.Status.WAITING,
                            Cause.OLD_TIMESTAMP,
                            "The LMS took the score for an old one. It will be sent with a new time.")
                    : new Outcome(
                            Delivery.Status.REFUSED,
                            "The LMS keeps taking the score for an old one. Its clock is probably ahead of this"
                                    + " server's. Have an administrator set both clocks, then resend.");
        }
        if (status == 429 || (status == 403 && body.contains("rate limit"))) {
            return new Outcome(
                    Delivery.Status.WAITING, Cause.OTHER, "The LMS asked us to slow down.", retryAfter(reply));
        }
        if (status == 500 && body.equals("[]")) {
            return new Outcome(
                    Delivery.Status.WAITING,
                    "The grade or its column is probably locked in Moodle, which answered 500. Unlock it in the"
                            + " gradebook there, and the mark follows within 15 minutes. Moodle also answers so"
                            + " while it is deleting the activity.");
        }
        if (status >= 500 || status == 408) {
            return new Outcome(
                    Delivery.Status.WAITING,
                    Cause.OUTAGE,
                    "The LMS is failing for now, and Nerode keeps trying. " + reply.summary());
        }
        if (status == 401) {
            return new Outcome(
                    Delivery.Status.WAITING,
                    "The LMS does not accept Nerode's token. Its administrator should check that the tool is active"
                            + " and may send grades. Nerode keeps trying. " + reply.summary());
        }
        if ((status == 400 && silent) || (status == 422 && body.contains("not a student"))) {
            return refused(
                    Cause.NOT_A_STUDENT,
                    "They are probably no longer enrolled as a student in the LMS course, which answered " + status
                            + ". Enrol them there, and the mark is sent when they next open a link. If they have left,"
                            + " remove them under People.");
        }
        // A web page comes from a proxy or a site under maintenance, and says nothing about the column.
        if ((status == 404 || status == 410) && !body.startsWith("<")) {
            return refused(Cause.COLUMN_GONE, "The grade column is gone from the LMS.");
        }
        return refused(
                status == 422 && body.contains("attempts") ? Cause.NO_ATTEMPTS_LEFT : Cause.OTHER,
                advice(status, body) + " " + reply.summary());
    }

    private static String advice(int status, String body) {
        if (body.contains("unpublished")) {
            return "The assignment is not published in the LMS. Publish it there, then resend.";
        }
        if (body.contains("concluded")) {
            return "The course has ended in the LMS. Reopen it there and resend, or import a gradebook file.";
        }
        return switch (status) {
            case 403 ->
                "The LMS does not let Nerode grade here. Check that the tool is still allowed in that course, and that"
                        + " its grading period is open, then resend.";
            case 404 -> "The LMS may be under maintenance, or have a new address. Open the link there, then resend.";
            default -> "The LMS refused the score. Show this to its administrator, then resend.";
        };
    }

    private static Outcome refused(Cause cause, String remark) {
        return new Outcome(Delivery.Status.REFUSED, cause, remark);
    }

    private static Duration retryAfter(LmsClient.Reply reply) {
        return Duration.ofSeconds(reply.headers()
                .firstValue("Retry-After")
                .filter(value -> value.matches("\\d{1,6}"))
                .map(value -> Math.min(Long.parseLong(value), LONGEST_WAIT_SECONDS))
                .orElse(2L));
    }
}
