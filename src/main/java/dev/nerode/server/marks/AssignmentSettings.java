package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.assignment.Tools;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.store.StorableText;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Checks an assignment's settings, writes them to it, and words them for the log. */
final class AssignmentSettings {
    static final int MOST_MINUTES = 7 * 24 * 60;
    private static final int LONGEST_INSTRUCTIONS = 20_000;

    private AssignmentSettings() {}

    static void apply(Settings settings, Assignment assignment, @Nullable Long accountId) {
        Tools tools = assignment.tools;
        Duration span = assignment.span();
        applyTerms(settings, assignment);
        applyExamSettings(settings, assignment);
        if (assignment.tools != tools) {
            assignment.toolsChosenBy = assignment.tools == Tools.OPEN ? null : accountId;
        }
        // Added time may have taken an exam past the limit, and its other settings must still be saved.
        boolean longer = tools != Tools.CLOSED || assignment.span().compareTo(span) > 0;
        if (assignment.tools == Tools.CLOSED && longer && assignment.span().compareTo(Tools.LONGEST_CLOSURE) > 0) {
            throw Refusal.invalid(
                    "The site's tools can be closed only for an exam of at most a day, from its opening to"
                            + " its close. Shorten it, or have the tools guarded.");
        }
    }

    /** Refuses dates of a section that do not fit the assignment's other settings. */
    static void check(Assignment assignment, SectionDates dates) {
        Terms terms = assignment.termsWith(Allowances.of(dates));
        if (!terms.dueAt().isAfter(terms.opensAt())) {
            throw Refusal.invalid(
                    "The section " + dates.section().name
                            + " would be due before it opens. Change its dates, and give it both if they are far from the class's.");
        }
    }

    private static void applyExamSettings(Settings settings, Assignment assignment) {
        assignment.draft = settings.draft();
        assignment.instructions =
                StorableText.of(Objects.toString(settings.instructions(), "")).strip();
        if (assignment.instructions.length() > LONGEST_INSTRUCTIONS) {
            throw Refusal.invalid("The instructions may have at most " + LONGEST_INSTRUCTIONS + " characters.");
        }
        assignment.durationMinutes = settings.durationMinutes() == null
                ? null
                : Fields.within("The time limit, in minutes,", settings.durationMinutes(), 1, MOST_MINUTES);
        String code = Fields.optional("The access code", settings.accessCode(), 100);
        assignment.accessCode = code.isEmpty() ? null : code;
        assignment.results = settings.results() == null ? Results.IMMEDIATE : Results.withId(settings.results());
        assignment.feedback = settings.feedback() == null
                ? Disclosure.Level.HINTS
                : Fields.choice("The feedback", Disclosure.Level.class, settings.feedback());
        assignment.tools =
                settings.tools() == null ? Tools.OPEN : Fields.choice("The tools", Tools.class, settings.tools());
        assignment.regradeDays = settings.regradeDays() == null
                ? null
                : Fields.within("The days for regrade requests", settings.regradeDays(), 1, 365);
        if (assignment.results == Results.AFTER_CLOSE) {
            assignment.counted = Counted.LAST;
        }
    }

    private static void applyTerms(Settings settings, Assignment assignment) {
        assignment.title = Fields.required("A title", settings.title(), 200);
        assignment.opensAt = Settings.plausible("The opening time", settings.opensAt());
        assignment.dueAt = Settings.plausible("The due time", settings.dueAt());
        assignment.lateUntil = settings.lateUntil() == null
                ? null
                : Settings.plausible("The end of the late window", settings.lateUntil());
        assignment.latePenalty = Fields.within("The late penalty", settings.latePenalty(), 0, 100);
        assignment.attemptLimit = settings.attemptLimit() == null
                ? null
                : Fields.within("The attempt limit", settings.attemptLimit(), 1, 1000);
        assignment.counted = settings.counted() == null
                ? Counted.BEST
                : Fields.choice("The attempt that counts", Counted.class, settings.counted());
        if (!assignment.dueAt.isAfter(assignment.opensAt)) {
            throw Refusal.invalid("The due time must be after the opening time.");
        }
        if (assignment.lateUntil != null && !assignment.lateUntil.isAfter(assignment.dueAt)) {
            throw Refusal.invalid(
                    "The late window must end after the due time. Leave it empty to take no late answers.");
        }
    }

    static String summary(Assignment assignment, CourseTime time) {
        Terms terms = assignment.classTerms();
        String penalty = " at −" + terms.latePenalty() + "%";
        String late = terms.latePenalty() > 0 ? "; no late window, but answers already late" + penalty : "";
        OptionalInt limit = terms.attemptLimit();
        return "(opens " + time.show(terms.opensAt()) + "; due " + time.show(terms.dueAt())
                + (terms.takesLateAnswers() ? "; late until " + time.show(terms.closesAt()) + penalty : late)
                + "; " + Markup.lower(terms.counted()) + " of "
                + (limit.isPresent() ? Sentences.counted(limit.getAsInt(), "attempt") : "unlimited attempts")
                + examSummary(assignment) + ")";
    }

    /** Only what differs from the defaults. The log never has the access code itself. */
    private static String examSummary(Assignment assignment) {
        return (assignment.draft ? "; a draft" : "")
                + (assignment.durationMinutes == null
                        ? ""
                        : "; " + Sentences.counted(assignment.durationMinutes, "minute"))
                + (assignment.accessCode == null ? "" : "; an access code")
                + (assignment.results == Results.IMMEDIATE ? "" : "; results after the close")
                + (assignment.feedback == Disclosure.Level.HINTS
                        ? ""
                        : "; feedback up to the " + Markup.lower(assignment.feedback))
                + (assignment.regradeDays == null
                        ? ""
                        : "; regrade requests for " + Sentences.counted(assignment.regradeDays, "day"))
                + (assignment.tools == Tools.OPEN ? "" : "; tools " + Markup.lower(assignment.tools));
    }
}
