package dev.nerode.server.mail;

import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Takes mail in the transaction of the change that calls for it, within the limits. {@link MailSender} sends it. */
@Named("mail")
@ApplicationScoped
public class Outbox {
    private final boolean enabled;
    private final RoutingContext routing;

    Outbox(@ConfigProperty(name = "nerode.mail.on") boolean enabled, RoutingContext routing) {
        this.enabled = enabled;
        this.routing = routing;
    }

    public boolean enabled() {
        return enabled;
    }

    /** For the routes that do not exist without mail. */
    public void requireEnabled() {
        if (!enabled) {
            throw new Refusal(404, "Not available", "This site sends no mail.");
        }
    }

    /**
     * Queues one mail, or refuses with 429. The limits go by {@code askedFor} and not by the mail's address, which may
     * be empty, so they say nothing about who has an account.
     */
    @Transactional
    public void queue(OutgoingMail mail, String askedFor) {
        MailPace.lock();
        stamp(mail, askedFor);
        for (MailLimit limit : MailLimit.of(mail.kind)) {
            if (limit.left(mail) <= 0) {
                routing.response()
                        .putHeader("Retry-After", String.valueOf(limit.window().toSeconds()));
                throw new Refusal(429, "Too much mail", limit.reached());
            }
        }
        mail.persist();
    }

    /** Queues those of the mails that the limits allow, and returns how many they are. */
    @Transactional
    public int queueAll(List<OutgoingMail> mails) {
        MailPace.lock();
        Map<List<Object>, Long> left = new HashMap<>();
        List<OutgoingMail> allowed = new ArrayList<>();
        for (OutgoingMail mail : mails) {
            stamp(mail, mail.address);
            List<MailLimit> limits = MailLimit.of(mail.kind);
            if (limits.stream()
                    .allMatch(limit -> left.computeIfAbsent(limit.bucket(mail), any -> limit.left(mail)) > 0)) {
                limits.forEach(limit -> left.merge(limit.bucket(mail), -1L, Long::sum));
                allowed.add(mail);
            }
        }
        // Stored last, since Hibernate would check each stored row for changes before each count.
        OutgoingMail.persist(allowed);
        return allowed.size();
    }

    /** Each course and each account has its own count for an address, so a stranger cannot use up the owner's. */
    private void stamp(OutgoingMail mail, String askedFor) {
        Long scope = mail.courseId != null ? mail.courseId : mail.askedBy;
        mail.recipientKey = Secrets.digest(mail.kind + " " + scope + " " + askedFor);
        mail.clientKey =
                Secrets.digest(String.valueOf(routing.request().remoteAddress().hostAddress()));
        mail.status = mail.address.isEmpty() ? OutgoingMail.Status.DROPPED : OutgoingMail.Status.WAITING;
    }
}
