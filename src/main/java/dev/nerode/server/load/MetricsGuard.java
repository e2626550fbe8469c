package dev.nerode.server.load;

import dev.nerode.server.web.Secrets;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The metrics do not exist for anyone without the operator's token. */
@ApplicationScoped
public class MetricsGuard {
    void register(@Observes Filters filters, @ConfigProperty(name = "nerode.metrics.token") Optional<String> token) {
        // Digests are compared, so the time taken says nothing about the token.
        Optional<String> expected = token.map(given -> Secrets.digest("Bearer " + given));
        filters.register(
                routing -> {
                    if (!routing.normalizedPath().startsWith("/q/metrics")
                            || expected.equals(
                                    Optional.ofNullable(routing.request().getHeader("Authorization"))
                                            .map(Secrets::digest))) {
                        routing.next();
                    } else {
                        routing.response().setStatusCode(404).end();
                    }
                },
                2000);
    }
}
