package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseCopied;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** An instructor's changes to assignments and their items. Marks follow from these, so each goes through the ledger. */
@ApplicationScoped
public class AssignmentChanges {
    private static final BigDecimal MOST_POINTS = new BigDecimal("9999.99");
    private static final int MOST_ITEMS = 200;

    private final Ledger ledger;
    private final ExerciseVersions versions;

    AssignmentChanges(Ledger ledger, ExerciseVersions versions) {
        this.ledger = ledger;
        this.versions = versions;
    }

    /** A new assignment has no marks, so this needs no lock. */
    @Transactional
    public Assignment create(long courseId, Settings settings) {
        Assignment assignment = new Assignment();
        assignment.courseId = courseId;
        apply(settings, assignment);
        assignment.persist();
        return assignment;
    }

    public Assignment update(CurrentMember current, long id, Settings settings) {
        return ledger.change(whole(current, id), assignment -> {
            Terms before = assignment.classTerms();
            apply(settings, assignment);
            Terms after = assignment.classTerms();
            if (!after.equals(before)) {
                current.log("Changed " + assignment.title + " from " + summary(before, current.time()) + " to "
                        + summary(after, current.time()) + ".");
            }
            return assignment;
        });
    }

    private static void apply(Settings settings, Assignment assignment) {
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

    private static String summary(Terms terms, CourseTime time) {
        String penalty = " at −" + terms.latePenalty() + "%";
        String late = terms.latePenalty() > 0 ? "; no late window, but answers already late" + penalty : "";
        OptionalInt limit = terms.attemptLimit();
        return "(opens " + time.show(terms.opensAt()) + "; due " + time.show(terms.dueAt())
                + (terms.takesLateAnswers() ? "; late until " + time.show(terms.closesAt()) + penalty : late)
                + "; " + Markup.lower(terms.counted()) + " of "
                + (limit.isPresent() ? Sentences.counted(limit.getAsInt(), "attempt") : "unlimited attempts") + ")";
    }

    /** Adds an exercise that is not in the course's library. It is compiled before any lock is taken. */
    public Item add(CurrentMember current, long id, ExerciseText text, @Nullable BigDecimal points) {
        LongSupplier version = compiled(QuarkusTransaction.requiringNew().call(() -> versions.store(text).id));
        return add(current, id, List.of(version), points).get(0);
    }

    /** Compiles a stored version now, so that adding it does not while the class is locked. */
    public LongSupplier compiled(long versionId) {
        versions.family(versionId);
        return () -> versionId;
    }

    /**
     * Adds all of the exercises at the end, or none. Each has its own points unless others are given.
     *
     * @param versionIds asked under the course's lock, so that no newer version is published in between
     */
    public List<Item> add(CurrentMember current, long id, List<LongSupplier> versionIds, @Nullable BigDecimal points) {
        return ledger.change(whole(current, id), assignment -> {
            List<Item> items = assignment.items();
            if (items.size() + versionIds.size() > MOST_ITEMS) {
                throw Refusal.invalid("An assignment may have at most " + MOST_ITEMS + " exercises.");
            }
            int place = items.stream().mapToInt(other -> other.place + 1).max().orElse(0);
            List<Item> added = new ArrayList<>();
            for (LongSupplier version : versionIds) {
                long versionId = version.getAsLong();
                BigDecimal worth =
                        points == null ? versions.family(versionId).first().points() : points;
                added.add(store(id, versionId, place++, Fields.points("The points", worth, MOST_POINTS)));
            }
            return added;
        });
    }

    private static Item store(long assignmentId, long versionId, int place, BigDecimal points) {
        Item item = new Item();
        item.assignmentId = assignmentId;
        item.versionId = versionId;
        item.place = place;
        item.points = points;
        item.persist();
        return item;
    }

    /** Sets the points of those items that {@code points} has, and moves one item by {@code step} places. */
    public void arrange(CurrentMember current, long id, Map<Long, BigDecimal> points, long movedItem, int step) {
        ledger.run(whole(current, id), assignment -> {
            List<Item> items = new ArrayList<>(assignment.items());
            int from = items.stream().map(item -> item.id).toList().indexOf(movedItem);
            if (from >= 0 && from + step >= 0 && from + step < items.size()) {
                Collections.swap(items, from, from + step);
            }
            for (int place = 0; place < items.size(); place++) {
                Item item = items.get(place);
                item.place = place;
                BigDecimal wanted = Fields.points("The points", points.getOrDefault(item.id, item.points), MOST_POINTS);
                if (wanted.compareTo(item.points) != 0) {
                    current.log("Changed the points for " + versions.title(item.versionId) + " in " + assignment.title
                            + " from " + Spreadsheet.number(item.points) + " to " + Spreadsheet.number(wanted) + ".");
                    item.points = wanted;
                }
            }
        });
    }

    public void removeItem(CurrentMember current, long id, long itemId) {
        ledger.run(whole(current, id), assignment -> remove(Item.in(assignment, itemId)));
    }

    public void delete(CurrentMember current, long id) {
        ledger.run(whole(current, id), assignment -> {
            assignment.items().forEach(this::remove);
            assignment.delete();
            current.log("Deleted " + assignment.title + ".");
        });
    }

    /** Every member is locked, so no answer can arrive between the check and the deletion. */
    private void remove(Item item) {
        if (Submission.count("itemId = ?1 and not trial", item.id)
                        + Mark.count("itemId = ?1 and overridePoints is not null", item.id)
                > 0) {
            throw Refusal.invalid("Students have work on " + versions.title(item.versionId)
                    + ", so it cannot be removed. To take it out of the marks, set its points to 0.");
        }
        Submission.delete("itemId", item.id);
        Mark.delete("itemId", item.id);
        item.delete();
    }

    /** Releasing the solutions touches nobody's mark. */
    public void release(CurrentMember current, long id, boolean released) {
        ledger.run(whole(current, id).forMembers(List.of()), assignment -> {
            assignment.solutionsReleased = released;
            current.log((released ? "Released" : "Withdrew") + " the solutions of " + assignment.title + ".");
        });
    }

    private static Ledger.Scope whole(CurrentMember current, long id) {
        return Ledger.Scope.of(current.course().id, id);
    }

    void copy(@Observes CourseCopied event) {
        List<Assignment> originals = Assignment.of(event.original().id);
        CourseTime time = event.original().time();
        long days = originals.stream()
                .map(assignment -> LocalDate.ofInstant(assignment.opensAt, time.zone()))
                .min(Comparator.naturalOrder())
                .map(first -> ChronoUnit.DAYS.between(first, event.firstDay()))
                .orElse(0L);
        for (Assignment original : originals) {
            Assignment copy = create(
                    event.copy().id,
                    new Settings(
                            original.title,
                            time.plusDays(original.opensAt, days),
                            time.plusDays(original.dueAt, days),
                            original.lateUntil == null ? null : time.plusDays(original.lateUntil, days),
                            original.latePenalty,
                            original.attemptLimit,
                            original.counted.name()));
            copy.originId = original.origin();
            for (Item item : original.items()) {
                store(copy.id, item.versionId, item.place, item.points);
            }
        }
    }
}
