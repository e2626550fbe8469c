package dev.nerode.server.marks;

import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.assignment.Tools;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Section;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives sections their own dates for an assignment. Marks follow at once, as they do the class's dates. */
@ApplicationScoped
public class SectionSchedule {
    /** Null stands for the class's. */
    public record Dates(@Nullable Instant opensAt, @Nullable Instant dueAt) {}

    private final Ledger ledger;

    SectionSchedule(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The dates as they stand, for a form to send back, so that an old copy of it cannot take back added time. */
    public static String digest(long assignmentId) {
        return Secrets.digest(SectionDates.of(assignmentId).stream()
                .map(dates -> dates.sectionId + " " + dates.opensAt + " " + dates.dueAt)
                .toList()
                .toString());
    }

    /** {@code wanted} is by the section's id. A section that it lacks keeps its dates. */
    public void set(CurrentMember current, long assignmentId, Map<Long, Dates> wanted, Optional<String> seen) {
        ledger.run(Ledger.Scope.of(current, assignmentId), assignment -> {
            if (seen.filter(shown -> !shown.equals(digest(assignmentId))).isPresent()) {
                throw Refusal.invalid(
                        "Nothing was saved, because the sections' dates changed after you opened this page. Check them, and save again.");
            }
            wanted.forEach((id, dates) -> set(current, assignment, Section.in(assignment.courseId, id), dates));
        });
    }

    private static void set(CurrentMember current, Assignment assignment, Section section, Dates wanted) {
        SectionDates dates = SectionDates.of(assignment.id, section.id).orElseGet(SectionDates::new);
        if (wanted.equals(new Dates(dates.opensAt, dates.dueAt))) {
            return;
        }
        dates.assignmentId = assignment.id;
        dates.sectionId = section.id;
        dates.opensAt = wanted.opensAt() == null ? null : Settings.plausible("The opening time", wanted.opensAt());
        dates.dueAt = wanted.dueAt() == null ? null : Settings.plausible("The due time", wanted.dueAt());
        AssignmentSettings.check(assignment, dates);
        Terms terms = assignment.termsWith(Allowances.of(dates));
        if (assignment.tools == Tools.CLOSED
                && terms.closesAt().isAfter(terms.opensAt().plus(Tools.LONGEST_CLOSURE))) {
            throw Refusal.invalid("This exam closes the site's tools, so the section " + section.name
                    + " can sit it for at most a day. Give the section its own opening time too.");
        }
        dates.persist();
        if (dates.opensAt == null && dates.dueAt == null) {
            dates.delete();
        }
        current.log("Set " + assignment.title + " for the section " + section.name + ": opens "
                + current.time().show(terms.opensAt()) + "; due "
                + current.time().show(terms.dueAt()) + ".");
    }
}
