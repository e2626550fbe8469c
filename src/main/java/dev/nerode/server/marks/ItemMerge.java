package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.server.assignment.Counted;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Secrets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two members' work on one item, and the one mark that it makes. Every answer stays taken, with the variant that it was
 * for. An override stands, and of two the higher.
 */
final class ItemMerge {
    /** The share decides while the item is worth no points. */
    private static final Comparator<Mark> BY_OVERRIDE =
            Comparator.comparing((Mark mark) -> mark.points().orElseThrow()).thenComparing(ItemMerge::overriddenShare);

    private final Item item;
    private final Terms terms;
    private final ExerciseVersions versions;
    private final Mark stays;
    private final Mark leaves;
    private final List<Attempt> own;
    private final List<Attempt> moving;

    /** What the mark will be. It is never stored: the ledger works the stored one out by the same rule. */
    private final Mark after;

    /** {@code terms} are those that the member who stays will have. Either mark may be blank. */
    ItemMerge(Item item, Terms terms, Mark stays, Mark leaves, ExerciseVersions versions) {
        this.item = item;
        this.terms = terms;
        this.versions = versions;
        this.stays = stays;
        this.leaves = leaves;
        Map<Long, List<Attempt>> attempts =
                Attempt.byMember(item.id, Optional.of(List.of(stays.memberId, leaves.memberId)));
        own = attempts.getOrDefault(stays.memberId, List.of());
        moving = attempts.getOrDefault(leaves.memberId, List.of());
        after = Mark.blank(stays.memberId, item.id);
        after.variant = own.isEmpty() && !moving.isEmpty() ? variantOf(leaves) : stays.variant;
        Stream.of(stays, leaves).filter(Mark::overridden).max(BY_OVERRIDE).ifPresent(after::overrideLike);
        after.recompute(
                Stream.concat(own.stream(), moving.stream())
                        .sorted(Comparator.comparing(Attempt::receivedAt).thenComparing(Attempt::id))
                        .toList(),
                item.points,
                terms);
    }

    private static BigDecimal overriddenShare(Mark mark) {
        return mark.overrideGiven == null || mark.overrideOutOf == null || mark.overrideOutOf.signum() == 0
                ? BigDecimal.ZERO
                : mark.overrideGiven.divide(mark.overrideOutOf, MathContext.DECIMAL64);
    }

    /** The stored key will not do, since a variant that no longer exists is drawn anew by the member's id. */
    private String variantOf(Mark mark) {
        return mark.exercise(item, versions).variant().key();
    }

    int movingAnswers() {
        return moving.size();
    }

    boolean movesAnOverride() {
        return leaves.overridden();
    }

    MergePreview.Line line() {
        return new MergePreview.Line(
                versions.title(item.versionId),
                item.points,
                stays.points(),
                leaves.points(),
                after.points(),
                overrideInWords(),
                remarks());
    }

    private Optional<String> overrideInWords() {
        if (!after.overridden()) {
            return Optional.empty();
        }
        String stands = stays.overridden() && leaves.overridden()
                ? "Both have an override, " + overrideOf(stays) + " and " + overrideOf(leaves) + ". The higher stands"
                : "The override of " + overrideOf(after) + " stands";
        return Optional.of(
                stands + (after.earned == null ? "." : ". The answers earn " + Spreadsheet.number(after.earned) + "."));
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!own.isEmpty() && !moving.isEmpty()) {
            remarks.add("Both answered" + (after.overridden() ? "." : ", and the " + counted() + " counts."));
            terms.attemptLimit().ifPresent(limit -> {
                if (after.attemptsUsed >= limit) {
                    remarks.add(
                            "Together they used " + after.attemptsUsed + " of " + limit + " attempts, so none is left"
                                    + (after.attemptsUsed > limit ? ", but all are kept." : "."));
                }
            });
            if (!variantOf(stays).equals(variantOf(leaves))) {
                remarks.add("They had different variants. Each answer keeps its own, and new answers are for "
                        + Variant.withKey(variantOf(stays)).label().replace("`", "") + ".");
            }
        }
        if (after.awaitingReview > 0) {
            remarks.add("Answers awaiting review: " + after.awaitingReview + ".");
        }
        return remarks;
    }

    private String counted() {
        return terms.counted() == Counted.LAST ? "last attempt of either" : "best attempt";
    }

    private static String overrideOf(Mark mark) {
        return Markup.orDash(mark.points()) + " (“" + mark.overrideReason + "”)";
    }

    /** Changes the facts, and leaves it to the ledger to work out the mark. Needs both members' locks. */
    void apply() {
        MergePreview.Line line = line();
        if (line.changes()) {
            Notice.send(
                    stays.memberId,
                    item.id,
                    "You were in this course twice, and your work was put together. Your marks were "
                            + inWords(line.stays()) + " and " + inWords(line.leaves()) + ", and your mark is now "
                            + inWords(line.after()) + ".");
        }
        if (leaves.isPersistent()) {
            move();
        }
    }

    private void move() {
        stays.variant = after.variant;
        stays.overrideLike(after);
        // The mark goes first, since the submissions refer to it.
        stays.persist();
        // A script may have sent one key from both accounts, and a member has each key once.
        for (Submission twin : Submission.<Submission>list(
                "memberId = ?1 and itemId = ?3 and onceKey in"
                        + " (select s.onceKey from Submission s where s.memberId = ?2 and s.itemId = ?3)",
                leaves.memberId,
                stays.memberId,
                item.id)) {
            twin.onceKey = Secrets.digest(twin.onceKey + "\n" + twin.id);
        }
        Mark.flush();
        Submission.update(
                "memberId = ?1 where memberId = ?2 and itemId = ?3", stays.memberId, leaves.memberId, item.id);
        leaves.delete();
    }

    private static String inWords(Optional<BigDecimal> mark) {
        return mark.map(Spreadsheet::number).orElse("none");
    }
}
