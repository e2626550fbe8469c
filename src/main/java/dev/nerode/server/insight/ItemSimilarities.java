package dev.nerode.server.insight;

import dev.nerode.format.model.Source;
import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Variant;
import dev.nerode.grading.similarity.Baseline;
import dev.nerode.grading.similarity.Similarity;
import dev.nerode.grading.similarity.Traits;
import dev.nerode.grading.similarity.Work;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.library.ExerciseVersions;
import dev.nerode.server.load.GradingTurn;
import dev.nerode.server.marks.Submission;
import dev.nerode.server.web.Secrets;
import dev.nerode.theory.automata.Budget;
import dev.nerode.theory.input.Notes;
import dev.nerode.theory.input.UnreadableException;
import io.quarkus.cache.Cache;
import io.quarkus.cache.CacheName;
import io.quarkus.cache.CaffeineCache;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Compares the students' answers to an item, in turns of the grading pool and outside any transaction. A result is kept
 * under a digest of the attempts that it is about, so it never goes stale.
 */
@RequestScoped
class ItemSimilarities {
    /** Of a student with more attempts, the latest are compared. */
    private static final int MOST_ATTEMPTS = 20;

    /** With {@link #BATCH}, this bounds the text that is in memory at once. A JFLAP file of 100 states is shorter. */
    private static final int LONGEST_ANSWER = 100_000;

    private static final int BATCH = 250;

    /** A submission without its text. */
    record Sent(Long id, Long memberId, Long versionId) {}

    private record Answered(long id, long memberId, Source source, Asked asked) {}

    private record Asked(long versionId, String variant) {}

    private final ExerciseVersions versions;
    private final GradingTurn turn;
    private final CaffeineCache kept;

    ItemSimilarities(ExerciseVersions versions, GradingTurn turn, @CacheName("similarities") Cache kept) {
        this.versions = versions;
        this.turn = turn;
        this.kept = kept.as(CaffeineCache.class);
    }

    /** The attempts of those students, newest first. There are none if the item asks for no automaton or the like. */
    List<Sent> attempts(Item item, Set<Long> students) {
        if (versions.family(item.versionId).first().rules().forms().isEmpty()) {
            return List.of();
        }
        Map<Long, Integer> counts = new HashMap<>();
        List<Sent> attempts = new ArrayList<>();
        for (Sent sent : Submission.getEntityManager()
                .createQuery(
                        "select id, memberId, versionId from Submission"
                                + " where itemId = ?1 and not trial and verdict <> 'unreadable' order by id desc",
                        Sent.class)
                .setParameter(1, item.id)
                .getResultList()) {

            if (students.contains(sent.memberId()) && counts.merge(sent.memberId(), 1, Integer::sum) <= MOST_ATTEMPTS) {
                attempts.add(sent);
            }
        }
        return attempts;
    }

    Similarity of(List<Sent> attempts) {
        String key = Secrets.digest(attempts.toString());
        CompletableFuture<Similarity> known = kept.getIfPresent(key);
        if (known != null) {
            return known.join();
        }
        Similarity similarity = compare(attempts);
        kept.put(key, CompletableFuture.completedFuture(similarity));
        return similarity;
    }

    private Similarity compare(List<Sent> attempts) {
        Budget budget = Similarity.budget();
        Map<Asked, Baseline> baselines = new HashMap<>();
        List<Work> works = new ArrayList<>();
        for (int from = 0; from < attempts.size(); from += BATCH) {
            List<Answered> batch = load(attempts.subList(from, Math.min(attempts.size(), from + BATCH)));
            Map<Asked, Optional<Exercise>> exercises = new HashMap<>();
            batch.forEach(answer -> exercises.computeIfAbsent(
                    answer.asked(),
                    asked -> versions.family(asked.versionId()).with(Variant.withKey(asked.variant()))));
            works.addAll(turn.take(() -> batch.stream()
                    .flatMap(answer -> exercises
                            .getOrDefault(answer.asked(), Optional.empty())
                            .flatMap(exercise -> work(answer, exercise, baselines, budget))
                            .stream())
                    .toList()));
        }
        return turn.take(() -> Similarity.of(works, budget));
    }

    private static List<Answered> load(List<Sent> attempts) {
        return Submission.getEntityManager()
                .createQuery(
                        "select id, memberId, answerKind, answerText, versionId, variant from Submission"
                                + " where id in ?1 and length(answerText) <= ?2 order by id",
                        Object[].class)
                .setParameter(1, attempts.stream().map(Sent::id).toList())
                .setParameter(2, LONGEST_ANSWER)
                .getResultList()
                .stream()
                .map(row -> new Answered(
                        (Long) row[0],
                        (Long) row[1],
                        new Source((Source.Kind) row[2], (String) row[3]),
                        new Asked((Long) row[4], (String) row[5])))
                .toList();
    }

    private static Optional<Work> work(
            Answered answer, Exercise exercise, Map<Asked, Baseline> baselines, Budget budget) {
        if (!exercise.task().isDescription(answer.source())) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Work(
                    answer.id(),
                    answer.memberId(),
                    Traits.of(exercise.read(answer.source(), new Notes()), budget),
                    baselines.computeIfAbsent(answer.asked(), asked -> Baseline.of(exercise, budget))));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
