package dev.nerode.server.marks;

import static java.util.Objects.requireNonNull;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.ExerciseText;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.SectionDates;
import dev.nerode.server.assignment.Settings;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseCopied;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Fields;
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
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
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
    public Assignment create(CurrentMember current, Settings settings) {
        Assignment assignment = new Assignment();
        assignment.courseId = current.course().id;
        AssignmentSettings.apply(settings, assignment, current.member().accountId);
        assignment.persist();
        return assignment;
    }

    /** {@code sent} is as in {@link Settings#keeping}. */
    public Assignment update(CurrentMember current, long id, Settings settings, Predicate<String> sent) {
        return change(
                current,
                id,
                assignment -> AssignmentSettings.apply(
                        settings.keeping(assignment, sent), assignment, current.member().accountId));
    }

    public void setDraft(CurrentMember current, long id, boolean draft) {
        change(current, id, assignment -> assignment.draft = draft);
    }

    private Assignment change(CurrentMember current, long id, Consumer<Assignment> change) {
        return ledger.change(Ledger.Scope.of(current, id), assignment -> {
            String before = AssignmentSettings.summary(assignment, current.time());
            Terms terms = assignment.classTerms();
            String code = assignment.accessCode;
            change.accept(assignment);
            SectionDates.of(id).forEach(dates -> AssignmentSettings.check(assignment, dates));
            String after = AssignmentSettings.summary(assignment, current.time());
            if (!after.equals(before) || !assignment.classTerms().equals(terms)) {
                current.log("Changed " + assignment.title + " from " + before + " to " + after + ".");
            }
            if (code != null && assignment.accessCode != null && !code.equals(assignment.accessCode)) {
                current.log("Changed the access code of " + assignment.title + ".");
            }
            return assignment;
        });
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
        return ledger.change(Ledger.Scope.of(current, id), assignment -> {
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
        ledger.run(Ledger.Scope.of(current, id), assignment -> {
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
        ledger.run(Ledger.Scope.of(current, id), assignment -> remove(Item.in(assignment, itemId)));
    }

    public void delete(CurrentMember current, long id) {
        ledger.run(Ledger.Scope.of(current, id), assignment -> {
            assignment.items().forEach(this::remove);
            assignment.delete();
            current.log("Deleted " + assignment.title + ".");
        });
    }

    /** Every member is locked, so no answer can arrive between the check and the deletion. */
    private void remove(Item item) {
        if (Submission.count("itemId = ?1 and not trial", item.id)
                        + Mark.count("itemId = ?1 and overridePoints is not null", item.id)
                        + SavedWork.count(
                                "itemId = ?1 and pending and memberId in (select m.id from Member m where m.courseRole = STUDENT)",
                                item.id)
                > 0) {
            throw Refusal.invalid("Students have work on " + versions.title(item.versionId)
                    + ", so it cannot be removed. To take it out of the marks, set its points to 0.");
        }
        Submission.delete("itemId", item.id);
        Mark.delete("itemId", item.id);
        item.delete();
    }

    /** Each student gets released solutions once their own time is over. That touches nobody's mark. */
    public void release(CurrentMember current, long id, boolean released) {
        ledger.run(Ledger.Scope.of(current, id).forMembers(List.of()), assignment -> {
            assignment.solutionsEarly &= released;
            assignment.solutionsEverReleased |= released;
            assignment.solutionsReleased = released;
            current.log((released ? "Released" : "Withdrew") + " the solutions of " + assignment.title + ".");
        });
    }

    /**
     * Gives the solutions to everyone at once.
     *
     * @param confirmed whether the instructor saw the student with that id listed as still able to answer
     */
    public void releaseEarly(CurrentMember current, long id, Predicate<Long> confirmed) {
        ledger.run(Ledger.Scope.of(current, id).forMembers(List.of()), assignment -> {
            List<Member> answering = ClassTerms.of(assignment).stillAnswering();
            if (!answering.stream().map(student -> student.id).allMatch(confirmed)) {
                throw Refusal.invalid(
                        "Nothing was released, because more students can answer than your list had. Check it again.");
            }
            assignment.solutionsReleased = true;
            assignment.solutionsEarly = true;
            assignment.solutionsEverReleased = true;
            current.log("Released the solutions of " + assignment.title + " to everyone, while "
                    + Sentences.counted(answering.size(), "student") + " could still answer.");
        });
    }

    void copy(@Observes CourseCopied event) {
        List<Assignment> originals = Assignment.of(event.original().id);
        CourseTime time = event.original().time();
        long days = originals.stream()
                .map(assignment -> LocalDate.ofInstant(assignment.firstOpening(), time.zone()))
                .min(Comparator.naturalOrder())
                .map(first -> ChronoUnit.DAYS.between(first, event.firstDay()))
                .orElse(0L);
        for (Assignment original : originals) {
            Assignment copy = original.copyFor(event.copy().id, instant -> time.plusDays(instant, days));
            copy.persist();
            for (SectionDates dates : SectionDates.of(original.id)) {
                SectionDates moved = new SectionDates();
                moved.assignmentId = copy.id;
                moved.sectionId = requireNonNull(event.sections().get(dates.sectionId));
                moved.opensAt = dates.opensAt == null ? null : time.plusDays(dates.opensAt, days);
                moved.dueAt = dates.dueAt == null ? null : time.plusDays(dates.dueAt, days);
                moved.persist();
            }
            for (Item item : original.items()) {
                store(copy.id, item.versionId, item.place, item.points);
            }
        }
    }
}
