package dev.nerode.server.regrade;

import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.exercise.Family;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersion;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.library.LibraryFile;
import dev.nerode.server.marks.GradeCorrections;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Publishes new versions, and queues their regrades for the {@link RegradeJob}. */
@ApplicationScoped
public class Regrades {
    private final ExerciseVersions versions;
    private final GradeCorrections corrections;

    Regrades(ExerciseVersions versions, GradeCorrections corrections) {
        this.versions = versions;
        this.corrections = corrections;
    }

    /** What publishing {@code family} as the file's next version would do, for each item that uses it. */
    public List<RegradePreview> preview(LibraryFile file, Family family) {
        return uses(file).stream()
                .map(item -> RegradePreview.of(item, family, corrections))
                .toList();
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
        version.ordinal = file.versionId == null ? 1 : ExerciseVersion.ordinalOf(file.versionId) + 1;
        file.versionId = version.id;
        for (Item item : items) {
            item.versionId = version.id;
            Regrade regrade = new Regrade();
            regrade.itemId = item.id;
            regrade.versionId = version.id;
            regrade.neverLower = neverLower;
            regrade.total = (int) Submission.count("itemId", item.id);
            regrade.persist();
            current.log(
                    "Published version " + version.ordinal + " of " + version.title + " in " + item.assignment().title
                            + ", and began to regrade it" + (neverLower ? " without lowering any mark." : "."));
        }
    }

    /** Starts the item's failed regrade again. Answers that it has graded already are passed over. */
    @Transactional
    public void retry(CurrentMember current, long itemId) {
        for (Regrade regrade : Regrade.failedIn(Course.locked(current.course().id).id)) {
            if (regrade.itemId == itemId) {
                regrade.finished = false;
                regrade.failure = "";
                regrade.tries = 0;
                regrade.afterMember = 0;
                regrade.done = 0;
                current.log("Began to regrade " + regrade.subject() + " again.");
            }
        }
    }
}
