package dev.nerode.server.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The browser behind this request, known by a random cookie. Pages and the database see only digests of it. */
@Named
@RequestScoped
public class Browser {
    private static final String COOKIE = "nerode-browser";
    private static final Duration LIFETIME = Duration.ofDays(365);

    private final Cookies cookies;
    private @Nullable String token;

    Browser(Cookies cookies) {
        this.cookies = cookies;
    }

    /** Whose practice attempts these are. */
    public String id() {
        return Secrets.digest("practice " + token());
    }

    /** What each form sends back, to show that it came from one of our pages. */
    public String formToken() {
        return Secrets.digest("form " + token());
    }

    private String token() {
        if (token == null) {
            token = cookies.token(COOKIE).orElseGet(Secrets::newToken);
            cookies.set(COOKIE, token, LIFETIME);
        }
        return token;
    }
}
