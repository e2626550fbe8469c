package dev.nerode.server.mail;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Hands one letter to the SMTP server, and waits for its answer. */
@ApplicationScoped
class SmtpClient {
    private final ReactiveMailer mailer;
    private final Context eventLoop;
    private final Duration timeout;

    SmtpClient(ReactiveMailer mailer, Vertx vertx, @ConfigProperty(name = "quarkus.mailer.timeout") Duration timeout) {
        this.mailer = mailer;
        this.eventLoop = vertx.getOrCreateContext();
        this.timeout = timeout;
    }

    /** Empty if the server took it. */
    Optional<SendFailure> send(String to, Letter letter) {
        // The header keeps out-of-office replies away (RFC 3834).
        Mail mail = Mail.withText(to, letter.subject(), letter.body()).addHeader("Auto-Submitted", "auto-generated");
        try {
            // Vert.x can miss a quick server's greeting if a connection passes from one thread to another, and then
            // both sides wait. So every send begins on the same event loop.
            Uni.createFrom()
                    .deferred(() -> mailer.send(mail))
                    .runSubscriptionOn(start -> eventLoop.runOnContext(nothing -> start.run()))
                    .await()
                    .atMost(timeout);
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(SendFailure.of(e));
        }
    }
}
