package dev.nerode.server.assignment;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CourseCopied;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Changes to assignments. Marks follow in the same transaction, by way of the events. */
@ApplicationScoped
public class Assignments {
    private static final BigDecimal MOST_POINTS = new BigDecimal("9999.99");
    private static final int MOST_ITEMS = 200;

    private final ExerciseVersions versions;
    private final Event<TermsChanged> changed;
    private final Event<ItemRemoving> removing;

    Assignments(ExerciseVersions versions, Event<TermsChanged> changed, Event<ItemRemoving> removing) {
        this.versions = versions;
        this.changed = changed;
        this.removing = removing;
    }

    @Transactional
    public Assignment create(long courseId, Settings settings) {
        Assignment assignment = new Assignment();
        assignment.courseId = courseId;
        settings.applyTo(assignment);
        assignment.persist();
        return assignment;
    }

    @Transactional
    public Assignment update(CurrentMember current, long id, Settings settings) {
        Assignment assignment = locked(current, id);
        Terms before = Terms.of(assignment, Optional.empty());
        settings.applyTo(assignment);
        Terms after = Terms.of(assignment, Optional.empty());
        if (!after.equals(before)) {
            current.log("Changed " + assignment.title + " from " + summary(before, current.time()) + " to "
                    + summary(after, current.time()) + ".");
            changed.fire(new TermsChanged(assignment, OptionalLong.empty()));
        }
        return assignment;
    }

    private static String summary(Terms terms, CourseTime time) {
        return "(opens " + time.show(terms.opensAt()) + "; due " + time.show(terms.dueAt())
                + (terms.takesLateAnswers()
                        ? "; late until " + time.show(terms.closesAt()) + " at −" + terms.latePenalty() + "%"
                        : "")
                + "; " + Markup.lower(terms.counted()) + " of "
                + (terms.attemptLimit().isPresent() ? terms.attemptLimit().getAsInt() : "unlimited") + " attempts)";
    }

    /** At the end, with the exercise's own points unless others are given. */
    @Transactional
    public Item add(Assignment assignment, ExerciseText text, @Nullable BigDecimal points) {
        return add(assignment, versions.store(text).id, points);
    }

    @Transactional
    public Item add(Assignment assignment, long versionId, @Nullable BigDecimal points) {
        List<Item> items = assignment.items();
        if (items.size() >= MOST_ITEMS) {
            throw Refusal.invalid("An assignment may have at most " + MOST_ITEMS + " exercises.");
        }
        Item item = new Item();
        item.assignmentId = assignment.id;
        item.versionId = versionId;
        item.place = items.stream().mapToInt(other -> other.place + 1).max().orElse(0);
        item.points = Fields.points(
                "The points",
                points == null ? versions.family(versionId).first().points() : points,
                MOST_POINTS);
        item.persist();
        changed.fire(new TermsChanged(assignment, OptionalLong.empty()));
        return item;
    }

    /** Sets the points of those items that {@code points} has, and moves one item a place up or down. */
    @Transactional
    public void arrange(CurrentMember current, long id, Map<Long, BigDecimal> points, long movedItem, int step) {
        Assignment assignment = locked(current, id);
        List<Item> items = new ArrayList<>(assignment.items());
        int from = items.stream().map(item -> item.id).toList().indexOf(movedItem);
        if (from >= 0 && from + step >= 0 && from + step < items.size()) {
            Collections.swap(items, from, from + step);
        }
        boolean reweighed = false;
        for (int place = 0; place < items.size(); place++) {
            Item item = items.get(place);
            item.place = place;
            BigDecimal wanted = Fields.points("The points", points.getOrDefault(item.id, item.points), MOST_POINTS);
            if (wanted.compareTo(item.points) != 0) {
                current.log("Changed the points for "
                        + versions.title(item.versionId) + " in " + assignment.title + " from "
                        + Spreadsheet.number(item.points) + " to " + Spreadsheet.number(wanted) + ".");
                item.points = wanted;
                reweighed = true;
            }
        }
        if (reweighed) {
            changed.fire(new TermsChanged(assignment, OptionalLong.empty()));
        }
    }

    @Transactional
    public void removeItem(CurrentMember current, long id, long itemId) {
        Assignment assignment = locked(current, id);
        remove(Item.in(assignment, itemId));
        changed.fire(new TermsChanged(assignment, OptionalLong.empty()));
    }

    private void remove(Item item) {
        removing.fire(new ItemRemoving(item));
        item.delete();
    }

    @Transactional
    public void delete(CurrentMember current, long id) {
        Assignment assignment = locked(current, id);
        assignment.items().forEach(this::remove);
        assignment.delete();
        current.log("Deleted " + assignment.title + ".");
    }

    @Transactional
    public void release(CurrentMember current, long id, boolean released) {
        Assignment assignment = locked(current, id);
        assignment.solutionsReleased = released;
        current.log((released ? "Released" : "Withdrew") + " the solutions of " + assignment.title + ".");
    }

    /** No due time and no extra attempts end the extension. */
    @Transactional
    public void extend(CurrentMember current, long id, long memberId, @Nullable Instant dueAt, int extraAttempts) {
        Assignment assignment = locked(current, id);
        Member member = Member.in(assignment.courseId, memberId);
        Extension extension = Extension.of(id, memberId).orElseGet(Extension::new);
        extension.assignmentId = id;
        extension.memberId = memberId;
        extension.dueAt = dueAt == null ? null : Settings.plausible("The new due time", dueAt);
        extension.extraAttempts = Fields.within("The extra attempts", extraAttempts, 0, 1000);
        if (dueAt != null && !dueAt.isAfter(assignment.dueAt)) {
            throw Refusal.invalid("The new due time must be after the class's, "
                    + current.time().show(assignment.dueAt) + ".");
        }
        extension.persist();
        if (dueAt == null && extraAttempts == 0) {
            extension.delete();
            current.log("Ended the extension of " + member.label() + " on " + assignment.title + ".");
        } else {
            current.log("Gave " + member.label() + " an extension on " + assignment.title + ": due "
                    + current.time().show(dueAt == null ? assignment.dueAt : dueAt) + ", extra attempts: "
                    + extraAttempts
                    + ".");
        }
        changed.fire(new TermsChanged(assignment, OptionalLong.of(memberId)));
    }

    /** Staff changes to one course run one at a time, so each sees the last one's result. */
    private static Assignment locked(CurrentMember current, long id) {
        return Assignment.in(Course.locked(current.course().id).id, id);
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
            for (Item item : original.items()) {
                Item twin = new Item();
                twin.assignmentId = copy.id;
                twin.versionId = item.versionId;
                twin.place = item.place;
                twin.points = item.points;
                twin.persist();
            }
        }
    }
}
