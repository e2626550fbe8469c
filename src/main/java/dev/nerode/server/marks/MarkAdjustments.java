package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What staff decide about students' work: overrides, reviews, and notes on a shared mistake. */
@ApplicationScoped
public class MarkAdjustments {
    private final Ledger ledger;
    private final ExerciseVersions versions;

    private record Overridden(Member member, Mark mark, String subject, String before) {}

    MarkAdjustments(Ledger ledger, ExerciseVersions versions) {
        this.ledger = ledger;
        this.versions = versions;
    }

    /** With null points, the override ends and the earned mark stands again. */
    public void override(
            CurrentMember current,
            long assignmentId,
            long itemId,
            long memberId,
            @Nullable BigDecimal points,
            @Nullable String reason) {
        ledger.change(
                Ledger.Scope.of(current, assignmentId).forItem(itemId).forMembers(List.of(memberId)),
                assignment -> {
                    Item item = Item.in(assignment, itemId);
                    Member member = current.student(memberId);
                    Mark mark = Mark.of(memberId, itemId);
                    String why = why(reason);
                    mark.override(
                            points == null ? null : Fields.points("The mark", points, item.points), item.points, why);
                    mark.persist();
                    return new Overridden(
                            member, mark, member.label() + " for " + title(item, assignment), inWords(mark));
                },
                done -> current.log(
                        done.member(),
                        (points == null ? "Ended the override of " : "Overrode the mark of ")
                                + done.subject() + ", from " + done.before() + " to " + inWords(done.mark())
                                + ". Reason: "
                                + why(reason)));
    }

    /** Drops or keeps an override that the student's answers have outgrown. Refuses if someone has decided already. */
    public void settleOverride(CurrentMember current, long assignmentId, long itemId, long memberId, boolean drop) {
        ledger.run(Ledger.Scope.of(current, assignmentId).forItem(itemId).forMembers(List.of(memberId)), assignment -> {
            Item item = Item.in(assignment, itemId);
            Member member = current.student(memberId);
            Mark mark = Mark.of(memberId, itemId);
            if (!mark.overrideOutdated) {
                throw Refusal.invalid("Nothing was changed, because this override has been dealt with meanwhile.");
            }
            String earned = Markup.orDash(Optional.ofNullable(mark.earned));
            current.log(
                    member,
                    (drop ? "Dropped" : "Kept") + " the override of " + member.label() + " for "
                            + title(item, assignment) + ", " + inWords(mark) + ", where the answers now earn " + earned
                            + ".");
            mark.overrideOutdated = false;
            if (drop) {
                Notice.send(
                        memberId,
                        itemId,
                        "Your answer is now worth more than the mark that staff had set. Your mark went from "
                                + inWords(mark) + " to " + earned + ".");
                mark.override(null, item.points, "");
            }
        });
    }

    /** Gives an undecided answer its credit. It then counts like a judged one, but still uses no attempt. */
    public void review(CurrentMember current, long submissionId, int percent, String reason) {
        Ledger.Scope scope = Ledger.Scope.ofSubmission(current, submissionId);
        ledger.run(scope, assignment -> {
            Submission submission = scope.submission(current, submissionId);
            if (!submission.undecided()) {
                throw Refusal.invalid(
                        "Only an undecided answer needs a review. To change another's mark, override it.");
            }
            submission.credit = credit(percent);
            submission.reviewNote = why(reason);
            Member author = current.student(submission.memberId);
            current.log(
                    author,
                    "Gave " + percent + "% to an undecided answer of " + author.label() + " for "
                            + title(Item.in(assignment, submission.itemId), assignment) + ". Reason: "
                            + submission.reviewNote);
        });
    }

    /**
     * A blank remark and no credit take the note back. Later answers with that mistake find it when they are committed.
     */
    public void note(
            CurrentMember current,
            long assignmentId,
            long itemId,
            String mistake,
            String remark,
            @Nullable Integer percent) {
        if (current.scope().narrowed()) {
            throw new Refusal(
                    403, "Not allowed", "A comment on a mistake reaches every section, and you look after only some.");
        }
        ledger.run(Ledger.Scope.of(current, assignmentId).forItem(itemId), assignment -> {
            Item item = Item.in(assignment, itemId);
            List<Submission> group = Submission.list("itemId = ?1 and mistake = ?2 and mistake <> ''", itemId, mistake);
            if (group.isEmpty()) {
                throw Refusal.notFound();
            }
            MistakeNote note = MistakeNote.of(itemId, mistake).orElseGet(MistakeNote::new);
            note.itemId = itemId;
            note.mistake = mistake;
            note.remark = percent == null
                    ? Fields.optional("The comment", remark, 2000)
                    : Fields.required("A comment that explains the mark", remark, 2000);
            note.credit = percent == null ? null : credit(percent);
            note.persist();
            group.forEach(submission -> submission.settle(submission.grade(), Optional.of(note)));
            Map<Long, Long> latestByMember = group.stream()
                    .collect(Collectors.toMap(
                            submission -> submission.memberId, submission -> submission.id, Math::max));
            String deed = percent == null ? "Commented on" : "Gave " + percent + "% to";
            if (note.remark.isEmpty()) {
                note.delete();
                deed = "Took back the note on";
            } else {
                latestByMember.forEach((member, answer) ->
                        Notice.send(member, itemId, answer, "Staff commented on one of your answers: " + note.remark));
            }
            current.log(deed + " a mistake of " + Sentences.counted(latestByMember.size(), "student") + " on "
                    + title(item, assignment) + ". " + note.remark);
        });
    }

    private static BigDecimal credit(int percent) {
        return BigDecimal.valueOf(Fields.within("The credit", percent, 0, 100), 2);
    }

    private static String why(@Nullable String reason) {
        return Fields.required("A reason", reason, 1000);
    }

    private static String inWords(Mark mark) {
        return mark.points().map(Spreadsheet::number).orElse("no mark");
    }

    private String title(Item item, Assignment assignment) {
        return versions.title(item.versionId) + " in " + assignment.title;
    }
}
