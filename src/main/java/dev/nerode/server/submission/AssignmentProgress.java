package dev.nerode.server.submission;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.web.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One member's work on one assignment. */
public record AssignmentProgress(Assignment assignment, Terms terms, List<Line> lines) {

    public record Line(Item item, Exercise exercise, Mark mark) {
        /** The first release did not scale an override when points were lowered, and an upgrade changes no mark. */
        public boolean overriddenAboveThePoints() {
            return mark.overridePoints != null && mark.overridePoints.compareTo(item.points) > 0;
        }

        /** Whether the override was entered when the exercise was worth other points. */
        public boolean overrideIsScaled() {
            return mark.overrideOutOf != null && mark.overrideOutOf.compareTo(item.points) != 0;
        }

        public List<Notice> notices() {
            return Notice.about(mark.memberId, item.id);
        }
    }

    public static AssignmentProgress of(Assignment assignment, long memberId, ExerciseVersions versions) {
        List<Line> lines = assignment.items().stream()
                .map(item -> {
                    Mark mark = Mark.of(memberId, item.id);
                    return new Line(item, mark.exercise(item, versions), mark);
                })
                .toList();
        return new AssignmentProgress(assignment, assignment.termsFor(memberId), lines);
    }

    public Line line(long itemId) {
        return lines.stream()
                .filter(line -> line.item().id == itemId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public Optional<Line> after(Line line) {
        return lines.stream().skip(lines.indexOf(line) + 1L).findFirst();
    }

    /** Empty until some exercise has a mark. */
    public Optional<BigDecimal> points() {
        return lines.stream().flatMap(line -> line.mark().points().stream()).reduce(BigDecimal::add);
    }

    public BigDecimal outOf() {
        return Item.total(lines.stream().map(Line::item).toList());
    }

    /** As in "1 attempt used" or "1 of 3 attempts used". */
    public String attemptsUsed(Line line) {
        int used = line.mark().attemptsUsed;
        return (terms.attemptLimit().orElse(-1) >= used
                        ? used + " of " + terms.attemptLimit().getAsInt() + " attempts"
                        : Sentences.counted(used, "attempt"))
                + " used";
    }

    public long solved() {
        return lines.stream().filter(line -> line.mark().solved).count();
    }
}
