package dev.nerode.server.exam;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.server.answer.WorkInProgress;
import dev.nerode.server.assignment.Assignment;
import dev.nerode.server.assignment.ClassTerms;
import dev.nerode.server.assignment.Item;
import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.marks.Attempts;
import dev.nerode.server.marks.SavedWork;
import dev.nerode.server.submission.Submissions;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Hands in saved work once its student's time is over. It goes by stored facts and not by a timer, so it also catches
 * up after the server was down. Two nodes may take the same work, since an answer with one key counts once.
 */
@ApplicationScoped
public class HandIn {
    private record Pending(Long id, Long memberId, Long assignmentId) {}

    private record Due(SavedWork work, Item item, Exercise exercise) {}

    private final Submissions submissions;
    private final BackgroundJobs background;

    HandIn(Submissions submissions, BackgroundJobs background) {
        this.submissions = submissions;
        this.background = background;
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Handing in saved work", Duration.ofSeconds(2), this::work);
    }

    /** One student's failure must not keep the others' work out, so it is thrown only at the end. */
    void work() {
        RuntimeException failure = null;
        for (Pending pending : QuarkusTransaction.requiringNew().call(HandIn::whoseTimeIsOver)) {
            if (background.stopping()) {
                return;
            }
            try {
                QuarkusTransaction.requiringNew().call(() -> due(pending.id())).ifPresent(this::handIn);
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private static List<Pending> whoseTimeIsOver() {
        Map<Long, ClassTerms> classes = new HashMap<>();
        return SavedWork.getEntityManager()
                .createQuery(
                        "select w.id, w.memberId, i.assignmentId from SavedWork w join Item i on i.id = w.itemId"
                                + " where w.pending = true order by w.id",
                        Pending.class)
                .getResultList()
                .stream()
                .filter(pending -> classes.computeIfAbsent(
                                pending.assignmentId(), id -> ClassTerms.of(Assignment.findById(id)))
                        .forMember(pending.memberId())
                        .isOver())
                .toList();
    }

    /** The terms are read again, since staff may have added time while others' work was graded. */
    private Optional<Due> due(long id) {
        return SavedWork.<SavedWork>findByIdOptional(id)
                .filter(work -> work.pending)
                .flatMap(work -> Optional.of(Item.<Item>findById(work.itemId))
                        .filter(item ->
                                item.assignment().termsFor(work.memberId).isOver())
                        .map(item -> new Due(work, item, submissions.exercise(work.memberId, item))));
    }

    /** The answer counts as received when it was saved, so a late hand-in never makes it late. */
    private void handIn(Due due) {
        SavedWork work = due.work();
        try {
            WorkInProgress.fromJson(due.exercise(), work.content)
                    .answer()
                    .ifPresent(answer -> submissions.submit(
                            new Attempts.Request(
                                    work.memberId,
                                    work.itemId,
                                    answer,
                                    "saved " + work.savedAt,
                                    work.savedAt,
                                    true,
                                    Attempts.Origin.SAVED_WORK),
                            due.item(),
                            Supplier::get));
        } catch (Refusal e) {
            // The ledger refuses with 409 when the student has sent an answer themselves, and that one stands.
            if (e.status() != 409) {
                throw e;
            }
        }
        SavedWork.settle(work.id, work.savedAt);
    }
}
