package dev.nerode.server.account;

import dev.nerode.server.web.Browser;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Slows password guessing without locking others out. Failures count against a login, never against an address, which
 * a whole campus may share. A browser that has signed in before has a count of its own, so a guesser cannot lock the
 * owner out. An address that fails a great deal only gets fewer tries for each login.
 */
@RequestScoped
public class SignInThrottle {
    static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int TRIES = 10;
    private static final int TRIES_FROM_A_NOISY_ADDRESS = 2;
    private static final int NOISY = 200;

    private final Browser browser;
    private final RoutingContext routing;

    SignInThrottle(Browser browser, RoutingContext routing) {
        this.browser = browser;
        this.routing = routing;
    }

    /**
     * Whether the password matches the hash. Refuses with 429 if there have been too many tries. Call it in the
     * request's {@link HashingTurn}: a try counts as a failure while it runs, and a class that waits must not.
     */
    boolean verify(String login, String password, @Nullable String hash) {
        boolean known = KnownBrowser.count("digest", browserAndLogin(login)) > 0;
        FailedSignIn attempt = new FailedSignIn();
        attempt.bucket = known ? browserAndLogin(login) : Secrets.digest(login);
        attempt.address =
                Secrets.digest(String.valueOf(routing.request().remoteAddress().hostAddress()));
        // Counted before the password is checked, so that parallel guesses cannot all slip under the limit.
        QuarkusTransaction.requiringNew().run(attempt::persist);
        Instant since = Instant.now().minus(WINDOW);
        boolean noisy = !known && FailedSignIn.count("address = ?1 and triedAt > ?2", attempt.address, since) > NOISY;
        if (attempt.triesSince(since) > (noisy ? TRIES_FROM_A_NOISY_ADDRESS : TRIES)) {
            QuarkusTransaction.requiringNew().run(() -> FailedSignIn.delete("id", attempt.id));
            routing.response().putHeader("Retry-After", String.valueOf(WINDOW.toSeconds()));
            throw new Refusal(
                    429,
                    "Too many tries",
                    "There have been too many wrong passwords for this account. Wait " + WINDOW.toMinutes()
                            + " minutes, or use a browser that you have signed in with before.");
        }
        boolean right = Passwords.matches(password, hash);
        if (right) {
            QuarkusTransaction.requiringNew().run(() -> FailedSignIn.delete("bucket", attempt.bucket));
        }
        return right;
    }

    /** Gives this browser its own count of tries for the login. Needs a transaction. */
    void remember(String login) {
        KnownBrowser known = new KnownBrowser();
        known.digest = browserAndLogin(login);
        KnownBrowser.delete("digest", known.digest);
        known.persist();
    }

    private String browserAndLogin(String login) {
        return Secrets.digest(browser.id() + " " + login);
    }
}
