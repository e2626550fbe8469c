package dev.nerode.server.account;

import dev.nerode.server.web.Cookies;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Secrets;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who sent this request. Pages know them by a cookie and the API by a bearer token, never the other way round. */
@Named("user")
@RequestScoped
public class CurrentUser {
    private static final String COOKIE = "nerode-session";
    private static final String BEARER = "Bearer ";
    private static final Duration LIFETIME = Duration.ofDays(14);
    /** A sign-in through Keycloak or an LMS is short, because neither tells us when it disables an account. */
    private static final Duration EXTERNAL_LIFETIME = Duration.ofHours(12);

    private final RoutingContext routing;
    private final Cookies cookies;
    private final SignInThrottle throttle;
    private final KeycloakAccounts keycloak;
    private final KeycloakUserCheck ownerCheck;
    private final Event<SignedIn> signIns;
    private Optional<Account> account = Optional.empty();
    private boolean identified;

    CurrentUser(
            RoutingContext routing,
            Cookies cookies,
            SignInThrottle throttle,
            KeycloakAccounts keycloak,
            KeycloakUserCheck ownerCheck,
            Event<SignedIn> signIns) {
        this.routing = routing;
        this.cookies = cookies;
        this.throttle = throttle;
        this.keycloak = keycloak;
        this.ownerCheck = ownerCheck;
        this.signIns = signIns;
    }

    public void identify() {
        account = Refusal.isApi(routing.normalizedPath())
                ? bearer()
                : cookies.tokenOfThisWindow(COOKIE).flatMap(CurrentUser::signedInWith);
        // Built-in accounts are shut out while Keycloak is on, and Keycloak's accounts while it is off.
        account = account.filter(found -> found.fromLms() || (found.keycloakId != null) == keycloak.enabled());
        identified = true;
    }

    private static Optional<Account> signedInWith(String token) {
        return Account.find(
                        "select a from BrowserSession s join Account a on a.id = s.accountId where s.digest = ?1 and s.expiresAt > ?2",
                        Secrets.digest(token),
                        Instant.now())
                .firstResultOptional();
    }

    private Optional<Account> bearer() {
        return bearerToken().flatMap(this::owner);
    }

    private Optional<String> bearerToken() {
        return Optional.ofNullable(routing.request().getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private Optional<Account> owner(String token) {
        if (!token.startsWith(PersonalToken.PREFIX)) {
            return keycloak.enabled() ? keycloak.bearer() : Optional.empty();
        }
        return PersonalToken.find("digest = ?1 and expiresAt > ?2", Secrets.digest(token), Instant.now())
                .<PersonalToken>firstResultOptional()
                .map(found -> Account.withId(found.accountId))
                .flatMap(owner -> keycloak.enabled() ? ownerCheck.ifEnabled(owner) : Optional.of(owner));
    }

    /** For an LMS account: whether this request's sign-in or personal token was issued before that time. */
    public boolean signedInBefore(Instant time) {
        return Refusal.isApi(routing.normalizedPath())
                ? bearerToken()
                        .filter(token ->
                                PersonalToken.count("digest = ?1 and createdAt < ?2", Secrets.digest(token), time) > 0)
                        .isPresent()
                : cookies.tokenOfThisWindow(COOKIE)
                        .filter(token -> BrowserSession.count(
                                        "digest = ?1 and expiresAt < ?2",
                                        Secrets.digest(token),
                                        time.plus(EXTERNAL_LIFETIME))
                                > 0)
                        .isPresent();
    }

    /** False on an error page that was reached before anyone was looked up. */
    public boolean identified() {
        return identified;
    }

    public boolean signedIn() {
        return account.isPresent();
    }

    public Account account() {
        return account.orElseThrow();
    }

    /** The session always gets a new token, so that one planted in the browser beforehand is worthless. */
    @Transactional
    public void signIn(Account who, @Nullable String idToken) {
        cookies.tokenOfThisWindow(COOKIE).ifPresent(old -> BrowserSession.deleteById(Secrets.digest(old)));
        Duration lifetime = idToken == null && !who.fromLms() ? LIFETIME : EXTERNAL_LIFETIME;
        String token = Secrets.newToken();
        BrowserSession session = new BrowserSession();
        session.digest = Secrets.digest(token);
        session.accountId = who.id;
        session.idToken = idToken;
        session.expiresAt = Instant.now().plus(lifetime);
        session.persist();
        throttle.remember(who.login);
        cookies.set(COOKIE, token, lifetime);
        account = Optional.of(who);
        signIns.fire(new SignedIn(who.id));
    }

    /** Returns the ID token, if Keycloak signed them in. */
    @Transactional
    public Optional<String> signOut() {
        Optional<BrowserSession> session = cookies.tokenOfThisWindow(COOKIE)
                .flatMap(token -> BrowserSession.findByIdOptional(Secrets.digest(token)));
        session.ifPresent(BrowserSession::delete);
        cookies.set(COOKIE, "", Duration.ZERO);
        return session.map(ended -> ended.idToken);
    }
}
