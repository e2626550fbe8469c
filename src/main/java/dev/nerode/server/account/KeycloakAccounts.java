package dev.nerode.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.store.StorableText;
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
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Creates and updates the accounts of Keycloak's users from their tokens. An account is found by the user's id there.
 */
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

    /** The account of the user who has just completed the code flow. */
    Optional<Account> signedIn() {
        return authenticated(token -> true);
    }

    /** The account for this request's access token. ID and logout tokens have the same audience, and are refused. */
    Optional<Account> bearer() {
        return authenticated(token -> claim(token, "typ", 10).equalsIgnoreCase("Bearer"));
    }

    private Optional<Account> authenticated(Predicate<JsonWebToken> acceptable) {
        SecurityIdentity identity;
        try {
            identity = identities.getDeferredIdentity().await().indefinitely();
        } catch (AuthenticationFailedException e) {
            return Optional.empty();
        }
        if (!(identity.getPrincipal() instanceof JsonWebToken token)
                || token.getSubject() == null
                || !acceptable.test(token)) {
            return Optional.empty();
        }
        SiteRole role = siteRole(identity.getRoles());
        return Optional.of(QuarkusTransaction.requiringNew().call(() -> update(token, role)));
    }

    static SiteRole siteRole(Collection<String> realmRoles) {
        if (realmRoles.contains("nerode-admin")) {
            return SiteRole.ADMINISTRATOR;
        }
        return realmRoles.contains("nerode-instructor") ? SiteRole.INSTRUCTOR : SiteRole.STUDENT;
    }

    private static Account update(JsonWebToken token, SiteRole role) {
        String subject = token.getSubject();
        Account account = Account.find("keycloakId", subject)
                .<Account>firstResultOptional()
                .orElseGet(Account::new);
        String username = claim(token, "preferred_username", 254).toLowerCase(Locale.ROOT);
        // Another account may hold this username, perhaps a deleted user's. It keeps it, and this one uses its id.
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
        if (account.keycloakDisabled || account.siteRole != role) {
            // The token may be older or newer than the check that it contradicts, so Keycloak must be asked again.
            account.keycloakCheckedAt = null;
        }
        account.persist();
        setRole(account, role);
        return account;
    }

    /** Logs the change, if it is one. */
    static void setRole(Account account, SiteRole role) {
        SiteRole before = account.siteRole;
        account.siteRole = role;
        if (before != role) {
            LogEntry.write(
                    null,
                    account,
                    "Changed from " + Markup.lower(before) + " to " + Markup.lower(role) + " by realm roles.");
        }
    }

    private static String claim(JsonWebToken token, String name, int longest) {
        String text = StorableText.of(Text.tidy(Objects.toString(token.<Object>getClaim(name), "")));
        return Text.truncated(text, longest);
    }
}
