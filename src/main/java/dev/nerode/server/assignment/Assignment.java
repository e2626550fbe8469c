package dev.nerode.server.assignment;

import dev.nerode.grading.verdict.Disclosure;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Section;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ordered set of exercises, and the terms on which a course works on them. */
@Entity
public class Assignment extends PanacheEntityBase {
    /** The length of an access code that Nerode suggests. */
    public static final int CODE_LENGTH = 6;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long courseId;
    public String title = "";
    public Instant opensAt = Instant.EPOCH;
    /** The last instant that is on time. */
    public Instant dueAt = Instant.EPOCH;
    /** Null if late answers are not taken. */
    public @Nullable Instant lateUntil;
    /** The percentage taken off a late answer's points. */
    public int latePenalty;
    /** For each exercise; null for no limit. */
    public @Nullable Integer attemptLimit;

    @Enumerated(EnumType.STRING)
    public Counted counted = Counted.BEST;

    public boolean solutionsReleased;

    /** Whether released solutions go even to those who can still answer. */
    public boolean solutionsEarly;

    /** Stays set when they are withdrawn, so that staff are warned before they give anyone more time. */
    public boolean solutionsEverReleased;

    /** Only staff see a draft. */
    public boolean draft;

    /** Markdown. */
    public String instructions = "";

    /** Each student's time from their start; null for no limit. */
    public @Nullable Integer durationMinutes;

    /** Null if none is needed to start. */
    public @Nullable String accessCode;

    @Enumerated(EnumType.STRING)
    public Results results = Results.IMMEDIATE;

    /** The most that any of its exercises shows. */
    @Enumerated(EnumType.STRING)
    public Disclosure.Level feedback = Disclosure.Level.HINTS;

    @Enumerated(EnumType.STRING)
    public Tools tools = Tools.OPEN;

    /** The account that guarded or closed the tools; null while they are open. */
    public @Nullable Long toolsChosenBy;

    /** For how many days a student may ask for a regrade; null if they may not. */
    public @Nullable Integer regradeDays;

    /** For a copy, the assignment that its chain of copies began with, which may have been deleted since. */
    public @Nullable Long originId;

    public static List<Assignment> of(long courseId) {
        return list("courseId = ?1 order by dueAt, id", courseId);
    }

