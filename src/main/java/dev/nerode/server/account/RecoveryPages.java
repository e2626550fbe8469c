package dev.nerode.server.account;

import dev.nerode.server.mail.Outbox;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;

/** "Forgot your password?". Its reply is the same whether or not there is such an account. */
@Path("/forgot-password")
@Access(Access.Who.ANYONE)
public class RecoveryPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance forgot(String askedFor);
    }

    record Forgotten(String login) {
        Forgotten {
            login = Fields.required("An e-mail address or username", login.toLowerCase(Locale.ROOT), 254);
        }
    }

    private final Form form;
    private final Outbox outbox;
    private final KeycloakAccounts keycloak;
    private final PasswordRecovery recovery;

    RecoveryPages(Form form, Outbox outbox, KeycloakAccounts keycloak, PasswordRecovery recovery) {
        this.form = form;
        this.outbox = outbox;
        this.keycloak = keycloak;
        this.recovery = recovery;
    }

    @GET
    public Response page() {
        keycloak.requireDisabled();
        outbox.requireEnabled();
        return Pages.show(Templates.forgot(""));
    }

    @POST
    public Response request() {
        keycloak.requireDisabled();
        outbox.requireEnabled();
        return form.handle(
                () -> {
                    String login = form.as(Forgotten.class).login();
                    recovery.request(login);
                    return Pages.show(Templates.forgot(login));
                },
                this::page);
    }
}
