package dev.nerode.server.load;

import dev.nerode.server.web.Receipts;
import dev.nerode.server.web.Secrets;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What happens to a request on the event loop, before it waits for a thread. */
@ApplicationScoped
public class RequestIntake {

    private static final Pattern SUBMISSION = Pattern.compile(".*/items/\\d+(/submissions)?");
    /** A larger body is not worth holding in memory for a sender who is not yet known. */
    private static final int MOST_BYTES = 256 << 10;

    private static final long PAUSE_MILLIS = 1000;

    private final Map<String, Instant> slowedUntil = new ConcurrentHashMap<>();

    void register(@Observes Filters filters) {
        filters.register(this::arrive, 1000);
    }

    /** Until then, each request of this sender is held back, so that refusing a flood costs little. */
    void slow(HttpServerRequest request, Instant until) {
        slowedUntil.values().removeIf(Instant.now()::isAfter);
        slowedUntil.put(sender(request), until);
    }

    /**
     * An answer is received with its last byte: a later time would count our queue, and an earlier one reward a slow
     * sender.
     */
    private void arrive(RoutingContext routing) {
        if (isSmallSubmission(routing.request())) {
            routing.request().body().onFailure(routing::fail).onSuccess(body -> {
                ((RoutingContextInternal) routing).setBody(body);
                Receipts.stamp(routing);
                pass(routing);
            });
            routing.request().resume();
        } else {
            pass(routing);
        }
    }

    private void pass(RoutingContext routing) {
        Instant until = slowedUntil.isEmpty() || !routing.request().method().equals(HttpMethod.POST)
                ? null
                : slowedUntil.get(sender(routing.request()));
        if (until != null && until.isAfter(Instant.now())) {
            routing.vertx().setTimer(PAUSE_MILLIS, timer -> routing.next());
        } else {
            routing.next();
        }
    }

    private static boolean isSmallSubmission(HttpServerRequest request) {
        String length = Objects.toString(request.getHeader("Content-Length"), "");
        return request.method().equals(HttpMethod.POST)
                && !request.isEnded()
                && request.getHeader("Expect") == null
                && length.matches("[1-9]\\d{0,6}")
                && Integer.parseInt(length) <= MOST_BYTES
                && SUBMISSION.matcher(Objects.toString(request.path(), "")).matches();
    }

    private static String sender(HttpServerRequest request) {
        return Secrets.digest(request.remoteAddress().hostAddress() + " " + request.getHeader("Cookie") + " "
                + request.getHeader("Authorization"));
    }
}
