package dev.nerode.server.submission;

import dev.nerode.format.text.Spreadsheet;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.verdict.Sentences;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.answer.AttemptHistory;
import dev.nerode.server.answer.WorkInProgress;
import dev.nerode.server.answer.Workspace;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.AssignmentVisibility;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CurrentMember;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Notice;
import dev.nerode.server.marks.SavedWork;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Refusal;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One member's work on one assignment, as far as it may be seen. Until its exercises are visible it has no lines, and
 * until its results are, their marks are blank.
 */
public record AssignmentProgress(
        Assignment assignment,
        Terms terms,
        AssignmentVisibility visible,
        List<Line> lines,
        int exercises,
        BigDecimal outOf) {

    public record Line(Item item, Exercise exercise, Mark mark) {
        /** The first release did not scale an override when points were lowered, and an upgrade changes no mark. */
        public boolean overriddenAboveThePoints() {
            return mark.overridePoints != null && mark.overridePoints.compareTo(item.points) > 0;
        }

        /** Whether the override was entered when the exercise was worth other points. */
        public boolean overrideIsScaled() {
            return mark.overrideOutOf != null && mark.overrideOutOf.compareTo(item.points) != 0;
        }
    }

    public static AssignmentProgress own(CurrentMember current, Assignment assignment, ExerciseVersions versions) {
        long memberId = current.member().id;
        Terms terms = assignment.termsFor(memberId);
        return of(assignment, memberId, terms, AssignmentVisibility.of(current, assignment, terms), versions);
    }

    public static AssignmentProgress forStaff(Assignment assignment, long memberId, ExerciseVersions versions) {
        return of(assignment, memberId, assignment.termsFor(memberId), AssignmentVisibility.STAFF, versions);
    }

    private static AssignmentProgress of(
            Assignment assignment,
            long memberId,
            Terms terms,
            AssignmentVisibility visible,
            ExerciseVersions versions) {
        List<Item> items = assignment.items();
        List<Line> lines = items.stream()
                .filter(item -> visible.exercises())
                .map(item -> {
                    Mark mark = Mark.of(memberId, item.id);
                    return new Line(
                            item, mark.exercise(item, versions), visible.results() ? mark : mark.withoutResult());
                })
                .toList();
        return new AssignmentProgress(assignment, terms, visible, lines, items.size(), Item.total(items));
    }

    /** Newest first. A notice can name a mark, so there are none while results are withheld. */
    public List<Notice> notices(Line line) {
        return visible.results() ? Notice.about(line.mark().memberId, line.item().id) : List.of();
    }

    /** Each remark once, with the latest answer that it is about. There are none while results are withheld. */
    public List<StaffComment> comments(Line line) {
        Set<String> said = new HashSet<>();
        return allComments(line).stream()
                .filter(comment -> said.add(comment.remark()))
                .toList();
    }

    private List<StaffComment> allComments(Line line) {
        return visible.results() && line.mark().id != 0
                ? StaffComment.on(line.mark().memberId, line.item().id)
                : List.of();
    }

    /** The member's latest answers to that exercise, with the points of each. */
    AttemptHistory history(Line line) {
        Item item = line.item();
        List<Submission> latest = Submission.of(line.mark().memberId, item.id, AttemptHistory.LISTED);
        Optional<Long> counting = line.mark().countingSubmission(item.points, terms);
        Set<Long> commented =
                allComments(line).stream().map(StaffComment::submissionId).collect(Collectors.toSet());
        return new AttemptHistory(
                latest,
                Submission.countOf(line.mark().memberId, item.id),
                visible.feedback(assignment, line.exercise(), line.mark().attemptsUsed),
                latest.stream()
                        .collect(Collectors.toMap(
                                answer -> answer.id,
                                answer -> new Workspace.Worth(
                                        pointsOf(answer, item),
                                        counting.equals(Optional.of(answer.id)),
                                        answer.credit != null && terms.isLate(answer.receivedAt),
                                        commented.contains(answer.id)))));
    }

    private String pointsOf(Submission answer, Item item) {
        return answer.credit == null
                ? ""
                : Spreadsheet.number(terms.score(item.points, answer.credit, answer.receivedAt)) + " / "
                        + Spreadsheet.number(item.points);
    }

    /** Whether the member has an answer to that exercise that could be read. */
    public boolean answered(Line line) {
        return Submission.count(
                        "memberId = ?1 and itemId = ?2 and verdict <> 'unreadable'",
                        line.mark().memberId,
                        line.item().id)
                > 0;
    }

    public boolean awaitsResult(Line line) {
        return !visible.results() && answered(line);
    }

    /** Whether they have sent such an answer themselves, so that their saved work will not be handed in. */
    public boolean answeredByHand(Line line) {
        return Submission.hasOwnAnswer(line.mark().memberId, line.item().id);
    }

    /** Whether their only readable answers are saved work that was handed in for them. */
    public boolean wasHandedIn(Line line) {
        return terms.needsStart() && answered(line) && !answeredByHand(line);
    }

    /** Whether their saved work is newer than their latest answer, and says something else. */
    public boolean hasUnsentWork(Line line) {
        return savedWork(line).stream().anyMatch(work -> {
            Optional<Submission> sent = latest(line);
            return work.isNewerThan(sent)
                    && restored(line, work)
                            .answer()
                            .filter(saved -> differs(saved, sent))
                            .isPresent();
        });
    }

    /** For staff: all in their saved work that is not their latest answer. */
    public List<Answer> unsentTabs(Line line) {
        return savedWork(line).stream()
                .flatMap(work -> restored(line, work).answers().stream())
                .filter(saved -> differs(saved, latest(line)))
                .toList();
    }

    Optional<SavedWork> savedWork(Line line) {
        return terms.needsStart() ? SavedWork.of(line.mark().memberId, line.item().id) : Optional.empty();
    }

    private static WorkInProgress restored(Line line, SavedWork work) {
        return WorkInProgress.fromJson(line.exercise(), work.content);
    }

    private static Optional<Submission> latest(Line line) {
        return Submission.of(line.mark().memberId, line.item().id, 1).stream().findFirst();
    }

    private static boolean differs(Answer saved, Optional<Submission> sent) {
        return sent.stream()
                .noneMatch(answer -> answer.answer().comparableText().equals(saved.comparableText()));
    }

    public long answered() {
        return lines.stream().filter(this::answered).count();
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
