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
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** What happens to a request on the event loop, before it waits for a thread. */
@ApplicationScoped
public class RequestIntake {

    private static final Pattern SUBMISSION = Pattern.compile(".*/items/\\d+(/submissions)?");
    /** A larger body is not worth holding in memory for a sender who is not yet known. */
    private static final int MOST_BYTES = 256 << 10;

    private static final long PAUSE_MILLIS = 1000;

    /** The forms that a whole class sends at once, and that then wait for a password's hash. */
    private static final Pattern SIGN_IN = Pattern.compile("/(sign-in|join|invitation/.*)");

    private static final long MILLIS_BETWEEN_SIGN_INS = 20;
    /** A flood of sign-ins is left to the hashing queue, whose turns are fair, after at most this delay. */
    private static final long LONGEST_SIGN_IN_DELAY_MILLIS = 6000;

    private final Map<String, Instant> slowedUntil = new ConcurrentHashMap<>();

    /** When the latest sign-in is let in, on the clock of {@link #millis}. */
    private final AtomicLong lastSignIn = new AtomicLong(millis());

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
        long delay = routing.request().method().equals(HttpMethod.POST) ? delayOf(routing.request()) : 0;
        if (delay > 0) {
            routing.vertx().setTimer(delay, timer -> routing.next());
        } else {
            routing.next();
        }
    }

    /** Sign-ins are let in one by one, since reading hundreds of forms at once would hold up everyone's pages. */
    private long delayOf(HttpServerRequest post) {
        if (SIGN_IN.matcher(Objects.toString(post.path(), "")).matches()) {
            long now = millis();
            long turn = lastSignIn.updateAndGet(last ->
                    Math.min(Math.max(now, last + MILLIS_BETWEEN_SIGN_INS), now + LONGEST_SIGN_IN_DELAY_MILLIS));
            return turn - now;
        }
        Instant until = slowedUntil.isEmpty() ? null : slowedUntil.get(sender(post));
        return until != null && until.isAfter(Instant.now()) ? PAUSE_MILLIS : 0;
    }

    private static long millis() {
        return System.nanoTime() / 1_000_000;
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
