package dev.nerode.server.account;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.ForgeryGuard;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.quarkus.security.AuthenticationCompletionException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The two routes that Keycloak knows: where it sends a browser to sign in, and where it reports a sign-out. */
@Path("/")
@Access(Access.Who.ANYONE)
public class KeycloakPages {
    public static final String PATH = "/sign-in/keycloak";

    private record LogoutRequest(
            @FormField(name = "logout_token") String token) {}

    private final CurrentUser user;
    private final KeycloakAccounts keycloak;
    private final OidcSession flow;
    private final KeycloakLogoutVerifier logoutVerifier;
    private final Form form;

    KeycloakPages(
            CurrentUser user,
            KeycloakAccounts keycloak,
            OidcSession flow,
            KeycloakLogoutVerifier logoutVerifier,
            Form form) {
        this.user = user;
        this.keycloak = keycloak;
        this.flow = flow;
        this.logoutVerifier = logoutVerifier;
        this.form = form;
    }

    /** Quarkus runs the code flow before this. Its session cookie is then exchanged for a {@link BrowserSession}. */
    @GET
    @Path(PATH)
    @Authenticated
    public Response signIn(@RestQuery @Nullable String next) {
        user.signIn(
                keycloak.signedIn().orElseThrow(AuthenticationCompletionException::new),
                flow.getIdToken().getRawToken());
        flow.logout().await().indefinitely();
        return Pages.redirect(SignInPages.destination(next));
    }

    /** The specification asks for status 400 whenever the logout does not happen. */
    @POST
    @Path(ForgeryGuard.BACK_CHANNEL_LOGOUT)
    public Response backChannelLogout() {
        if (!keycloak.enabled()) {
            throw Refusal.notFound();
        }
        Optional<KeycloakLogout> logout =
                logoutVerifier.verify(form.as(LogoutRequest.class).token());
        logout.ifPresent(valid -> QuarkusTransaction.requiringNew().run(valid::endSessions));
        Response.ResponseBuilder response = logout.isPresent()
                ? Response.ok()
                : Response.status(400).type(MediaType.APPLICATION_JSON).entity("{\"error\":\"invalid_request\"}");
        return response.header("Cache-Control", "no-store").build();
    }
}
