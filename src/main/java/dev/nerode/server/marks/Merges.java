package dev.nerode.server.marks;

import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.course.Course;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.MemberMerge;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges two members who are one person, with all their work. The preview and the merge share one plan. */
@ApplicationScoped
public class Merges {
    private record Plan(
            MemberMerge members, StandingMerge standing, List<AssignmentMerge> assignments, MergePreview preview) {}

    private final Ledger ledger;
    private final ExerciseVersions versions;
    private final Event<MembersMerged> merged;

    Merges(Ledger ledger, ExerciseVersions versions, Event<MembersMerged> merged) {
        this.ledger = ledger;
        this.versions = versions;
        this.merged = merged;
    }

    /** The {@code preferred} member stays unless a rule favours the other. It takes no lock and stores nothing. */
    public MergePreview preview(CurrentMember current, long preferred, long other) {
        return QuarkusTransaction.requiringNew()
                .call(() -> plan(current, current.course(), preferred, other).preview());
    }

    /** Refuses unless the merge is still exactly what the preview with that {@code digest} showed. */
    public void merge(CurrentMember current, long preferred, long other, String digest) {
        // This also compiles the exercises, which must not happen under the locks.
        MergePreview seen = preview(current, preferred, other);
        check(seen, digest);
        ledger.acrossAssignments(
                current.course().id, List.of(seen.leaves().id(), seen.stays().id()), course -> {
                    Plan plan = plan(current, course, preferred, other);
                    check(plan.preview(), digest);
                    apply(course, plan);
                    current.log(plan.members().stays(), logEntry(plan));
                    return plan.assignments().stream()
                            .map(each -> each.assignment)
                            .toList();
                });
    }

    private static void check(MergePreview preview, String digest) {
        if (!preview.digest().equals(digest)) {
            throw Refusal.invalid(
                    "Nothing was merged, because these members or their work changed after the preview. Check it again.");
        }
        if (preview.obstacle().isPresent()) {
            throw Refusal.invalid("Nothing was merged.");
        }
    }

    private Plan plan(CurrentMember current, Course course, long preferred, long other) {
        MemberMerge members = MemberMerge.of(current, preferred, other);
        StandingMerge standing = new StandingMerge(members);
        List<AssignmentMerge> assignments = Assignment.of(course.id).stream()
                .map(assignment -> new AssignmentMerge(assignment, members, standing, course.time(), versions))
                .filter(assignment -> !assignment.isEmpty())
                .toList();
        return new Plan(
                members,
                standing,
                assignments,
                new MergePreview(
                        MergePreview.Side.of(members.stays()),
                        MergePreview.Side.of(members.leaves()),
                        members.result(),
                        members.whyThisOne(),
                        members.obstacle(current),
                        moves(assignments) + standing.inWords(),
                        assignments.stream().map(AssignmentMerge::section).toList()));
    }

    private static String moves(List<AssignmentMerge> assignments) {
        long answers = items(assignments).mapToLong(ItemMerge::movingAnswers).sum();
        long overrides = items(assignments).filter(ItemMerge::movesAnOverride).count();
        long extensions =
                assignments.stream().filter(AssignmentMerge::movesAnExtension).count();
        String counts = Stream.of(
                        Map.entry(answers, "answer"),
                        Map.entry(overrides, "override"),
                        Map.entry(extensions, "extension"))
                .filter(count -> count.getKey() > 0)
                .map(count -> Sentences.counted(count.getKey(), count.getValue()))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "There is no work to move." : "Work that moves: " + counts + ".";
    }

    private static Stream<ItemMerge> items(List<AssignmentMerge> assignments) {
        return assignments.stream().flatMap(assignment -> assignment.items.stream());
    }

    private void apply(Course course, Plan plan) {
        long staying = plan.members().stays().id;
        long leaving = plan.members().leaves().id;
        plan.assignments().forEach(AssignmentMerge::apply);
        Notice.update("memberId = ?1 where memberId = ?2", staying, leaving);
        KeptReceipt.move(leaving, staying);
        Sittings.move(leaving, staying);
        plan.standing().apply();
        plan.members().apply();
        merged.fire(new MembersMerged(course.id, staying, leaving));
    }

    /** The log names every override, extension and changed mark, since a merge cannot be undone. */
    private static String logEntry(Plan plan) {
        MergePreview preview = plan.preview();
        StringBuilder entry = new StringBuilder("Merged " + preview.leaves().label() + " into "
                + preview.stays().label() + ". " + preview.moves());
        for (MergePreview.Section section : preview.assignments()) {
            section.extension().ifPresent(terms -> entry.append(" " + section.title() + ": " + terms));
            for (MergePreview.Line line : section.lines()) {
                if (line.changes() || line.override().isPresent()) {
                    entry.append(" " + line.title() + " in " + section.title() + ": " + Markup.orDash(line.leaves())
                            + " and " + Markup.orDash(line.stays()) + " became " + Markup.orDash(line.after()) + ".");
                    line.override().ifPresent(override -> entry.append(" " + override));
                }
            }
        }
        return entry.toString();
    }
}
