package dev.nerode.server.account;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;

/** The page on which users change their own password and manage their API tokens. */
@Path("/account")
@Access(Access.Who.SIGNED_IN)
public class AccountPages {

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance account(Account account, List<PersonalToken> tokens, String newToken);
    }

    record PasswordChange(String current, String password) {
        PasswordChange {
            Passwords.requireAcceptable(password);
        }
    }

    record NewToken(String label) {}

    private final CurrentUser user;
    private final Form form;
    private final HashingTurn hashing;
    private final SignInThrottle throttle;
    private final Accounts accounts;
    private final KeycloakAccounts keycloak;

    AccountPages(
            CurrentUser user,
            Form form,
            HashingTurn hashing,
            SignInThrottle throttle,
            Accounts accounts,
            KeycloakAccounts keycloak) {
        this.user = user;
        this.form = form;
        this.hashing = hashing;
        this.throttle = throttle;
        this.accounts = accounts;
        this.keycloak = keycloak;
    }

    @GET
    public Response page() {
        return page("");
    }

    private Response page(String newToken) {
        return Pages.show(Templates.account(
                user.account(), PersonalToken.list("accountId = ?1 order by id", user.account().id), newToken));
    }

    @POST
    @Path("password")
    @Blocking
    public CompletionStage<Response> changePassword() {
        keycloak.requireDisabled();
        return hashing.handle(
                () -> form.as(PasswordChange.class),
                change -> {
                    // The password may have been changed while this request waited.
                    Account account = Account.withId(user.account().id);
                    if (!throttle.verify(account.login, change.current(), account.passwordHash)) {
                        throw Refusal.invalid("That is not your current password.");
                    }
                    user.signIn(accounts.setPassword(account.id, Passwords.hashNew(change.password())), null);
                    return Pages.saved("/account");
                },
                this::page);
    }

    @POST
    @Path("tokens")
    public Response createToken() {
        return form.handle(
                () -> page(QuarkusTransaction.requiringNew()
                        .call(() -> PersonalToken.issue(
                                user.account().id, form.as(NewToken.class).label()))),
                this::page);
    }

    @POST
    @Path("tokens/{id}/revoke")
    @Transactional
    public Response revokeToken(@RestPath long id) {
        if (PersonalToken.delete("id = ?1 and accountId = ?2", id, user.account().id) == 0) {
            throw Refusal.notFound();
        }
        return Pages.saved("/account");
    }
}
