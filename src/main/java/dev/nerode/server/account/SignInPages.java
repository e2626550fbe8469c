package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and the one-time links. */
@Path("/")
@Access(Access.Who.ANYONE)
public class SignInPages {
    /** A path of ours. Two slashes or a backslash would lead a browser to another site. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w/.?=&-]{0,300}");

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance signIn(String next);

        static native TemplateInstance welcome(String purpose, String login);
    }

    private final CurrentUser user;
    private final Form form;
    private final SignInThrottle throttle;
    private final Accounts accounts;
    private final KeycloakAccounts keycloak;
    private final Site site;

    SignInPages(
            CurrentUser user,
            Form form,
            SignInThrottle throttle,
            Accounts accounts,
            KeycloakAccounts keycloak,
            Site site) {
        this.user = user;
        this.form = form;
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
    public Response signIn() {
        keycloak.requireDisabled();
        return form.handle(
                () -> {
                    String login = form.text("login").toLowerCase(Locale.ROOT);
                    Optional<Account> account = Account.withLogin(login);
                    if (!throttle.verify(
                            login,
                            form.raw("password"),
                            account.map(found -> found.passwordHash).orElse(null))) {
                        throw Refusal.invalid("That e-mail address or username and password do not match.");
                    }
                    user.signIn(account.orElseThrow(), null);
                    return Pages.redirect(destination(form.raw("next")));
                },
                () -> signInPage(form.raw("next")));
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
        return Pages.show(Templates.welcome(
                link.purpose.name(), link.accountId == null ? "" : Account.withId(link.accountId).login));
    }

    @POST
    @Path("welcome/{token}")
    public Response useLink(@RestPath String token) {
        keycloak.requireDisabled();
        AccessLink link = AccessLink.open(token);
        return form.handle(
                () -> {
                    user.signIn(
                            link.purpose == AccessLink.Purpose.NEW_PASSWORD
                                    ? accounts.resetPassword(link, Passwords.hashNew(form.raw("password")))
                                    : accounts.create(link, NewAccount.posted(form)),
                            null);
                    return Pages.redirect("/courses");
                },
                () -> welcome(token));
    }
}
