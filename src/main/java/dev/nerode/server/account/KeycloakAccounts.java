package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.web.Form;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Refusal;
import dev.nerode.theory.input.Text;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Keeps an account in step with each person whom Keycloak vouches for. They are known by its id for them. */
@Named("keycloak")
@ApplicationScoped
public class KeycloakAccounts {
    private final Optional<String> server;
    private final String issuer;
    private final CurrentIdentityAssociation identities;

    KeycloakAccounts(
            @ConfigProperty(name = "nerode.keycloak.url") Optional<String> server,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") String issuer,
            CurrentIdentityAssociation identities) {
        this.server = server;
        this.issuer = issuer;
        this.identities = identities;
    }

    public boolean enabled() {
        return server.isPresent();
    }

    /** For the routes of the built-in sign-in, which do not exist beside Keycloak. */
    public void requireDisabled() {
        if (enabled()) {
            throw new Refusal(404, "Not available", "Accounts and passwords are managed in Keycloak here.");
        }
    }

    String signOutAddress(String idToken, String returnTo) {
        return issuer + "/protocol/openid-connect/logout?id_token_hint=" + URLEncoder.encode(idToken, UTF_8)
                + "&post_logout_redirect_uri=" + URLEncoder.encode(returnTo, UTF_8);
    }

    /** The account for this request's verified token, with its name and realm roles as they are now. */
    Optional<Account> authenticated() {
        SecurityIdentity identity;
        try {
            identity = identities.getDeferredIdentity().await().indefinitely();
        } catch (AuthenticationFailedException e) {
            return Optional.empty();
        }
        if (!(identity.getPrincipal() instanceof JsonWebToken token) || token.getSubject() == null) {
            return Optional.empty();
        }
        SiteRole role = identity.hasRole("nerode-admin")
                ? SiteRole.ADMINISTRATOR
                : identity.hasRole("nerode-instructor") ? SiteRole.INSTRUCTOR : SiteRole.STUDENT;
        return Optional.of(QuarkusTransaction.requiringNew().call(() -> update(token, role)));
    }

    private static Account update(JsonWebToken token, SiteRole role) {
        String subject = token.getSubject();
        Account account = Account.find("keycloakId", subject)
                .<Account>firstResultOptional()
                .orElseGet(Account::new);
        String username = claim(token, "preferred_username", 254).toLowerCase(Locale.ROOT);
        // A name that another account holds, perhaps one that Keycloak has since deleted, gives no claim to it.
        boolean free = !username.isEmpty()
                && Account.withLogin(username)
                        .filter(other -> other.id != account.id)
                        .isEmpty();
        account.login = free ? username : subject;
        account.keycloakId = subject;
        account.name = Stream.of(claim(token, "name", 200), claim(token, "preferred_username", 200), "Unnamed")
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
        account.verifiedEmail = claim(token, "email_verified", 5).equals("true")
                ? claim(token, "email", 254).toLowerCase(Locale.ROOT)
                : "";
        SiteRole before = account.siteRole;
        account.siteRole = role;
        account.persist();
        if (before != role) {
            LogEntry.write(
                    null,
                    account,
                    "Changed from " + Markup.lower(before) + " to " + Markup.lower(role) + " by realm roles.");
        }
        return account;
    }

    private static String claim(JsonWebToken token, String name, int longest) {
        String text = Form.storable(Text.tidy(Objects.toString(token.<Object>getClaim(name), "")));
        return text.substring(0, Math.min(text.length(), longest));
    }
}
