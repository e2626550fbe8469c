package dev.nerode.server.practice;

import dev.nerode.grading.exercise.Exercise;
import dev.nerode.grading.exercise.Library;
import dev.nerode.server.account.CurrentUser;
import dev.nerode.server.account.SignedIn;
import dev.nerode.server.answer.AttemptHistory;
import dev.nerode.server.answer.Draft;
import dev.nerode.server.answer.FeedbackVisibility;
import dev.nerode.server.web.Browser;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whoever practises in this request: the account that is signed in, or else the browser. A sign-in moves the browser's
 * attempts to the account, so the browser has none left after a sign-out.
 */
@RequestScoped
class Learner {
    private final CurrentUser user;
    private final Browser browser;
    private final OpenExercises open;
    private @Nullable PracticeOwner owner;
    private @Nullable PracticeProgress progress;

    Learner(CurrentUser user, Browser browser, OpenExercises open) {
        this.user = user;
        this.browser = browser;
        this.open = open;
    }

    void adopt(@Observes SignedIn event) {
        PracticeAttempt.adopt(browser.id(), event.accountId());
    }

    /** The variant with that number, from 1. For any other number, the one they last worked on, or else their draw. */
    Exercise variant(Library.Entry entry, int number) {
        List<Exercise> variants = entry.family().variants();
        if (variants.size() == 1) {
            return variants.get(0);
        }
        return number >= 1 && number <= variants.size()
                ? variants.get(number - 1)
                : progress().lastVariant(entry).orElseGet(() -> entry.family().drawnFor(owner().seed()));
    }

    /** How many answers they have sent to that variant. */
    long attempts(Library.Entry entry, Exercise variant) {
        return PracticeAttempt.countOf(owner(), entry.id(), variant.variant().key());
    }

    Optional<PracticeAttempt> attempt(Library.Entry entry, long id) {
        return PracticeAttempt.owned(owner(), entry.id(), id);
    }

    AttemptHistory history(Library.Entry entry, Exercise variant) {
        long count = attempts(entry, variant);
        List<PracticeAttempt> latest =
                PracticeAttempt.latest(owner(), entry.id(), variant.variant().key(), AttemptHistory.LISTED);
        return new AttemptHistory(
                latest,
                count,
                FeedbackVisibility.of(variant.disclosure(), count, false),
                latest.stream().collect(Collectors.toMap(attempt -> attempt.id, PracticeAttempt::worth)));
    }

    PracticeProgress progress() {
        if (progress == null) {
            Library library = open.library();
            List<PracticeProgress.Work> work = new ArrayList<>(PracticeAttempt.work(owner()));
            if (user.signedIn()) {
                Draft.places(user.account().id)
                        .forEach(place -> drafted(library, place).ifPresent(work::add));
            }
            progress = new PracticeProgress(library, work);
        }
        return progress;
    }

    /** Empty unless the draft is for one of these exercises. */
    private static Optional<PracticeProgress.Work> drafted(Library library, Draft.Place place) {
        return library.find(place.page().replaceAll("^/practice/|\\?.*", ""))
                .flatMap(entry -> entry.family().variants().stream()
                        .filter(variant -> PracticeProgress.path(entry, variant).equals(place.page()))
                        .findFirst()
                        .map(variant -> new PracticeProgress.Work(
                                entry.id(), variant.variant().key(), place.savedAt(), PracticeProgress.Stage.DRAFTED)));
    }

    /** Stores a graded attempt as theirs. */
    void keep(PracticeAttempt attempt, Library.Entry entry, Exercise variant) {
        if (user.signedIn()) {
            attempt.accountId = user.account().id;
        } else {
            attempt.browser = browser.id();
        }
        attempt.exercise = entry.id();
        attempt.variant = variant.variant().key();
        attempt.weigh();
        QuarkusTransaction.requiringNew().run(() -> {
            if (user.signedIn()) {
                PracticeExpiry.trimAccount(user.account().id, PracticeExpiry.MOST_FOR_AN_ACCOUNT - attempt.weight);
            }
            attempt.persist();
        });
    }

    private PracticeOwner owner() {
        if (owner == null) {
            // A sign-in from before the upgrade moved nothing.
            if (user.signedIn() && PracticeAttempt.count("browser", browser.id()) > 0) {
                QuarkusTransaction.requiringNew().run(() -> PracticeAttempt.adopt(browser.id(), user.account().id));
            }
            owner = user.signedIn() ? PracticeOwner.account(user.account().id) : PracticeOwner.browser(browser.id());
        }
        return owner;
    }
}
