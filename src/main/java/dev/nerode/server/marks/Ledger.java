package dev.nerode.server.marks;

import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.store.RowLock;
import dev.nerode.server.web.Refusal;
import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Keeps every mark equal to what its stored facts give: the attempts, the item's points, the student's terms, and any
 * override or review. Each change to such a fact runs here, in a transaction of its own that locks, reads afresh,
 * applies the change, works out the marks in its scope, and announces those whose value changed.
 *
 * <p>A caller's transaction is refused, since it could hold entities that were read before the lock.
 */
@ApplicationScoped
public class Ledger {
    /** Working out a large class's marks can outlast the default minute on a busy machine. */
    private static final int TIMEOUT_SECONDS = 600;

    /** The marks that a change can touch: an assignment's, or only those for one item, or only some members'. */
    record Scope(long courseId, long assignmentId, OptionalLong itemId, Optional<List<Long>> memberIds) {
        static Scope of(long courseId, long assignmentId) {
            return new Scope(courseId, assignmentId, OptionalLong.empty(), Optional.empty());
        }

        static Scope of(CurrentMember current, long assignmentId) {
            return of(current.course().id, assignmentId);
        }

        /** One answer's mark. Only ids are read before the lock, and {@link #submission} checks them under it. */
        static Scope ofSubmission(CurrentMember current, long submissionId) {
            return QuarkusTransaction.requiringNew().call(() -> {
                Submission seen = Submission.seenFrom(current, submissionId);
                return of(current, Item.<Item>findById(seen.itemId).assignmentId)
                        .forItem(seen.itemId)
                        .forMembers(List.of(seen.memberId));
            });
        }

        Submission submission(CurrentMember current, long submissionId) {
            Submission submission = Submission.seenFrom(current, submissionId);
            if (!memberIds.orElseThrow().contains(submission.memberId)) {
                throw Refusal.invalid("This answer has just moved to another member in a merge. Save it again.");
            }
            return submission;
        }

        Scope forItem(long id) {
            return new Scope(courseId, assignmentId, OptionalLong.of(id), memberIds);
        }

        Scope forMembers(List<Long> ids) {
            return new Scope(courseId, assignmentId, itemId, Optional.of(ids));
        }
    }

    private final EntityManager entities;
    private final Event<MarkChanged> changed;

    Ledger(EntityManager entities, Event<MarkChanged> changed) {
        this.entities = entities;
        this.changed = changed;
    }

    /** Runs work that changes no mark, and that must see each mark either before a change to it or after. */
    public <T> T whileLocked(long courseId, Supplier<T> work) {
        return transaction(() -> {
            lock(courseId, Optional.empty());
            return work.get();
        });
    }

    void run(Scope scope, Consumer<Assignment> change) {
        change(scope, assignment -> {
            change.accept(assignment);
            return assignment;
        });
    }

    <T> T change(Scope scope, Function<Assignment, T> change) {
        return change(scope, change, result -> {});
    }

    /**
     * {@code report} runs in the same transaction once the marks are worked out, to log or tell what became of them.
     */
    <T> T change(Scope scope, Function<Assignment, T> change, Consumer<T> report) {
        return transaction(() -> {
            Course course = lock(scope.courseId(), scope.memberIds());
            Assignment assignment = Assignment.in(course.id, scope.assignmentId());
            Map<Long, BigDecimal> points = pointsOf(assignment);
            T result = change.apply(assignment);
            entities.flush();
            // From here on only marks change, so checking every entity before each query would be wasted.
            entities.setFlushMode(FlushModeType.COMMIT);
            Set<Long> moved = recompute(scope, assignment, points);
            report.accept(result);
            entities.flush();
            entities.clear();
            moved.forEach(member -> changed.fire(new MarkChanged(member, assignment.id)));
            return result;
        });
    }

    /**
     * Runs a change that concerns some members in the whole course, such as a merge or a move to another section, and
     * works out their marks on every assignment that the change returns.
     */
    void acrossAssignments(long courseId, List<Long> memberIds, Function<Course, List<Assignment>> change) {
        transaction(() -> {
            Course course = lock(courseId, Optional.of(memberIds));
            course.requireNotArchived();
            List<Assignment> touched = change.apply(course);
            entities.flush();
            entities.setFlushMode(FlushModeType.COMMIT);
            List<MarkChanged> changes = new ArrayList<>();
            for (Assignment assignment : touched) {
                Scope scope = Scope.of(courseId, assignment.id).forMembers(memberIds);
                recompute(scope, assignment, pointsOf(assignment))
                        .forEach(member -> changes.add(new MarkChanged(member, assignment.id)));
            }
            entities.flush();
            entities.clear();
            changes.forEach(changed::fire);
            return changes;
        });
    }

