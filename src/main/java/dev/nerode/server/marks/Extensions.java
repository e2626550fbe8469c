package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** More time or more attempts that staff give to one student, or more time for a whole class. */
@ApplicationScoped
public class Extensions {
    private static final int MOST_AT_ONCE = 24 * 60;
    private static final int MOST_EXTRA_MINUTES = 1_000_000;

    private final Ledger ledger;

    Extensions(Ledger ledger) {
        this.ledger = ledger;
    }

    /** An extension that grants nothing ends. With null {@code extraMinutes}, the student keeps those that they have. */
    public void grant(
            CurrentMember current,
            long assignmentId,
            long memberId,
            @Nullable Instant dueAt,
            int extraAttempts,
            @Nullable Integer extraMinutes) {
        ledger.run(Ledger.Scope.of(current, assignmentId).forMembers(List.of(memberId)), assignment -> {
            Member member = Member.in(assignment.courseId, memberId);
            Extension extension = storedOrNew(assignmentId, memberId);
            extension.dueAt = dueAt == null ? null : Settings.plausible("The new due time", dueAt);
            extension.extraAttempts = Fields.within("The extra attempts", extraAttempts, 0, 1000);
            if (extraMinutes != null) {
                extension.extraMinutes = Fields.within("The extra minutes", extraMinutes, 0, MOST_EXTRA_MINUTES);
            }
            if (dueAt != null && !dueAt.isAfter(assignment.dueAt)) {
                throw Refusal.invalid("The new due time must be after the class's, "
                        + current.time().show(assignment.dueAt) + ".");
            }
            extension.persist();
            if (dueAt == null && extraAttempts == 0 && extension.extraMinutes == 0) {
                extension.delete();
                current.log("Ended the extension of " + member.label() + " on " + assignment.title + ".");
            } else {
                current.log("Gave " + member.label() + " an extension on " + assignment.title + ": due "
                        + current.time().show(dueAt == null ? assignment.dueAt : dueAt) + ", extra attempts: "
                        + extraAttempts
                        + (extension.extraMinutes == 0 ? "" : ", extra minutes: " + extension.extraMinutes) + ".");
            }
        });
    }

    /**
     * Adds to one student's time. If it is over, the minutes count from now, since they would otherwise be spent already.
     *
     * @param seenDue their due time as staff saw it, if the time is to be added only while that still holds
     */
    public void addTime(
            CurrentMember current, long assignmentId, long memberId, int minutes, Optional<Instant> seenDue) {
        ledger.run(Ledger.Scope.of(current, assignmentId).forMembers(List.of(memberId)), assignment -> {
            Member member = Member.in(assignment.courseId, memberId);
            Terms terms = assignment.termsFor(memberId);
            check(minutes, terms, seenDue);
            Extension extension = storedOrNew(assignmentId, memberId);
            Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
            if (!terms.isOver()) {
                extension.extraMinutes += minutes;
            } else if (terms.startedAt().isPresent() && terms.minutes().isPresent()) {
                extension.extraMinutes +=
                        (int) Duration.between(terms.endsAt(), now).toMinutes() + 1 + minutes;
            } else {
                extension.dueAt = now.plus(minutes - extension.extraMinutes, ChronoUnit.MINUTES);
            }
            Fields.within("The extra minutes", extension.extraMinutes, 0, MOST_EXTRA_MINUTES);
            extension.persist();
            current.log("Gave " + member.label() + " " + Sentences.counted(minutes, "more minute") + " on "
                    + assignment.title + (terms.isOver() ? ", from now, after their time had ended." : "."));
        });
    }

    /** Lengthens the time limit, and moves the class's deadlines and every extension by as much. */
    public void addTimeForAll(CurrentMember current, long assignmentId, int minutes, Optional<Instant> seenDue) {
        ledger.run(Ledger.Scope.of(current, assignmentId), assignment -> {
            check(minutes, assignment.classTerms(), seenDue);
            Duration added = Duration.ofMinutes(minutes);
            if (assignment.durationMinutes != null) {
                assignment.durationMinutes = Fields.within(
                        "The time limit, in minutes,",
                        assignment.durationMinutes + minutes,
                        1,
                        AssignmentSettings.MOST_MINUTES);
            }
            assignment.dueAt = assignment.dueAt.plus(added);
            assignment.lateUntil = assignment.lateUntil == null ? null : assignment.lateUntil.plus(added);
            for (Extension extension : Extension.<Extension>list("assignmentId", assignmentId)) {
                extension.dueAt = extension.dueAt == null ? null : extension.dueAt.plus(added);
            }
            current.log("Gave everyone " + Sentences.counted(minutes, "more minute") + " on " + assignment.title + ".");
        });
    }

    /** A double click, or two invigilators with one thought, must not add the time twice. */
    private static void check(int minutes, Terms terms, Optional<Instant> seenDue) {
        Fields.within("The minutes to add", minutes, 1, MOST_AT_ONCE);
        if (seenDue.filter(seen -> !seen.equals(terms.dueAt())).isPresent()) {
            throw Refusal.invalid("Time was added a moment ago, so it was not added again. Check the times below.");
        }
    }

    private static Extension storedOrNew(long assignmentId, long memberId) {
        Extension extension = Extension.of(assignmentId, memberId).orElseGet(Extension::new);
        extension.assignmentId = assignmentId;
        extension.memberId = memberId;
        return extension;
    }
}
