package dev.nerode.server.mail;

import static java.util.Objects.requireNonNull;

import dev.nerode.server.background.BackgroundJobs;
import dev.nerode.server.background.FailureLog;
import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Takes the outbox to the SMTP server, one mail at a time and outside any transaction. A node claims a mail by moving
 * its due time ahead. So no two nodes send it, and if its node dies during the try, it is sent again.
 */
@ApplicationScoped
public class MailSender {
    private static final Logger LOG = Logger.getLogger(MailSender.class);

    /** Longer than the mailer's time-out. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    private static final Duration ROUND = Duration.ofMillis(500);
    private static final Duration LONGEST_DELAY = Duration.ofMinutes(5);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Outbox outbox;
    private final SmtpClient smtp;
    private final BackgroundJobs background;
    private final Map<MailKind, LetterWriter> writers;
    private final Duration gap;
    private final FailureLog failures = new FailureLog(LOG::error);

    /** How many of this node's tries in a row found the server unusable. Only the sending job's thread touches it. */
    private int outages;

    MailSender(
            Outbox outbox,
            SmtpClient smtp,
            BackgroundJobs background,
            @All List<LetterWriter> writers,
            @ConfigProperty(name = "nerode.mail.per-minute") int perMinute) {
        this.outbox = outbox;
        this.smtp = smtp;
        this.background = background;
        this.writers = writers.stream().collect(Collectors.toMap(LetterWriter::kind, writer -> writer));
        this.gap = Duration.ofMinutes(1).dividedBy(perMinute);
    }

    void start(@Observes StartupEvent event) {
        background.repeat("Forgetting old mail", Duration.ofMinutes(10), this::forgetWhatHasExpired);
        if (outbox.enabled()) {
            createPace();
            background.repeat("Sending mail", ROUND, this::sendWhatIsDue);
        }
    }

    /** Two nodes may start at once, and then one of them fails to insert the row. */
    private static void createPace() {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                if (!MailPace.exists()) {
                    new MailPace().persistAndFlush();
                }
            });
        } catch (PersistenceException e) {
            if (!QuarkusTransaction.requiringNew().call(MailPace::exists)) {
                throw e;
            }
        }
    }

    void sendWhatIsDue() {
        while (!background.stopping()) {
            Optional<OutgoingMail> next = QuarkusTransaction.requiringNew().call(MailSender::next);
            if (next.isEmpty()) {
                return;
            }
            OutgoingMail mail = next.get();
            if (mail.queuedAt.plus(mail.kind.patience()).isBefore(Instant.now())) {
                giveUp(mail);
            } else if (!awaitTurn()) {
                return;
            } else if (claim(mail)) {
                attempt(mail);
            }
        }
    }

    private static Optional<OutgoingMail> next() {
        return OutgoingMail.find(
                        "status = ?1 and dueAt <= ?2 order by case when kind = ?3 then 1 else 0 end, dueAt, id",
                        OutgoingMail.Status.WAITING,
                        Instant.now(),
                        MailKind.INVITATION)
                .firstResultOptional();
    }

    /** False if the turn is more than a round away, or another node took it. */
    private boolean awaitTurn() {
        Instant turn = QuarkusTransaction.requiringNew().call(MailPace::nextTurn);
        if (turn.isAfter(Instant.now().plus(ROUND))) {
            return false;
        }
        while (Instant.now().isBefore(turn)) {
            LockSupport.parkNanos(Duration.between(Instant.now(), turn).toNanos());
        }
        return QuarkusTransaction.requiringNew().call(() -> MailPace.takeTurn(gap));
    }

    /** False if another node has claimed the mail since it was read. */
    static boolean claim(OutgoingMail mail) {
        boolean claimed = QuarkusTransaction.requiringNew()
                .call(() -> OutgoingMail.update(
                                "tries = tries + 1, dueAt = ?1 where id = ?2 and tries = ?3 and status = ?4",
                                Instant.now().plus(CLAIM),
                                mail.id,
                                mail.tries,
                                OutgoingMail.Status.WAITING)
                        > 0);
        mail.tries++;
        return claimed;
    }

    private void attempt(OutgoingMail mail) {
        Optional<String> to = MailAddress.forSmtp(mail.address);
        if (to.isEmpty()) {
            settle(mail, OutgoingMail.Status.FAILED, "Nerode cannot send to this address.", Duration.ZERO);
            return;
        }
        Optional<Letter> letter = QuarkusTransaction.requiringNew()
                .call(() -> requireNonNull(writers.get(mail.kind)).write(mail));
        if (letter.isEmpty()) {
            settle(mail, OutgoingMail.Status.DROPPED, "", Duration.ZERO);
            return;
        }
        smtp.send(to.get(), letter.get()).ifPresentOrElse(failure -> failed(mail, failure), () -> sent(mail));
    }

    private void sent(OutgoingMail mail) {
        outages = 0;
        settle(mail, OutgoingMail.Status.SENT, "", Duration.ZERO);
    }

    private void failed(OutgoingMail mail, SendFailure failure) {
        boolean outage = failure.scope() == SendFailure.Scope.SERVER;
        outages = outage ? outages + 1 : 0;
        if (failure.scope() == SendFailure.Scope.PERMANENT) {
            settle(mail, OutgoingMail.Status.FAILED, failure.problem(), Duration.ZERO);
            return;
        }
        settle(mail, OutgoingMail.Status.WAITING, failure.problem(), backOff(mail.tries, LONGEST_DELAY));
        if (outage) {
            QuarkusTransaction.requiringNew().run(() -> MailPace.pause(backOff(outages, LONGEST_PAUSE)));
            failures.write("Mail cannot be sent, and will be tried again.", new IOException(failure.problem()));
        }
    }

    /** One second after the first failure, and twice as long after each further one. */
    private static Duration backOff(int failed, Duration longest) {
        return Duration.ofSeconds(Math.min(1L << Math.min(failed - 1, 20), longest.toSeconds()));
    }

    private static void giveUp(OutgoingMail mail) {
        settle(
                mail,
                OutgoingMail.Status.FAILED,
                ("It could not be sent in time. " + mail.problem).strip(),
                Duration.ZERO);
    }

    /** Changes nothing if the claim has run out and another node has made a try since. */
    private static void settle(OutgoingMail mail, OutgoingMail.Status status, String problem, Duration delay) {
        QuarkusTransaction.requiringNew()
                .run(() -> OutgoingMail.update(
                        "status = ?1, problem = ?2, dueAt = ?3 where id = ?4 and tries = ?5 and status = ?6",
                        status,
                        problem,
                        Instant.now().plus(delay),
                        mail.id,
                        mail.tries,
                        OutgoingMail.Status.WAITING));
    }

    /** A row's links go with it. */
    @Transactional
    void forgetWhatHasExpired() {
        for (MailKind kind : MailKind.values()) {
            OutgoingMail.delete(
                    "kind = ?1 and queuedAt < ?2", kind, Instant.now().minus(kind.kept()));
        }
    }
}