    /**
     * The path of an answer. It locks only its author's row, which any other change to that member's facts locks
     * too. If the author was merged meanwhile, the change gets the member who stayed. That takes a new transaction,
     * since two members may be locked only under the course's lock.
     */
    <T> T forMember(long memberId, Function<Member, T> change) {
        record Outcome<R>(Optional<R> result, long successor) {}
        Outcome<T> outcome = transaction(() -> {
            Member member = RowLock.MEMBERS.take(Member.class, memberId).orElseThrow(Refusal::notFound);
            return member.mergedInto == null
                    ? new Outcome<>(Optional.of(change.apply(member)), member.id)
                    : new Outcome<>(Optional.empty(), member.mergedInto);
        });
        return outcome.result().orElseGet(() -> forMember(outcome.successor(), change));
    }

    /** Stores a new or changed answer with its mark. {@code stored} has the member's attempts at the item until now. */
    void enter(Submission submission, SubmissionContext context, List<Attempt> stored) {
        List<Attempt> attempts = new ArrayList<>(stored);
        attempts.removeIf(attempt -> attempt.id() == submission.id);
        attempts.add(submission.attempt());
        attempts.sort(Comparator.comparing(Attempt::receivedAt));
        BigDecimal earned = context.mark().earned;
        boolean moved = context.mark().recompute(attempts, context.item().points, context.terms());
        context.mark().checkOverrideAfter(earned);
        // The mark goes first, since the submission refers to it.
        context.mark().persist();
        submission.persist();
        if (moved) {
            changed.fire(new MarkChanged(submission.memberId, context.item().assignmentId));
        }
    }

    <T> T transaction(Supplier<T> work) {
        try {
            return QuarkusTransaction.disallowingExisting()
                    .timeout(TIMEOUT_SECONDS)
                    .call(work::get);
        } finally {
            // The caller's session would otherwise answer later queries with the entities that it read before.
            if (Arc.requireContainer().requestContext().isActive()
                    && QuarkusTransaction.getStatus() == Status.STATUS_NO_TRANSACTION) {
                entities.clear();
            }
        }
    }

    /**
     * The course's lock puts staff changes in sequence, and keeps anyone from joining between the two locks and the
     * commit.
     */
    private static Course lock(long courseId, Optional<List<Long>> memberIds) {
        Course course = Course.locked(courseId);
        RowLock.MEMBERS.take(memberIds
                .map(ids -> Member.<Member>find("courseId = ?1 and id in ?2", courseId, ids))
                .orElseGet(() -> Member.find("courseId", courseId)));
        return course;
    }

    private static Map<Long, BigDecimal> pointsOf(Assignment assignment) {
        return assignment.items().stream().collect(Collectors.toMap(item -> item.id, item -> item.points));
    }

    /** Returns the members whose mark, or the total that it is out of, has changed. It takes two queries an item. */
    private static Set<Long> recompute(Scope scope, Assignment assignment, Map<Long, BigDecimal> pointsBefore) {
        List<Item> items = assignment.items();
        boolean anotherTotal =
                Item.total(items).compareTo(pointsBefore.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                        != 0;
        ClassTerms terms = ClassTerms.of(assignment);
        Set<Long> moved = new TreeSet<>();
        for (Item item : items) {
            if (scope.itemId().orElse(item.id) != item.id) {
                continue;
            }
            Map<Long, List<Attempt>> attempts = Attempt.byMember(item.id, scope.memberIds());
            List<Mark> marks = scope.memberIds()
                    .map(ids -> Mark.<Mark>list("memberId in ?1 and itemId = ?2", ids, item.id))
                    .orElseGet(() -> Mark.list("itemId", item.id));
            boolean samePoints = pointsBefore.getOrDefault(item.id, item.points).compareTo(item.points) == 0;
            for (Mark mark : marks) {
                BigDecimal earned = mark.earned;
                boolean changed = mark.recompute(
                        attempts.getOrDefault(mark.memberId, List.of()), item.points, terms.forMember(mark.memberId));
                if (samePoints) {
                    mark.checkOverrideAfter(earned);
                }
                if (changed || anotherTotal) {
                    moved.add(mark.memberId);
                }
            }
        }
        return moved;
    }
}
