package dev.nerode.server.gradebook;

import dev.nerode.server.assignment.Item;
import dev.nerode.server.course.Member;
import dev.nerode.server.course.StudentScope;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.marks.Mark;
import dev.nerode.server.marks.RegradeRequest;
import dev.nerode.server.marks.Submission;
import dev.nerode.theory.input.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that waits for a decision by staff: regrade requests, undecided answers, and overrides that look outdated. */
public record ReviewQueue(List<Waiting> answers, List<Outdated> overrides, long size) {
    private static final int LISTED = 200;

    /** An undecided answer has no {@code request}. */
    public record Waiting(
            Submission submission, Member student, Item item, String title, Optional<RegradeRequest> request) {
        public Instant since() {
            return request.map(asked -> asked.askedAt).orElse(submission.receivedAt);
        }

        /** The start of the student's reason. */
        public String excerpt() {
            return request.map(asked -> Text.abridged(asked.message, 200)).orElse("");
        }
    }

    public record Outdated(Mark mark, Member student, Item item, String title) {}

    static long size(long courseId, StudentScope scope) {
        return RegradeRequest.waiting(courseId, scope).count()
                + Submission.awaitingReview(courseId, scope).count()
                + Mark.withOutdatedOverride(courseId, scope).count();
    }

    /** Whoever has waited longest comes first. */
    static ReviewQueue of(long courseId, StudentScope scope, ExerciseVersions versions) {
        Stream<Waiting> asked = first(RegradeRequest.waiting(courseId, scope))
                .map(request -> waiting(Submission.findById(request.submissionId), Optional.of(request), versions));
        Stream<Waiting> undecided = first(Submission.awaitingReview(courseId, scope))
                .map(submission -> waiting(submission, Optional.empty(), versions));
        return new ReviewQueue(
                Stream.concat(asked, undecided)
                        .sorted(Comparator.comparing(Waiting::since))
                        .limit(LISTED)
                        .toList(),
                first(Mark.withOutdatedOverride(courseId, scope))
                        .map(mark -> {
                            Item item = Item.findById(mark.itemId);
                            return new Outdated(
                                    mark, Member.findById(mark.memberId), item, versions.title(item.versionId));
                        })
                        .toList(),
                size(courseId, scope));
    }

    private static <T> Stream<T> first(PanacheQuery<T> query) {
        return query.range(0, LISTED - 1).list().stream();
    }

    private static Waiting waiting(Submission submission, Optional<RegradeRequest> request, ExerciseVersions versions) {
        Item item = Item.findById(submission.itemId);
        return new Waiting(
                submission, Member.findById(submission.memberId), item, versions.title(item.versionId), request);
    }

    public long notListed() {
        return size - answers.size() - overrides.size();
    }
}
