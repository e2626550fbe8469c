package dev.nerode.server.submission;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Family;
import dev.nerode.grading.verdict.Grade;
import dev.nerode.server.answer.Answer;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.assignment.Terms;
import dev.nerode.server.course.CourseTime;
import dev.nerode.server.course.Member;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.Overload;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.Marks;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes in answers. One is graded first and then committed with its mark, so none is ever stored ungraded. */
@ApplicationScoped
public class Submissions {
    private final ExerciseVersions versions;
    private final Marks marks;

    /**
     * An answer to take in.
     *
     * @param key the same for a request and its repeats
     * @param unrestricted for staff trying an assignment, who have no deadline or limit
     */
    public record Request(
            long memberId, Item item, Answer answer, String key, Instant receivedAt, boolean unrestricted) {}

    Submissions(ExerciseVersions versions, Marks marks) {
        this.versions = versions;
        this.marks = marks;
    }

    /**
     * Returns once the submission is committed. Refuses with 409 if it is too late, or no attempt is left.
     *
     * @param inTurn runs the grader, or throws {@link Overload}
     */
    public Submission submit(Request request, CourseTime time, Function<Supplier<Grade>, Grade> inTurn) {
        Item item = request.item();
        while (true) {
            long versionId = item.versionId;
            Exercise exercise = exercise(request.memberId(), item);
            Grade grade = grade(request, exercise, inTurn);
            Optional<Submission> committed =
                    QuarkusTransaction.requiringNew().call(() -> commit(request, versionId, exercise, grade, time));
            if (committed.isPresent()) {
                return committed.get();
            }
            item = QuarkusTransaction.requiringNew()
                    .call(() -> Item.<Item>findByIdOptional(request.item().id).orElseThrow(Refusal::notFound));
        }
    }

    private static Grade grade(Request request, Exercise exercise, Function<Supplier<Grade>, Grade> inTurn) {
        try {
            return inTurn.apply(() -> exercise.grade(request.answer().source()));
        } catch (Overload e) {
            QuarkusTransaction.requiringNew().run(() -> {
                Marks.lock(request.memberId());
                Receipt.keep(request);
            });
            throw e;
        }
    }

    Exercise exercise(long memberId, Item item) {
        Family family = versions.family(item.versionId);
        return family.varies() ? Mark.of(memberId, item.id).exercise(item, versions) : family.first();
    }

    /** Empty if a new version was published meanwhile, since its regrade may be past this member. */
    private Optional<Submission> commit(
            Request request, long versionId, Exercise exercise, Grade result, CourseTime time) {
        // The answer is part of the key, since going back and changing it sends the old form's key with a new attempt.
        String onceKey =
                Secrets.digest(request.key() + "\n" + request.answer().source().kind() + "\n"
                        + request.answer().source().text());
        String mistake = Submission.mistakeIn(result);
        Member member = Marks.lock(request.memberId());
        SubmissionContext context = SubmissionContext.of(member.id, request.item().id, onceKey, mistake);
        Item item = context.item();
        if (context.earlier().isPresent() || item.versionId != versionId) {
            return context.earlier();
        }
        Terms terms = context.terms();
        Mark mark = context.mark();
        Instant received = terms.isLate(request.receivedAt()) ? Receipt.firstReceived(request) : request.receivedAt();
        Optional<String> barrier = terms.barrier(received, mark.attemptsUsed, time);
        if (barrier.isPresent() && !request.unrestricted()) {
            throw new Refusal(409, "The answer was not taken", barrier.get());
        }
        Submission submission = new Submission();
        submission.memberId = member.id;
        submission.itemId = item.id;
        submission.versionId = item.versionId;
        submission.variant = exercise.variant().key();
        mark.variant = submission.variant;
        submission.onceKey = onceKey;
        submission.trial = member.courseRole.isStaff();
        submission.keep(request.answer(), received);
        submission.keep(result);
        submission.mistake = mistake;
        submission.settle(result, context.note());
        marks.add(submission, mark, item, terms);
        return Optional.of(submission);
    }
}
