package dev.nerode.server.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Refuses a post unless it came from one of our own pages. Exempt are the routes that prove their sender in another
 * way: the API by a bearer token, LTI by its state and signatures, and Keycloak's back-channel logout by a signed
 * token.
 */
@ApplicationScoped
public class ForgeryGuard {
    public static final String BACK_CHANNEL_LOGOUT = "/sign-out/keycloak";

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> FOREIGN_SITES = Set.of("cross-site", "same-site");

    private record Proof(String formToken) {}

    private final Browser browser;
    private final Form form;
    private final boolean keycloak;

    ForgeryGuard(Browser browser, Form form, @ConfigProperty(name = "nerode.keycloak.url") Optional<String> keycloak) {
        this.browser = browser;
        this.form = form;
        this.keycloak = keycloak.isPresent();
    }

    public void check(ContainerRequestContext request) {
        String path = request.getUriInfo().getPath();
        if (SAFE_METHODS.contains(request.getMethod())
                || Refusal.isApi(path)
                || path.startsWith(ContentPolicy.LTI)
                || (keycloak && path.equals(BACK_CHANNEL_LOGOUT))) {
            return;
        }
        boolean foreign = FOREIGN_SITES.contains(Objects.toString(request.getHeaderString("Sec-Fetch-Site"), ""));
        if (foreign || !Secrets.same(browser.formToken(), form.as(Proof.class).formToken())) {
            throw new Refusal(
                    403,
                    "This form could not be verified",
                    "Nothing was saved. Nerode needs cookies, and takes forms only from its own pages. Copy what you wrote, open"
                            + " the page afresh and send it again.");
        }
    }
}
