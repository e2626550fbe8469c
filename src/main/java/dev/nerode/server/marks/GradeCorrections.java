package dev.nerode.server.marks;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.assignment.Item;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Enters the grades of a regrade in the ledger, and foresees what they would do. Both use one rule, so they agree. */
@ApplicationScoped
public class GradeCorrections {
    /**
     * The new grades of some members' answers to an item.
     *
     * @param grades by the submission's id
     */
    public record Batch(
            long courseId,
            long assignmentId,
            long itemId,
            long versionId,
            boolean neverLower,
            List<Long> members,
            Map<Long, NewGrade> grades) {}

    private record Corrected(Mark mark, String before, boolean anotherVerdict) {}

    private final Ledger ledger;

    GradeCorrections(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Changes nothing if an answer to an older version has come in since the batch was graded.
     *
     * @param claim records the regrade's progress in the same transaction, or returns false if the batch is done already
     */
    public void enter(Batch batch, BooleanSupplier claim) {
        ledger.change(
                Ledger.Scope.of(batch.courseId(), batch.assignmentId())
                        .forItem(batch.itemId())
                        .forMembers(batch.members()),
                assignment -> correct(batch, claim),
                corrected -> corrected.forEach(GradeCorrections::tell));
    }

    private static List<Corrected> correct(Batch batch, BooleanSupplier claim) {
        List<Submission> outdated = Submission.of(batch.members(), batch.itemId()).stream()
                .filter(submission -> submission.versionId != batch.versionId())
                .toList();
        if (!outdated.stream().allMatch(submission -> batch.grades().containsKey(submission.id))
                || !claim.getAsBoolean()) {
            return List.of();
        }
        Map<String, MistakeNote> notes = MistakeNote.byMistake(batch.itemId());
        List<Mark> marks = Mark.list("memberId in ?1 and itemId = ?2", batch.members(), batch.itemId());
        Set<Long> withAnotherVerdict = new HashSet<>();
        for (Submission submission : outdated) {
            NewGrade next = requireNonNull(batch.grades().get(submission.id));
            if (next.replaces(submission)) {
                Attempt after = next.appliedTo(submission, notes, batch.neverLower());
                if (!after.verdict().equals(submission.verdict)) {
                    withAnotherVerdict.add(submission.memberId);
                }
                EarlierGrade.keep(submission);
                submission.keptCredit = next.floor(submission, batch.neverLower());
                submission.credit = after.credit();
                submission.mistake = after.mistake();
                submission.versionId = batch.versionId();
                submission.variant = next.variant();
                submission.keep(next.grade());
            }
        }
        return marks.stream()
                .map(mark ->
                        new Corrected(mark, Markup.orDash(mark.points()), withAnotherVerdict.contains(mark.memberId)))
                .toList();
    }

    private static void tell(Corrected corrected) {
        String after = Markup.orDash(corrected.mark().points());
        boolean stays = after.equals(corrected.before());
        if (corrected.anotherVerdict() || !stays) {
            Notice.send(
                    corrected.mark().memberId,
                    corrected.mark().itemId,
                    "This exercise was corrected, and your answers were graded again. Your mark "
                            + (stays ? "stays at " + after : "went from " + corrected.before() + " to " + after) + ".");
        }
    }

    /** The points that each member with answers would earn by the new grades, if marks may fall. It stores nothing. */
    @Transactional
    public Map<Long, Optional<BigDecimal>> foresee(long itemId, List<Long> members, Map<Long, NewGrade> grades) {
        Item item = Item.<Item>findByIdOptional(itemId).orElseThrow(Refusal::notFound);
        Map<String, MistakeNote> notes = MistakeNote.byMistake(itemId);
        Map<Long, Optional<BigDecimal>> earned = new HashMap<>();
        Submission.of(members, itemId).stream()
                .map(submission -> Optional.ofNullable(grades.get(submission.id))
                        .map(next -> next.appliedTo(submission, notes, false))
                        .orElseGet(submission::attempt))
                .collect(Collectors.groupingBy(Attempt::memberId))
                .forEach((member, attempts) -> {
                    Mark unstored = Mark.blank(member, itemId);
                    unstored.recompute(attempts, item.points, item.assignment().termsFor(member));
                    earned.put(member, unstored.points());
                });
        return earned;
    }
}
