package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and the one-time links. */
@Path("/")
@Access(Access.Who.ANYONE)
public class SignInPages {
    /** A path on this site. Two slashes or a backslash would lead a browser to another site. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w/.?=&-]{0,300}");

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance signIn(String next);

        static native TemplateInstance welcome(String purpose, String login, boolean unconfirmed);
    }

    record Credentials(@FormField(tidy = true) String login, String password) {}

    /** The page that the visitor wanted before they were asked to sign in. */
    record Destination(String next) {}

    record NewPassword(String password) {
        NewPassword {
            Passwords.requireAcceptable(password);
        }
    }

    private final CurrentUser user;
    private final Form form;
    private final HashingTurn hashing;
    private final SignInThrottle throttle;
    private final Accounts accounts;
    private final KeycloakAccounts keycloak;
    private final Site site;

    SignInPages(
            CurrentUser user,
            Form form,
            HashingTurn hashing,
            SignInThrottle throttle,
            Accounts accounts,
            KeycloakAccounts keycloak,
            Site site) {
        this.user = user;
        this.form = form;
        this.hashing = hashing;
        this.throttle = throttle;
        this.accounts = accounts;
        this.keycloak = keycloak;
        this.site = site;
    }

    static String destination(@Nullable String next) {
        return next != null && OWN_PATH.matcher(next).matches() ? next : "/courses";
    }

    @GET
    @Path("sign-in")
    public Response signInPage(@RestQuery @Nullable String next) {
        if (keycloak.enabled()) {
            return Pages.redirect(KeycloakPages.PATH + "?next=" + URLEncoder.encode(destination(next), UTF_8));
        }
        return Pages.show(Templates.signIn(destination(next)));
    }

    @POST
    @Path("sign-in")
    @Blocking
    public CompletionStage<Response> signIn() {
        keycloak.requireDisabled();
        String next = form.as(Destination.class).next();
        return hashing.handle(
                () -> form.as(Credentials.class),
                credentials -> {
                    String login = credentials.login().toLowerCase(Locale.ROOT);
                    Optional<Account> account = Account.withLogin(login);
                    String hash = account.map(found -> found.passwordHash).orElse(null);
                    if (!throttle.verify(login, credentials.password(), hash)) {
                        throw Refusal.invalid("That e-mail address or username and password do not match.");
                    }
                    user.signIn(account.orElseThrow(), null);
                    return Pages.redirect(destination(next));
                },
                () -> signInPage(next));
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        Optional<String> idToken = user.signOut().filter(token -> keycloak.enabled());
        return Pages.redirect(idToken.map(token -> keycloak.signOutAddress(token, site.address() + "/"))
                .orElse("/"));
    }

    /** Opening a link does not use it up, since mail scanners open links too. */
    @GET
    @Path("welcome/{token}")
    public Response welcome(@RestPath String token) {
        keycloak.requireDisabled();
        AccessLink link = AccessLink.open(token);
        Optional<Account> account = Optional.ofNullable(link.accountId).map(Account::withId);
        return Pages.show(Templates.welcome(
                link.purpose.name(),
                account.map(found -> found.login).orElse(""),
                !link.mailedTo.isEmpty()
                        && account.filter(Account::hasConfirmedAddress).isEmpty()));
    }

    @POST
    @Path("welcome/{token}")
    @Blocking
    public CompletionStage<Response> useLink(@RestPath String token) {
        keycloak.requireDisabled();
        AccessLink link = AccessLink.open(token);
        if (link.purpose == AccessLink.Purpose.NEW_PASSWORD) {
            return hashing.handle(
                    () -> form.as(NewPassword.class),
                    chosen -> enter(accounts.resetPassword(link, Passwords.hashNew(chosen.password()))),
                    () -> welcome(token));
        }
        return hashing.handle(
                () -> SignUpForm.posted(form),
                signUp -> enter(accounts.create(link, signUp.hashed())),
                () -> welcome(token));
    }

    private Response enter(Account account) {
        user.signIn(account, null);
        return Pages.redirect("/courses");
    }
}
