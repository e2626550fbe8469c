package dev.nerode.server.account;

import dev.nerode.server.web.Access;
import dev.nerode.server.web.Pages;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.quarkus.security.AuthenticationCompletionException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Quarkus runs the code flow for this one route. Its result is traded for a session like any other. */
@Path("/")
@Access(Access.Who.ANYONE)
public class KeycloakPages {
    static final String PATH = "/sign-in/keycloak";

    private final CurrentUser user;
    private final KeycloakAccounts keycloak;
    private final OidcSession flow;

    KeycloakPages(CurrentUser user, KeycloakAccounts keycloak, OidcSession flow) {
        this.user = user;
        this.keycloak = keycloak;
        this.flow = flow;
    }

    @GET
    @Path(PATH)
    @Authenticated
    public Response signIn(@RestQuery @Nullable String next) {
        user.signIn(
                keycloak.authenticated().orElseThrow(AuthenticationCompletionException::new),
                flow.getIdToken().getRawToken());
        flow.logout().await().indefinitely();
        return Pages.redirect(SignInPages.destination(next));
    }
}