    public static Assignment in(long courseId, long id) {
        return Assignment.find("courseId = ?1 and id = ?2", courseId, id)
                .<Assignment>firstResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** The assignments in those courses that come from the same original as the given one, itself included. */
    public static List<Assignment> relatives(long id, List<Long> courseIds) {
        long origin = Assignment.<Assignment>findByIdOptional(id)
                .map(Assignment::origin)
                .orElse(id);
        return list("courseId in ?1 and coalesce(originId, id) = ?2", courseIds, origin);
    }

    /**
     * Not stored, and without items. An exam's copy is a draft with a code of its own, so that it neither opens to an
     * old code nor closes the site's tools unnoticed.
     */
    public Assignment copyFor(long otherCourseId, UnaryOperator<Instant> moved) {
        Assignment copy = new Assignment();
        copy.courseId = otherCourseId;
        copy.originId = origin();
        copy.title = title;
        copy.opensAt = moved.apply(opensAt);
        copy.dueAt = moved.apply(dueAt);
        copy.lateUntil = lateUntil == null ? null : moved.apply(lateUntil);
        copy.latePenalty = latePenalty;
        copy.attemptLimit = attemptLimit;
        copy.counted = counted;
        copy.draft = draft || needsStart() || isExam();
        copy.instructions = instructions;
        copy.durationMinutes = durationMinutes;
        copy.accessCode = accessCode == null ? null : Secrets.newCode(CODE_LENGTH);
        copy.results = results;
        copy.feedback = feedback;
        copy.regradeDays = regradeDays;
        copy.tools = tools;
        copy.toolsChosenBy = toolsChosenBy;
        return copy;
    }

    public long origin() {
        return originId == null ? id : originId;
    }

    /** The course's assignments, without the drafts unless the member is on the staff. */
    public static List<Assignment> listedFor(CurrentMember current) {
        return of(current.course().id).stream()
                .filter(assignment -> current.staff() || !assignment.draft)
                .toList();
    }

    /** To all but staff, a draft does not exist. */
    public static Assignment listedFor(CurrentMember current, long id) {
        Assignment assignment = in(current.course().id, id);
        if (assignment.draft && !current.staff()) {
            throw Refusal.notFound();
        }
        return assignment;
    }

    /** Until it opens for the member's section, only staff may see what is in it. */
    public static Assignment seenFrom(CurrentMember current, long id) {
        Assignment assignment = listedFor(current, id);
        if (current.staff()) {
            return assignment;
        }
        Instant opensAt = SectionDates.forMember(id, current.member().id)
                .map(dates -> dates.opensAt)
                .orElse(assignment.opensAt);
        if (Instant.now().isBefore(opensAt)) {
            throw new Refusal(
                    403,
                    "Not open yet",
                    "This assignment opens on " + current.time().show(opensAt) + ".");
        }
        return assignment;
    }

    /** For the routes of one exercise, which must not tell even that it exists before the student has started. */
    public static Assignment startedBy(CurrentMember current, long id) {
        Assignment assignment = seenFrom(current, id);
        if (assignment.needsStart()
                && !AssignmentVisibility.of(current, assignment, assignment.termsFor(current.member().id))
                        .exercises()) {
            throw new Refusal(403, "Not started", "Start this assignment first, on its page.");
        }
        return assignment;
    }

    /** Whether it has opened for anyone. A student's own {@link Terms} say whether it has for them. */
    public boolean hasOpened() {
        return !Instant.now().isBefore(firstOpening());
    }

    public Instant firstOpening() {
        return groupTerms().stream()
                .map(Terms::opensAt)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** From the class's opening to its close. It is in whole minutes, since a form's due time is the end of its minute. */
    public Duration span() {
        return Duration.between(opensAt, Objects.requireNonNullElse(lateUntil, dueAt))
                .truncatedTo(ChronoUnit.MINUTES);
    }

    /** Whether the class sits it together: it closes the tools, or is run as an exam and lasts at most a day. */
    public boolean isExam() {
        return tools == Tools.CLOSED
                || ((needsStart() || results == Results.AFTER_CLOSE) && span().compareTo(Tools.LONGEST_CLOSURE) <= 0);
    }

    public List<Item> items() {
        return Item.list("assignmentId = ?1 order by place, id", id);
    }

    /** Whether a student must start it before they see its exercises. */
    public boolean needsStart() {
        return durationMinutes != null || accessCode != null;
    }

    public Terms termsFor(long memberId) {
        return termsWith(Allowances.of(id, memberId)).with(needsStart() ? Sitting.of(id, memberId) : Optional.empty());
    }

    public Terms termsWith(Allowances allowances) {
        return Terms.of(this, allowances, Course.withId(courseId).time());
    }

    /**
     * When the last student's time is over. That is never before the close of the class or of any section, even if all
     * have finished, since someone may still join and start.
     */
    public Instant lastEnd() {
        return Stream.concat(groupTerms().stream(), individualTerms().stream())
                .map(Terms::endsAt)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The class's terms, and then those of each section that has its own dates. */
    public List<Terms> groupTerms() {
        return Stream.concat(
                        Stream.of(Allowances.NONE), SectionDates.of(id).stream().map(Allowances::of))
                .map(this::termsWith)
                .toList();
    }

    /** The terms of the present students who do not have the class's. */
    List<Terms> individualTerms() {
        ClassTerms all = ClassTerms.ofStudents(this);
        return all.allowances().keySet().stream().map(all::forMember).toList();
    }

    /** Whether the sections have different dates, and one of them can still answer. */
    boolean awaitsASection() {
        List<Terms> groups = groupTerms();
        return groups.size() > 1 && !groups.stream().allMatch(Terms::isOver);
    }

    /** The terms of a section's students, without what each has for themselves. */
    public Terms termsOf(Section section) {
        return termsWith(SectionDates.of(id, section.id).map(Allowances::of).orElse(Allowances.NONE));
    }

    public Terms termsOfSectionOrClass(Optional<Section> section) {
        return section.map(this::termsOf).orElseGet(this::classTerms);
    }

    /** Whether students, and the LMS, may learn nothing yet of how an answer did. */
    public boolean withholdsResults() {
        return draft
                || (results == Results.AFTER_CLOSE
                        && !(classTerms().isOver() && Instant.now().isAfter(lastEnd())));
    }

    /** The terms of a student whom nothing sets apart. */
    public Terms classTerms() {
        return termsWith(Allowances.NONE);
    }

    public String path() {
        return "/courses/" + courseId + "/assignments/" + id;
    }
}
