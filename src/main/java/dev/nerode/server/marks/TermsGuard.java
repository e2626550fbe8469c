package dev.nerode.server.marks;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.account.Account;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Results;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.Member;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a change of section or accommodation from lowering a mark. It notes some students' terms before the change. A
 * student who has used time that the change takes away then keeps that due time, as an extension.
 */
final class TermsGuard {
    private record Key(long assignmentId, long memberId) {}

    private final List<Assignment> assignments;
    private final List<Long> memberIds;
    private final Map<Key, Terms> before = new HashMap<>();
    private final Set<Long> disclosed = new HashSet<>();

    /** Needs the members' locks. */
    TermsGuard(long courseId, List<Long> memberIds) {
        this.assignments = Assignment.of(courseId);
        this.memberIds = memberIds;
        for (Assignment assignment : assignments) {
            ClassTerms terms = ClassTerms.of(assignment);
            memberIds.forEach(id -> before.put(new Key(assignment.id, id), terms.forMember(id)));
            if (!assignment.withholdsResults()
                    && (assignment.solutionsEverReleased || assignment.results == Results.AFTER_CLOSE)) {
                disclosed.add(assignment.id);
            }
        }
    }

    /** The assignments that are open again to a member who may have seen their solutions, or results that waited for the close. */
    List<Assignment> reopenedAfterDisclosure(long memberId) {
        return assignments.stream()
                .filter(assignment -> disclosed.contains(assignment.id))
                .filter(assignment -> before(assignment, memberId).isOver()
                        && !assignment.termsFor(memberId).isOver())
                .toList();
    }

    /** The assignments on which the member's clock was running before the change. */
    List<Assignment> running(long memberId) {
        return assignments.stream()
                .filter(assignment -> before(assignment, memberId).isRunning())
                .toList();
    }

    Terms before(Assignment assignment, long memberId) {
        return requireNonNull(before.get(new Key(assignment.id, memberId)));
    }

    /**
     * Grants and logs those extensions. Returns the assignments on which someone's due time has changed.
     *
     * @param relying the members who also keep a due time that is still to come, if their new one has passed
     */
    List<Assignment> settle(Account actor, CourseTime time, Set<Long> relying) {
        List<Assignment> changed = new ArrayList<>();
        for (Assignment assignment : assignments) {
            ClassTerms now = ClassTerms.of(assignment);
            List<Long> moved = memberIds.stream()
                    .filter(id -> !now.forMember(id)
                            .dueAt()
                            .equals(before(assignment, id).dueAt()))
                    .toList();
            moved.stream()
                    .filter(id -> wouldLose(assignment, id, now.forMember(id), relying.contains(id)))
                    .forEach(id -> keepDueTime(assignment, id, now.forMember(id), actor, time));
            if (!moved.isEmpty()) {
                changed.add(assignment);
            }
        }
        return changed;
    }

    private boolean wouldLose(Assignment assignment, long memberId, Terms after, boolean relying) {
        Terms earlier = before(assignment, memberId);
        boolean overtaken =
                relying && !assignment.draft && earlier.phase().equals("open") && after.isLate(Instant.now());
        return after.dueAt().isBefore(earlier.dueAt())
                && (overtaken
                        || earlier.isRunning()
                        || answeredBetween(assignment, memberId, after.dueAt(), earlier.dueAt()));
    }

    private void keepDueTime(Assignment assignment, long memberId, Terms after, Account actor, CourseTime time) {
        Instant dueAt = before(assignment, memberId).dueAt();
        Extension extension = Extensions.storedOrNew(assignment.id, memberId);
        extension.dueAt = dueAt.minus(after.addedMinutes(), ChronoUnit.MINUTES);
        extension.persist();
        Member member = Member.findById(memberId);
        member.log(
                actor,
                "Kept the due time of " + member.label() + " on " + assignment.title + " as an extension: "
                        + time.show(dueAt) + ".");
    }

    private static boolean answeredBetween(Assignment assignment, long memberId, Instant after, Instant until) {
        return Submission.count(
                        "memberId = ?1 and receivedAt > ?2 and receivedAt <= ?3"
                                + " and itemId in (select i.id from Item i where i.assignmentId = ?4)",
                        memberId,
                        after,
                        until,
                        assignment.id)
                > 0;
    }
}
