package dev.nerode.server.regrade;

import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersion;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.EarlierGrade;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Marks;
import dev.nerode.server.marks.MistakeNote;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Publishes new versions, and regrades in the background. Any node may carry on any regrade. */
@ApplicationScoped
public class Regrades {
    private final ExerciseVersions versions;
    private final Marks marks;
    private final BackgroundJobs background;

    Regrades(ExerciseVersions versions, Marks marks, BackgroundJobs background) {
        this.versions = versions;
        this.marks = marks;
        this.background = background;
    }

    /** The items of the course that have the file's published version. */
    public static List<Item> uses(LibraryFile file) {
        return file.versionId == null ? List.of() : Item.using(file.courseId, file.versionId);
    }

    public static List<Regrade> running(LibraryFile file) {
        return Regrade.list(
                "itemId in ?1 and not finished",
                uses(file).stream().map(item -> item.id).toList());
    }

    /** Makes the file's draft, which must still be at {@code revision}, the version of every item that uses it. */
    @Transactional
    public void publish(CurrentMember current, long fileId, int revision, boolean neverLower) {
        LibraryFile file = LibraryFile.exercise(Course.locked(current.course().id).id, fileId);
        if (file.revision != revision) {
            throw Refusal.invalid(file.editor
                    + " has changed this exercise since you saw it. Nothing was published: look at it again.");
        }
        ExerciseText text = LibraryFile.folder(LibraryFile.of(file.courseId)).text(file.path);
        if (file.versionId != null
                && ExerciseVersion.<ExerciseVersion>findById(file.versionId)
                        .text()
                        .equals(text)) {
            return;
        }
        if (!running(file).isEmpty()) {
            throw Refusal.invalid(
                    "The last regrade is still running. Your changes are saved: publish them when it is done.");
        }
        List<Item> items = uses(file);
        ExerciseVersion version = versions.store(text);
        file.versionId = version.id;
        for (Item item : items) {
            item.versionId = version.id;
            Regrade regrade = new Regrade();
            regrade.itemId = item.id;
            regrade.versionId = version.id;
            regrade.neverLower = neverLower;
            regrade.total = (int) Submission.count("itemId", item.id);
            regrade.persist();
            current.log("Published version " + version.id + " of " + version.title + " in " + item.assignment().title
                    + ", and began to regrade it" + (neverLower ? " without lowering any mark." : "."));
        }
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Regrading", Duration.ofSeconds(1), this::work);
    }

    private void work() {
        for (Regrade regrade :
                QuarkusTransaction.requiringNew().call(() -> Regrade.<Regrade>list("not finished order by id"))) {
            Reassessment reassessment = new Reassessment(versions.family(regrade.versionId));
            boolean more = true;
            while (more && !background.stopping()) {
                // The first pass only grades, so that the second holds its locks briefly.
                QuarkusTransaction.requiringNew().timeout(600).run(() -> batch(regrade.id, reassessment, false));
                more = QuarkusTransaction.requiringNew().timeout(600).call(() -> batch(regrade.id, reassessment, true));
            }
        }
    }

    /** False once no member is left. */
    private boolean batch(long id, Reassessment reassessment, boolean apply) {
        Regrade regrade = Regrade.findById(id, apply ? LockModeType.PESSIMISTIC_WRITE : LockModeType.NONE);
        if (regrade == null || regrade.finished) {
            return false;
        }
        Regrade.getEntityManager().setFlushMode(FlushModeType.COMMIT);
        long courseId = Assignment.getEntityManager()
                .createQuery(
                        "select a.courseId from Assignment a, Item i where i.assignmentId = a.id and i.id = ?1",
                        Long.class)
                .setParameter(1, regrade.itemId)
                .getSingleResult();
        List<Long> members = Reassessment.members(courseId, regrade.afterMember);
        if (apply) {
            Member.find("id in ?1 order by id", members)
                    .withLock(LockModeType.PESSIMISTIC_WRITE)
                    .list();
        }
        Item item = Item.findById(regrade.itemId);
        Map<String, MistakeNote> notes = Reassessment.notes(item.id);
        Reassessment.submissions(members, item.id).forEach((memberId, submissions) -> {
            Mark mark = Mark.of(memberId, item.id);
            List<Reassessment.Outcome> outcomes = submissions.stream()
                    .filter(submission -> submission.versionId != regrade.versionId)
                    .flatMap(submission -> reassessment.of(submission, mark, notes, regrade.neverLower).stream())
                    .toList();
            if (apply) {
                apply(outcomes, submissions, mark, item);
                regrade.done = Math.min(regrade.total, regrade.done + submissions.size());
            }
        });
        if (apply) {
            regrade.finished = members.isEmpty();
            regrade.afterMember = members.isEmpty() ? regrade.afterMember : members.get(members.size() - 1);
        }
        return !regrade.finished;
    }

    private void apply(List<Reassessment.Outcome> outcomes, List<Submission> submissions, Mark mark, Item item) {
        boolean anotherVerdict = false;
        for (Reassessment.Outcome outcome : outcomes) {
            Submission submission = outcome.submission();
            anotherVerdict |=
                    !submission.verdict.equals(outcome.grade().verdict().id());
            EarlierGrade.keep(submission);
            submission.keep(outcome.grade());
            submission.versionId = item.versionId;
            submission.variant = outcome.variant();
            submission.mistake = outcome.mistake();
            submission.keptCredit = outcome.kept();
            submission.credit = outcome.credit();
        }
        String before = Markup.orDash(mark.points());
        marks.update(
                mark,
                submissions.stream().map(Submission::attempt).toList(),
                item,
                item.assignment().termsFor(mark.memberId));
        String after = Markup.orDash(mark.points());
        if (anotherVerdict || !after.equals(before)) {
            Notice.send(
                    mark.memberId,
                    item.id,
                    "This exercise was corrected, and your answers were graded again. Your mark "
                            + (after.equals(before) ? "stays at " + after : "went from " + before + " to " + after)
                            + ".");
        }
    }
}
