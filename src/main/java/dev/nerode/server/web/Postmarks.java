package dev.nerode.server.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.nerode.format.text.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.runtime.StartupEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * When an answer was received. One that failed on our side goes back with that time, signed together with the answer,
 * and so keeps it when it is sent again unchanged. That needs no database, and works on any node.
 */
@ApplicationScoped
public class Postmarks {
    static final String FIELD = "postmark";

    private static final String RECEIVED = "nerode.received";
    private static final Duration LIFETIME = Duration.ofDays(1);

    private volatile String secret = "";

    void start(@Observes StartupEvent event) {
        if (stored().isEmpty()) {
            PostmarkKey key = new PostmarkKey();
            key.secret = Secrets.newToken();
            try {
                QuarkusTransaction.requiringNew().run(key::persistAndFlush);
            } catch (PersistenceException | QuarkusTransactionException e) {
                // Another node may have been quicker; then its key is the one.
                if (stored().isEmpty()) {
                    throw e;
                }
            }
        }
        secret = stored().orElseThrow();
    }

    private static Optional<String> stored() {
        return QuarkusTransaction.requiringNew()
                .call(() -> PostmarkKey.<PostmarkKey>findByIdOptional(1).map(key -> key.secret));
    }

    /** Notes that the request has arrived whole. Without this, it counts from when a thread first asks. */
    public static void stamp(RoutingContext routing) {
        routing.put(RECEIVED, Instant.now());
    }

    public Instant receivedAt(RoutingContext routing, Form form) {
        if (routing.get(RECEIVED) == null) {
            stamp(routing);
        }
        Instant arrived = routing.get(RECEIVED);
        String carried = form.raw(FIELD);
        return Optional.of(carried)
                .filter(text -> text.matches("\\d{1,15}\\..*"))
                .map(text -> Instant.ofEpochMilli(Long.parseLong(text.substring(0, text.indexOf('.')))))
                .filter(first ->
                        first.plus(LIFETIME).isAfter(arrived) && Secrets.same(signed(first, routing, form), carried))
                .orElse(arrived);
    }

    /** The value of {@link #FIELD}, for a form that sends this request again. */
    String issue(RoutingContext routing, Form form) {
        return signed(receivedAt(routing, form), routing, form);
    }

    /** The fields include the form's token, which ties the postmark to one browser. */
    private String signed(Instant received, RoutingContext routing, Form form) {
        ArrayNode content = Json.array(List.of(String.valueOf(received.toEpochMilli()), routing.normalizedPath()));
        UnsentAnswer.of(form).fields().stream()
                .sorted(Comparator.comparing(UnsentAnswer.Field::name))
                .forEach(field -> content.add(field.name()).add(field.value()));
        return received.toEpochMilli() + "." + Secrets.signature(secret, content.toString());
    }
}
