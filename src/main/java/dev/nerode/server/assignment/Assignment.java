package dev.nerode.server.assignment;

import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.web.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An ordered set of exercises, and the terms on which a course works on them. */
@Entity
public class Assignment extends PanacheEntityBase {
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

    /** For a copy, the assignment that its chain of copies began with, which may have been deleted since. */
    public @Nullable Long originId;

    /** What the form for a new assignment starts with. It is never stored. */
    public static Assignment suggested(Instant opensAt, Instant dueAt) {
        Assignment suggestion = new Assignment();
        suggestion.opensAt = opensAt;
        suggestion.dueAt = dueAt;
        return suggestion;
    }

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

    public long origin() {
        return originId == null ? id : originId;
    }

    /** Until it opens, only staff may see what is in it. */
    public static Assignment seenFrom(CurrentMember current, long id) {
        Assignment assignment = in(current.course().id, id);
        if (!current.staff() && !assignment.hasOpened()) {
            throw new Refusal(
                    403,
                    "Not open yet",
                    "This assignment opens on " + current.time().show(assignment.opensAt) + ".");
        }
        return assignment;
    }

    public boolean hasOpened() {
        return !Instant.now().isBefore(opensAt);
    }

    public List<Item> items() {
        return Item.list("assignmentId = ?1 order by place, id", id);
    }

    public Terms termsFor(long memberId) {
        return Terms.of(
                this, Extension.of(id, memberId), Course.withId(courseId).time());
    }

    /** The terms of a student who has no extension. */
    public Terms classTerms() {
        return Terms.of(this, Optional.empty(), Course.withId(courseId).time());
    }

    public String path() {
        return "/courses/" + courseId + "/assignments/" + id;
    }
}
