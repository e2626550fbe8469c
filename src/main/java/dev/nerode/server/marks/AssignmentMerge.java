package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Extension;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.MemberMerge;
import dev.nerode.server.library.ExerciseVersions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Two members' work on one assignment. Two extensions are taken as one that was granted twice, so they give the later
 * due time and the larger numbers of extra attempts and minutes, and do not add up.
 */
final class AssignmentMerge {
    final Assignment assignment;

    /** The items on which either has a mark. */
    final List<ItemMerge> items = new ArrayList<>();

    private final CourseTime time;
    private final Optional<Extension> own;
    private final Optional<Extension> moving;

    /** The extension that the member who stays will have. Until {@link #apply} it is not stored. */
    private final Extension joint = new Extension();

    private final Terms terms;

    AssignmentMerge(
            Assignment assignment,
            MemberMerge members,
            StandingMerge standing,
            CourseTime time,
            ExerciseVersions versions) {
        long staying = members.stays().id;
        long leaving = members.leaves().id;
        this.assignment = assignment;
        this.time = time;
        own = Extension.of(assignment.id, staying);
        moving = Extension.of(assignment.id, leaving);
        joint.assignmentId = assignment.id;
        joint.memberId = staying;
        own.ifPresent(this::include);
        moving.ifPresent(this::include);
        terms = Terms.of(assignment, standing.allowancesOn(assignment).with(joint), time);
        Map<Long, Mark> staysMarks = marksOf(staying);
        Map<Long, Mark> leavesMarks = marksOf(leaving);
        for (Item item : assignment.items()) {
            if (staysMarks.containsKey(item.id) || leavesMarks.containsKey(item.id)) {
                items.add(new ItemMerge(
                        item,
                        terms,
                        staysMarks.getOrDefault(item.id, Mark.blank(staying, item.id)),
                        leavesMarks.getOrDefault(item.id, Mark.blank(leaving, item.id)),
                        versions));
            }
        }
    }

    private void include(Extension granted) {
        joint.extraAttempts = Math.max(joint.extraAttempts, granted.extraAttempts);
        joint.extraMinutes = Math.max(joint.extraMinutes, granted.extraMinutes);
        if (granted.dueAt != null && (joint.dueAt == null || granted.dueAt.isAfter(joint.dueAt))) {
            joint.dueAt = granted.dueAt;
        }
    }

    private Map<Long, Mark> marksOf(long memberId) {
        return Mark.<Mark>list(
                        "memberId = ?1 and itemId in (select i.id from Item i where i.assignmentId = ?2)",
                        memberId,
                        assignment.id)
                .stream()
                .collect(Collectors.toMap(mark -> mark.itemId, mark -> mark));
    }

    boolean isEmpty() {
        return items.isEmpty() && own.isEmpty() && moving.isEmpty();
    }

    boolean movesAnExtension() {
        return moving.isPresent();
    }

    MergePreview.Section section() {
        return new MergePreview.Section(
                assignment.title,
                assignment.path(),
                own.or(() -> moving).map(any -> extensionInWords()),
                items.stream().map(ItemMerge::line).toList());
    }

    private String extensionInWords() {
        return (own.isPresent() && moving.isPresent()
                        ? "Both have an extension, and the more generous terms hold for all answers: due "
                        : "The extension holds for the answers of both: due ")
                + time.show(terms.dueAt())
                + (joint.extraAttempts == 0 ? "" : ", with " + Sentences.counted(joint.extraAttempts, "extra attempt"))
                + ".";
    }

    /** Needs both members' locks. */
    void apply() {
        moving.ifPresent(leaving -> {
            Extension kept = own.orElse(joint);
            kept.dueAt = joint.dueAt;
            kept.extraAttempts = joint.extraAttempts;
            kept.extraMinutes = joint.extraMinutes;
            kept.persist();
            leaving.delete();
        });
        items.forEach(ItemMerge::apply);
    }
}
