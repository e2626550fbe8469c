package dev.nerode.server.load;

import dev.nerode.server.web.Refusal;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;

/**
 * Refuses new requests once the server is stopping. Quarkus would go on taking them, and one that began after the last
 * had ended would run while the database closes. For the same reason, a refusal uses no bean and no template.
 */
@Singleton
public class ShutdownGuard {
    private static final String DETAIL = "Nerode is stopping, and did not take this request.";

    private volatile boolean stopping;

    void register(@Observes Filters filters) {
        filters.register(this::arrive, 3000);
    }

    /** Quarkus fires this event before it waits for the requests under way. */
    void stop(@Observes @Priority(0) ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }

    private void arrive(RoutingContext routing) {
        if (!stopping) {
            routing.next();
            return;
        }
        HttpServerResponse response = routing.response().setStatusCode(503).putHeader("Retry-After", "30");
        if (Refusal.isApi(Objects.toString(routing.request().path(), ""))) {
            response.putHeader("Content-Type", Refusal.PROBLEM_JSON)
                    .end(new Refusal(503, "Service Unavailable", DETAIL).problem());
        } else {
            response.putHeader("Content-Type", "text/plain; charset=UTF-8")
                    .end(DETAIL + " Keep this page open, and reload it in a minute to send the request again.\n");
        }
    }
}
