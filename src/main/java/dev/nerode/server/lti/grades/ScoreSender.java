package dev.nerode.server.lti.grades;

import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.lti.LmsClient;
import dev.nerode.server.lti.OneTimeToken;
import dev.nerode.server.lti.registration.LtiServices;
import dev.nerode.server.lti.registration.Platform;
import dev.nerode.server.lti.registration.PlatformLease;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes the outbox to each platform in turn, one call at a time. */
@ApplicationScoped
public class ScoreSender {
    /** Long enough for a token and a post, twice. After a crash, other nodes wait this long. */
    private static final Duration LEASE = LmsClient.TIMEOUT.multipliedBy(4).plusSeconds(5);

    /** Then the next platform has its turn. */
    private static final Duration TURN = Duration.ofSeconds(5);

    private final String node = Secrets.newToken();
    private final LtiServices services;
    private final ScoreOutbox outbox;
    private final BackgroundJobs background;

    ScoreSender(LtiServices services, ScoreOutbox outbox, BackgroundJobs background) {
        this.services = services;
        this.outbox = outbox;
        this.background = background;
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Sending marks to the LMS", Duration.ofSeconds(1), this::work);
        background.repeat("Queuing marks whose results are out", Duration.ofSeconds(5), outbox::liftEmbargoes);
        background.repeat("Forgetting old launches", Duration.ofMinutes(10), this::forgetWhatHasExpired);
    }

    private void work() {
        outbox.catchUp();
        List<Platform> platforms = QuarkusTransaction.requiringNew()
                .call(() -> Platform.list(
                        "from Platform p where p.enabled and (exists (select 1 from Delivery d where d.platformId = p.id and d.status = ?2 and d.dueAt <= ?1)"
                                + " or p.id in (select c.platformId" + DueTimeUpdate.PENDING + "))",
                        Instant.now(),
                        Delivery.Status.WAITING));
        for (Platform platform : platforms) {
            GradeService grades = new GradeService(services, platform);
            // Canvas judges lateness by its own due date, so that goes first.
            Duration pause = takeTurn(platform, () -> sendDueTime(grades));
            if (pause.isZero()) {
                pause = takeTurn(platform, () -> sendScore(grades));
            }
            PlatformLease.release(platform.id, node, Instant.now().plus(pause));
        }
    }

    /** Repeats a step until it has nothing to do, or returns a pause for which the platform must be left alone. */
    private Duration takeTurn(Platform platform, Supplier<Optional<Duration>> step) {
        Instant end = Instant.now().plus(TURN);
        while (!background.stopping() && Instant.now().isBefore(end) && PlatformLease.take(platform.id, node, LEASE)) {
            Optional<Duration> pause = step.get();
            if (pause.filter(Duration::isZero).isEmpty()) {
                return pause.orElse(Duration.ZERO);
            }
        }
        return Duration.ZERO;
    }

    private static Optional<Duration> sendDueTime(GradeService grades) {
        return QuarkusTransaction.requiringNew()
                .call(() -> DueTimeUpdate.next(grades.platform()))
                .map(update -> update.send(grades));
    }

    /** Each transaction writes one delivery, so it cannot deadlock with a change of marks that writes many. */
    private Optional<Duration> sendScore(GradeService grades) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Delivery.next(grades.platform().id))
                .map(delivery -> QuarkusTransaction.requiringNew()
                        .call(() -> DeliveryAttempt.claim(delivery))
                        .map(attempt -> carryOut(attempt, grades))
                        .orElse(Duration.ZERO));
    }

    private Duration carryOut(DeliveryAttempt attempt, GradeService grades) {
        Outcome outcome = attempt.run(grades, () -> {
            if (!PlatformLease.take(grades.platform().id, node, LEASE)) {
                throw new LmsClient.Failure("The LMS took too long.");
            }
        });
        QuarkusTransaction.requiringNew().run(() -> attempt.settle(outcome));
        for (Delivery lost : QuarkusTransaction.requiringNew().call(() -> attempt.alsoLost(outcome))) {
            QuarkusTransaction.requiringNew().run(() -> Delivery.resend("id = ?3", lost.id));
        }
        return outcome.pause();
    }

    @Transactional
    void forgetWhatHasExpired() {
        OneTimeToken.delete("expiresAt < ?1", Instant.now());
    }
}
