package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Accommodation;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;

/** Sets and ends students' standing accommodations. */
@ApplicationScoped
public class Accommodations {
    /** What to do where an accommodation would reopen an assignment whose solutions or results are out. */
    public enum Closed {
        /** Refuse with {@link WouldReopen}. */
        ASK,
        REOPEN,
        /** Leave out all that has closed. */
        KEEP
    }

    /** Nothing was saved, since staff have yet to choose. */
    public static final class WouldReopen extends Refusal {
        private static final long serialVersionUID = 1L;

        WouldReopen(Member student, List<Assignment> assignments) {
            super(
                    422,
                    "That cannot be used",
                    "Nothing was saved yet. This would reopen "
                            + Sentences.listed(
                                    assignments.stream()
                                            .map(assignment -> assignment.title)
                                            .toList(),
                                    "and")
                            + " for " + student.name
                            + ", who may have seen the solutions or the results. Choose below.");
        }
    }

    private final Ledger ledger;

    Accommodations(Ledger ledger) {
        this.ledger = ledger;
    }

    /** A factor of 1 with no days ends it. */
    public void grant(CurrentMember current, long memberId, BigDecimal timeFactor, int extraDays, Closed closed) {
        if (timeFactor.compareTo(BigDecimal.ONE) < 0
                || timeFactor.compareTo(Accommodation.HIGHEST_FACTOR) > 0
                || timeFactor.stripTrailingZeros().scale() > 2) {
            throw Refusal.invalid("The time factor must be from 1 to " + Accommodation.HIGHEST_FACTOR
                    + ", with at most two decimals. For half as much time again, enter `1.5`.");
        }
        Fields.within("The extra days", extraDays, 0, Accommodation.MOST_DAYS);
        ledger.acrossAssignments(current.course().id, List.of(memberId), course -> {
            Member student = current.student(memberId);
            TermsGuard guard = new TermsGuard(course.id, List.of(memberId));
            Accommodation accommodation = Accommodation.of(memberId).orElseGet(Accommodation::new);
            accommodation.memberId = memberId;
            accommodation.timeFactor = timeFactor;
            accommodation.extraDays = extraDays;
            accommodation.since = switch (closed) {
                case ASK -> accommodation.since;
                case REOPEN -> null;
                case KEEP -> Instant.now().truncatedTo(ChronoUnit.MICROS);
            };
            accommodation.persist();
            if (accommodation.summary().isEmpty()) {
                accommodation.delete();
                current.log(student, "Ended the accommodation of " + student.label() + ".");
            } else {
                current.log(
                        student,
                        "Gave " + student.label() + " an accommodation: " + accommodation.summary()
                                + (accommodation.since == null ? "." : ", on what has not closed."));
            }
            for (Assignment running : guard.running(memberId)) {
                Terms before = guard.before(running, memberId);
                if (running.termsFor(memberId).addedMinutes() < before.addedMinutes()) {
                    throw Refusal.invalid("Nothing was saved, because it would cut the time of " + student.name + " in "
                            + running.title + ", which runs until "
                            + course.time().show(before.endsAt()) + ". Lower the factor after that.");
                }
            }
            List<Assignment> reopened = guard.reopenedAfterDisclosure(memberId);
            if (closed == Closed.ASK && !reopened.isEmpty()) {
                throw new WouldReopen(student, reopened);
            }
            return guard.settle(current.account(), course.time(), Set.of());
        });
    }
}
