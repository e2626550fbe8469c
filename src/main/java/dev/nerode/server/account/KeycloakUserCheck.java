package dev.nerode.server.account;

import dev.nerode.server.web.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.RoleRepresentation;

/**
 * Asks Keycloak whether the owner of a personal token is still enabled, and which realm roles they have. Keycloak
 * announces neither change. Its answer is stored with the account, where every node relies on it for an hour.
 */
@ApplicationScoped
public class KeycloakUserCheck {
    private static final Logger LOG = Logger.getLogger(KeycloakUserCheck.class);
    private static final Duration VALIDITY = Duration.ofHours(1);

    /** Each call occupies a request thread, so a Keycloak that hangs must not be given all of them. */
    private static final int MOST_CALLS = 32;

    private static final Duration WAIT_FOR_A_TURN = Duration.ofSeconds(3);

    private final Semaphore calls = new Semaphore(MOST_CALLS, true);
    private final Instance<Keycloak> client;
    private final String realm;
    private final RoutingContext routing;

    KeycloakUserCheck(
            Instance<Keycloak> client,
            @ConfigProperty(name = "nerode.keycloak.realm") String realm,
            RoutingContext routing) {
        this.client = client;
        this.realm = realm;
        this.routing = routing;
    }

    /**
     * The account with its current role, or nothing if Keycloak has disabled or deleted its user. Refuses with 503 if a
     * check is due and Keycloak gives no answer. This may wait for Keycloak, so call it outside any transaction.
     */
    Optional<Account> ifEnabled(Account account) {
        Instant now = Instant.now();
        Account checked = account;
        if (account.keycloakId != null
                && (account.keycloakCheckedAt == null
                        || account.keycloakCheckedAt.plus(VALIDITY).isBefore(now))) {
            Optional<SiteRole> role = askInTurn(account.keycloakId);
            checked = QuarkusTransaction.requiringNew().call(() -> store(account.id, now, role));
        }
        return checked.keycloakDisabled ? Optional.empty() : Optional.of(checked);
    }

    private Optional<SiteRole> askInTurn(String userId) {
        try {
            if (!calls.tryAcquire(WAIT_FOR_A_TURN.toMillis(), TimeUnit.MILLISECONDS)) {
                throw unavailable(MOST_CALLS + " earlier calls are still waiting for Keycloak.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("Nerode is stopping.");
        }
        try {
            return ask(userId);
        } catch (WebApplicationException | ProcessingException e) {
            KeycloakFailure failure = KeycloakFailure.of(e);
            if (failure.isUnknownUser()) {
                return Optional.empty();
            }
            throw unavailable(failure.description());
        } finally {
            calls.release();
        }
    }

    /** The role of an enabled user. As in an access token, roles from groups and from composite roles count. */
    private Optional<SiteRole> ask(String userId) {
        UserResource user = client.get().realm(realm).users().get(userId);
        if (!Boolean.TRUE.equals(user.toRepresentation().isEnabled())) {
            return Optional.empty();
        }
        List<String> roles = user.roles().realmLevel().listEffective().stream()
                .map(RoleRepresentation::getName)
                .toList();
        return Optional.of(KeycloakAccounts.siteRole(roles));
    }

    /** Of several checks at once, the one that began last decides, in whatever order they finish. */
    private static Account store(long accountId, Instant askedAt, Optional<SiteRole> role) {
        int updated = Account.update(
                "keycloakCheckedAt = ?1, keycloakDisabled = ?2"
                        + " where id = ?3 and (keycloakCheckedAt is null or keycloakCheckedAt < ?1)",
                askedAt,
                role.isEmpty(),
                accountId);
        Account account = Account.withId(accountId);
        if (updated > 0) {
            role.ifPresentOrElse(
                    current -> KeycloakAccounts.setRole(account, current),
                    () -> BrowserSession.delete("accountId", accountId));
        }
        return account;
    }

    private Refusal unavailable(String cause) {
        LOG.warn("The owner of a personal token could not be checked. " + cause);
        routing.response().putHeader("Retry-After", "30");
        return new Refusal(
                503,
                "Keycloak is unavailable",
                "Nerode must check this token's owner with Keycloak, and cannot just now. Keep the token and try again"
                        + " later.");
    }
}
