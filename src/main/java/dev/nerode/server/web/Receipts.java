package dev.nerode.server.web;

import dev.nerode.format.text.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.runtime.StartupEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Gives this request's answer its {@link Receipt}. While the database is away no receipt can be stored, so the error
 * page carries it, signed, and any node takes it back.
 */
@ApplicationScoped
public class Receipts {
    static final String FIELD = "postmark";

    private static final String ARRIVAL = "nerode.received";

    private final RoutingContext routing;
    private final Form form;
    private volatile String secret = "";

    Receipts(RoutingContext routing, Form form) {
        this.routing = routing;
        this.form = form;
    }

    void start(@Observes StartupEvent event) {
        if (storedSecret().isEmpty()) {
            ReceiptKey key = new ReceiptKey();
            key.secret = Secrets.newToken();
            try {
                QuarkusTransaction.requiringNew().run(key::persistAndFlush);
            } catch (PersistenceException | QuarkusTransactionException e) {
                // Another node may have been quicker; then its key is the one.
                if (storedSecret().isEmpty()) {
                    throw e;
                }
            }
        }
        secret = storedSecret().orElseThrow();
    }

    private static Optional<String> storedSecret() {
        return QuarkusTransaction.requiringNew()
                .call(() -> ReceiptKey.<ReceiptKey>findByIdOptional(1).map(key -> key.secret));
    }

    /**
     * Notes that the request has arrived whole. Without this, as for a large upload, it counts from when it is first
     * asked.
     */
    public static void stamp(RoutingContext arrived) {
        arrived.put(ARRIVAL, Instant.now());
    }

    /** When this request had arrived, before any waiting. */
    public Instant arrival() {
        if (routing.get(ARRIVAL) == null) {
            stamp(routing);
        }
        return routing.get(ARRIVAL);
    }

    /** When the posted form's answer first arrived. Only a form that carries a receipt needs its answer's digest. */
    public Instant receivedAt() {
        return form.has(FIELD) ? forForm().receivedAt() : arrival();
    }

    /** The receipt for the answer in the posted form: the one that the form carries if it holds, or else a new one. */
    Receipt forForm() {
        Receipt fresh = Receipt.of(arrival(), UnsentAnswer.content(form));
        String carried = form.raw(FIELD);
        return Optional.of(carried)
                .filter(text -> text.matches("\\d{1,15}\\..*"))
                .map(text -> Instant.ofEpochMilli(Long.parseLong(text.substring(0, text.indexOf('.')))))
                .map(claimed -> new Receipt(claimed, fresh.answerDigest()))
                .filter(claimed -> Secrets.same(signed(claimed), carried))
                .map(fresh::orEarlier)
                .orElse(fresh);
    }

    /**
     * The value of {@link #FIELD}. It holds only for this exercise's address, and for the browser with this form token.
     */
    String signed(Receipt receipt) {
        String time = String.valueOf(receipt.receivedAt().toEpochMilli());
        List<String> content = List.of(time, routing.normalizedPath(), form.raw("form-token"), receipt.answerDigest());
        return time + "." + Secrets.signature(secret, Json.array(content).toString());
    }
}
