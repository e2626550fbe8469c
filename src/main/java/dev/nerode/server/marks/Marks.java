package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.ItemRemoving;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.assignment.TermsChanged;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out marks from submissions. Whoever changes a member's marks first locks that member's row and only then reads
 * the terms, so two changes never interleave and the later one sees the earlier.
 */
@ApplicationScoped
public class Marks {

    private final EntityManager entities;
    private final ExerciseVersions versions;

    private final Event<MarkChanged> changed;

    Marks(EntityManager entities, ExerciseVersions versions, Event<MarkChanged> changed) {
        this.changed = changed;
        this.entities = entities;
        this.versions = versions;
    }

    public static Member lock(long memberId) {
        return Member.findById(memberId, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Needs the member's lock. Stores the mark first, since the submission refers to it. */
    public void add(Submission submission, Mark mark, Item item, Terms terms) {
        List<Mark.Attempt> attempts = new ArrayList<>(mark.isPersistent() ? attempts(mark) : List.of());
        attempts.add(submission.attempt());
        attempts.sort(Comparator.comparing(Mark.Attempt::receivedAt));
        update(mark, attempts, item, terms);
        submission.persist();
    }

    /** Needs the member's lock. */
    private void recompute(Mark mark, Item item, Terms terms) {
        update(mark, attempts(mark), item, terms);
    }

    private List<Mark.Attempt> attempts(Mark mark) {
        return entities.createQuery(
                        "select verdict, credit, receivedAt from Submission where memberId = ?1 and itemId = ?2 order by receivedAt, id",
                        Mark.Attempt.class)
                .setParameter(1, mark.memberId)
                .setParameter(2, mark.itemId)
                .getResultList();
    }

    /** Needs the member's lock. The attempts are all of theirs, oldest first. */
    public void update(Mark mark, List<Mark.Attempt> attempts, Item item, Terms terms) {
        String before = Markup.orDash(mark.points());
        mark.tally(attempts, item, terms);
        mark.persist();
        if (!before.equals(Markup.orDash(mark.points()))) {
            changed.fire(new MarkChanged(mark.memberId, item.assignmentId));
        }
    }

    /** A blank remark and no credit take the note back. Later answers with that mistake find it when they are committed. */
    @Transactional
    public void note(
            CurrentMember current,
            long assignmentId,
            long itemId,
            String mistake,
            String remark,
            @Nullable Integer percent) {
        Assignment assignment = Assignment.in(Course.locked(current.course().id).id, assignmentId);
        Item item = Item.in(assignment, itemId);
        Member.find("courseId = ?1 order by id", assignment.courseId)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        List<Submission> group = Submission.list("itemId = ?1 and mistake = ?2 and mistake <> ''", itemId, mistake);
        if (group.isEmpty()) {
            throw Refusal.notFound();
        }
        MistakeNote note = MistakeNote.of(itemId, mistake).orElseGet(MistakeNote::new);
        note.itemId = itemId;
        note.mistake = mistake;
        note.remark = percent == null
                ? Fields.optional("The comment", remark, 2000)
                : Fields.required("A comment that explains the mark", remark, 2000);
        note.credit = percent == null ? null : BigDecimal.valueOf(Fields.within("The credit", percent, 0, 100), 2);
        note.persist();
        if (note.remark.isEmpty()) {
            note.delete();
        }
        group.forEach(submission -> submission.settle(submission.grade(), Optional.of(note)));
        List<Long> members =
                group.stream().map(submission -> submission.memberId).distinct().toList();
        entities.flush();
        entities.setFlushMode(FlushModeType.COMMIT);
        for (long member : members) {
            recompute(Mark.of(member, itemId), item, assignment.termsFor(member));
            if (!note.remark.isEmpty()) {
                Notice.send(member, itemId, "Staff commented on one of your answers: " + note.remark);
            }
        }
        entities.setFlushMode(FlushModeType.AUTO);
        current.log((note.remark.isEmpty()
                        ? "Took back the note on"
                        : percent == null ? "Commented on" : "Gave " + percent + "% to")
                + " a mistake of " + Sentences.counted(members.size(), "student") + " on "
                + versions.title(item.versionId) + " in " + assignment.title + ". " + note.remark);
    }

    void follow(@Observes TermsChanged change) {
        Assignment assignment = change.assignment();
        String whose = change.memberId().isPresent() ? "id = ?1" : "courseId = ?1";
        long key = change.memberId().orElse(assignment.courseId);
        Member.find(whose + " order by id", key)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        // Nothing read below is changed by the loop, so checking every entity before each query would be wasted.
        entities.flush();
        entities.setFlushMode(FlushModeType.COMMIT);
        Map<Long, Terms> terms = new HashMap<>();
        for (Item item : assignment.items()) {
            for (Mark mark : Mark.<Mark>list(
                    "itemId = ?1 and memberId in (select id from Member where " + whose.replace('1', '2') + ")",
                    item.id,
                    key)) {
                recompute(mark, item, terms.computeIfAbsent(mark.memberId, assignment::termsFor));
            }
        }
        // Even a mark that stays may now be out of another total.
        terms.keySet().forEach(member -> changed.fire(new MarkChanged(member, assignment.id)));
        entities.setFlushMode(FlushModeType.AUTO);
    }

    void release(@Observes ItemRemoving removal) {
        long itemId = removal.item().id;
        if (Submission.count("itemId = ?1 and not trial", itemId)
                        + Mark.count("itemId = ?1 and overridePoints is not null", itemId)
                > 0) {
            throw Refusal.invalid("Students have work on "
                    + versions.title(removal.item().versionId)
                    + ", so it cannot be removed. To take it out of the marks, set its points to 0.");
        }
        Submission.delete("itemId", itemId);
        Mark.delete("itemId", itemId);
    }

    /** With null points, the override ends and the earned mark stands again. */
    @Transactional
    public Mark override(
            CurrentMember current,
            long assignmentId,
            long itemId,
            long memberId,
            @Nullable BigDecimal points,
            @Nullable String reason) {
        Course.locked(current.course().id);
        Assignment assignment = Assignment.in(current.course().id, assignmentId);
        Item item = Item.in(assignment, itemId);
        Member member = lock(Member.in(assignment.courseId, memberId).id);
        String why = Fields.required("A reason", reason, 1000);
        Mark mark = Mark.of(memberId, itemId);
        String before = mark.points().map(Spreadsheet::number).orElse("no mark");
        mark.overridePoints = points == null ? null : Fields.points("The mark", points, item.points);
        mark.overrideReason = points == null ? "" : why;
        mark.persist();
        changed.fire(new MarkChanged(memberId, assignmentId));
        current.log((points == null ? "Ended the override of " : "Overrode the mark of ") + member.label() + " for "
                + versions.title(item.versionId) + " in " + assignment.title + ", from " + before + " to "
                + mark.points().map(Spreadsheet::number).orElse("no mark") + ". Reason: " + why);
        return mark;
    }

    /** Gives an undecided answer its credit. It then counts like a judged one, but still uses no attempt. */
    @Transactional
    public void review(CurrentMember current, long submissionId, int percent, String note) {
        Course.locked(current.course().id);
        Submission submission = Submission.seenFrom(current, submissionId);
        if (!submission.undecided()) {
            throw Refusal.invalid("Only an undecided answer needs a review. To change another's mark, override it.");
        }
        Member member = lock(submission.memberId);
        submission.credit = BigDecimal.valueOf(Fields.within("The credit", percent, 0, 100), 2);
        submission.reviewNote = Fields.required("A reason", note, 1000);
        Item item = Item.findById(submission.itemId);
        Assignment assignment = Assignment.findById(item.assignmentId);
        recompute(Mark.of(member.id, item.id), item, assignment.termsFor(member.id));
        current.log("Gave " + percent + "% to an undecided answer of " + member.label() + " for "
                + versions.title(item.versionId) + " in " + assignment.title + ". Reason: "
                + submission.reviewNote);
    }
}
