package dev.nerode.server.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * This request's cookies. Each holds a token, is hidden from scripts, and is not sent with other sites' forms. In an
 * LMS's frame that would mean no cookies at all, so there each has a twin that the browser keeps for that site alone.
 */
@RequestScoped
public class Cookies {
    static final String FRAMED = "-framed";

    private final RoutingContext routing;
    private final Site site;

    Cookies(RoutingContext routing, Site site) {
        this.routing = routing;
        this.site = site;
    }

    public boolean inAFrame() {
        return List.of("iframe", "frame")
                .contains(Objects.toString(routing.request().getHeader("Sec-Fetch-Dest"), ""));
    }

    public Optional<String> token(String name) {
        return named(name).or(() -> named(name + FRAMED));
    }

    /** A frame never gets the cookie of a window of its own, so framing a page cannot borrow someone's sign-in. */
    public Optional<String> tokenOfThisWindow(String name) {
        return inAFrame() ? named(name + FRAMED) : token(name);
    }

    private Optional<String> named(String name) {
        return Optional.ofNullable(routing.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(Secrets::isToken);
    }

    /** With a lifetime of zero, the browser forgets the cookie. */
    public void set(String name, String token, Duration lifetime) {
        if (inAFrame()) {
            routing.response()
                    .headers()
                    .add(
                            "Set-Cookie",
                            name + FRAMED + "=" + token + "; Max-Age=" + lifetime.toSeconds()
                                    + "; Path=/; HttpOnly; Secure; SameSite=None; Partitioned");
        } else {
            routing.response()
                    .addCookie(Cookie.cookie(name, token)
                            .setPath("/")
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.LAX)
                            .setSecure(site.isSecure() || routing.request().isSSL())
                            .setMaxAge(lifetime.toSeconds()));
        }
    }
}
