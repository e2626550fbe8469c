package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Allowances;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.StudentScope;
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
            Member member = current.student(memberId);
            Extension extension = storedOrNew(assignmentId, memberId);
            extension.dueAt = dueAt == null ? null : Settings.plausible("The new due time", dueAt);
            extension.extraAttempts = Fields.within("The extra attempts", extraAttempts, 0, 1000);
            if (extraMinutes != null) {
                extension.extraMinutes = Fields.within("The extra minutes", extraMinutes, 0, MOST_EXTRA_MINUTES);
            }
            Terms standing =
                    assignment.termsWith(Allowances.of(assignmentId, memberId).with(null));
            Instant least = standing.dueAt().minus(standing.addedMinutes(), ChronoUnit.MINUTES);
            if (dueAt != null && !dueAt.isAfter(least)) {
                throw Refusal.invalid("The new due time must be after "
                        + (least.equals(assignment.dueAt) ? "the class's, " : "the one that they have without it, ")
                        + current.time().show(least) + ".");
            }
            extension.persist();
            if (dueAt == null && extraAttempts == 0 && extension.extraMinutes == 0) {
                extension.delete();
                current.log(member, "Ended the extension of " + member.label() + " on " + assignment.title + ".");
            } else {
                current.log(
                        member,
                        "Gave " + member.label() + " an extension on " + assignment.title + ": due "
                                + current.time().show(dueAt == null ? least : dueAt) + ", extra attempts: "
                                + extraAttempts
                                + (extension.extraMinutes == 0 ? "" : ", extra minutes: " + extension.extraMinutes)
                                + ".");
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
            Member member = current.student(memberId);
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
                extension.dueAt = now.plus(minutes - terms.addedMinutes(), ChronoUnit.MINUTES);
            }
            Fields.within("The extra minutes", extension.extraMinutes, 0, MOST_EXTRA_MINUTES);
            extension.persist();
            current.log(
                    member,
                    "Gave " + member.label() + " " + Sentences.counted(minutes, "more minute") + " on "
                            + assignment.title + (terms.isOver() ? ", from now, after their time had ended." : "."));
        });
    }

    /**
     * Adds to the time of everyone in the scope. For a whole class, it lengthens the time limit and moves every deadline.
     * The students of a section each get an extension instead, since all sections share the time limit.
     *
     * @param seenDue the class's due time, or else that of the scope's first student
     */
    public void addTimeForAll(
            CurrentMember current, long assignmentId, StudentScope scope, int minutes, Optional<Instant> seenDue) {
        ledger.run(Ledger.Scope.of(current, assignmentId), assignment -> {
            if (scope.narrowed()) {
                addTimeForEach(current, assignment, scope.students(assignment.courseId), minutes, seenDue);
                return;
            }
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
            for (SectionDates dates : SectionDates.of(assignmentId)) {
                dates.dueAt = dates.dueAt == null ? null : dates.dueAt.plus(added);
            }
            current.log("Gave everyone " + Sentences.counted(minutes, "more minute") + " on " + assignment.title + ".");
        });
    }

    private static void addTimeForEach(
            CurrentMember current,
            Assignment assignment,
            List<Member> students,
            int minutes,
            Optional<Instant> seenDue) {
        if (students.isEmpty()) {
            throw Refusal.invalid("This section has no students.");
        }
        check(minutes, assignment.termsFor(students.get(0).id), seenDue);
        for (Member student : students) {
            Extension extension = storedOrNew(assignment.id, student.id);
            extension.extraMinutes =
                    Fields.within("The extra minutes", extension.extraMinutes + minutes, 0, MOST_EXTRA_MINUTES);
            extension.persist();
            current.log(
                    student,
                    "Gave " + student.label() + " " + Sentences.counted(minutes, "more minute") + " on "
                            + assignment.title + ", with their section.");
        }
    }

    /** A double click, or two invigilators with one thought, must not add the time twice. */
    private static void check(int minutes, Terms terms, Optional<Instant> seenDue) {
        Fields.within("The minutes to add", minutes, 1, MOST_AT_ONCE);
        if (seenDue.filter(seen -> !seen.equals(terms.dueAt())).isPresent()) {
            throw Refusal.invalid("Time was added a moment ago, so it was not added again. Check the times below.");
        }
    }

    static Extension storedOrNew(long assignmentId, long memberId) {
        Extension extension = Extension.of(assignmentId, memberId).orElseGet(Extension::new);
        extension.assignmentId = assignmentId;
        extension.memberId = memberId;
        return extension;
    }
}
