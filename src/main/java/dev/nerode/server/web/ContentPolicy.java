package dev.nerode.server.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The content security policy of every response. */
@ApplicationScoped
public class ContentPolicy {
    /** The cookie that a launch sets in an LMS's frame. The browser sends it only from frames inside that LMS. */
    public static final String LAUNCHED = "nerode-launched";

    public static final String LTI = "/lti/";

    private static final String FIXED =
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'";

    /** Canvas frames us from its school's domain, which no registration names, so the ancestors cannot be listed. */
    void register(@Observes Filters filters, @ConfigProperty(name = "nerode.keycloak.url") Optional<String> keycloak) {
        filters.register(
                routing -> {
                    boolean launching = routing.request().path() != null
                            && routing.request().path().startsWith(LTI);
                    boolean framable = launching || routing.request().getCookie(LAUNCHED + Cookies.FRAMED) != null;
                    routing.response()
                            .putHeader(
                                    "Content-Security-Policy",
                                    FIXED + "; form-action "
                                            + (launching ? "*" : "'self' " + keycloak.orElse("")).strip()
                                            + "; frame-ancestors " + (framable ? "*" : "'none'"));
                    routing.next();
                },
                Integer.MAX_VALUE / 2);
    }
}
