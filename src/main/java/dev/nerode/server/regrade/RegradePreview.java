package dev.nerode.server.regrade;

import dev.nerode.grading.exercise.Family;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.CourseRole;
import dev.nerode.server.course.Member;
import dev.nerode.server.marks.GradeCorrections;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Markup;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Whose mark for an item a new version would move, if marks may fall. It changes nothing. */
public record RegradePreview(Assignment assignment, long submissions, long losingTheirVariant, List<Change> changes) {
    /** An overridden mark stays, whatever is earned beneath it. */
    public record Change(
            Member student, Optional<BigDecimal> before, Optional<BigDecimal> after, Optional<BigDecimal> override) {
        public boolean overridden() {
            return override.isPresent();
        }

        /** Whether staff will be asked to drop the override. */
        public boolean outgrowsOverride() {
            return !falls()
                    && override.filter(set -> after.orElse(BigDecimal.ZERO).compareTo(set) > 0)
                            .isPresent();
        }

        public boolean falls() {
            return after.orElse(BigDecimal.ZERO).compareTo(before.orElse(BigDecimal.ZERO)) < 0;
        }
    }

    static RegradePreview of(Item item, Family family, GradeCorrections corrections) {
        Assignment assignment = QuarkusTransaction.requiringNew().call(item::assignment);
        Reassessment reassessment = new Reassessment(item.id, family);
        List<Change> changes = new ArrayList<>();
        for (List<Long> batch = Reassessment.members(assignment.courseId, 0);
                !batch.isEmpty();
                batch = Reassessment.members(assignment.courseId, batch.get(batch.size() - 1))) {
            Reassessment.Graded graded = reassessment.grade(batch, submission -> true);
            Map<Long, Optional<BigDecimal>> earned =
                    corrections.foresee(item.id, graded.withoutFailures(batch), graded.grades());
            QuarkusTransaction.requiringNew()
                    .run(() -> earned.forEach((memberId, after) -> {
                        Member student = Member.findById(memberId);
                        Mark mark = Mark.of(memberId, item.id);
                        Optional<BigDecimal> before = Optional.ofNullable(mark.earned);
                        if (student.courseRole == CourseRole.STUDENT
                                && !Markup.orDash(before).equals(Markup.orDash(after))) {
                            changes.add(new Change(student, before, after, Optional.ofNullable(mark.overridePoints)));
                        }
                    }));
        }
        changes.sort(Comparator.comparing((Change change) -> !change.falls())
                .thenComparing(change -> change.student().name));
        long losing = Submission.getEntityManager()
                .createQuery(
                        "select count(distinct memberId) from Submission where itemId = ?1 and not trial and variant <> '' and variant not in ?2",
                        Long.class)
                .setParameter(1, item.id)
                .setParameter(
                        2,
                        family.variants().stream()
                                .map(exercise -> exercise.variant().key())
                                .toList())
                .getSingleResult();
        return new RegradePreview(assignment, Submission.count("itemId = ?1 and not trial", item.id), losing, changes);
    }

    public long falling() {
        return changes.stream()
                .filter(change -> !change.overridden() && change.falls())
                .count();
    }

    public long outgrowing() {
        return changes.stream().filter(Change::outgrowsOverride).count();
    }

    public long rising() {
        return changes.stream().filter(change -> !change.overridden()).count() - falling();
    }
}
