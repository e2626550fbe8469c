package dev.nerode.product;

import static dev.nerode.product.KeycloakDeployment.personalToken;
import static dev.nerode.product.KeycloakLogoutCases.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.nerode.server.Visitor;
import dev.nerode.server.Visitor.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The hourly check of a personal token's owner. {@link KeycloakIT} runs these. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class KeycloakTokenCases {
    /** How many requests Nerode lets wait for Keycloak. It has fewer database connections than that. */
    private static final int MOST_CALLS = 32;

    private final KeycloakDeployment site;
    private final KeycloakServer keycloak;

    /** {@code path} is the user's in the admin API. The token is unused, so its first use makes Nerode ask. */
    private record Owner(String path, Page page, String token) {}

    KeycloakTokenCases(KeycloakDeployment site) {
        this.site = site;
        this.keycloak = site.keycloak;
    }

    private Owner owner(String name, String... roles) {
        String path = "/users/" + keycloak.addUser(name, roles);
        Page page = site.signedIn(name);
        return new Owner(path, page, personalToken(page));
    }

    private int status(Owner owner) {
        return site.listCourses(owner.token).status();
    }

    @Test
    @Order(1)
    void afterAnHourATokenFollowsItsOwner() throws Exception {
        Owner disabled = owner("dina");
        Owner deleted = owner("dell");
        Owner demoted = owner("demi", "nerode-instructor");
        Owner promoted = owner("prem");
        Owner recent = owner("ruth");
        for (Owner owner : List.of(disabled, deleted, demoted, promoted, recent)) {
            assertThat(status(owner)).isEqualTo(200);
        }
        assertThat(site.createCourse(demoted.token).status()).isEqualTo(201);
        assertThat(site.createCourse(promoted.token).status()).isEqualTo(403);

        String instructor = "[" + keycloak.get("/roles/nerode-instructor") + "]";
        keycloak.setEnabled(disabled.path, false);
        keycloak.setEnabled(recent.path, false);
        keycloak.admin("DELETE", deleted.path, "");
        keycloak.admin("DELETE", demoted.path + "/role-mappings/realm", instructor);
        keycloak.admin("POST", "/groups", "{\"name\":\"faculty\"}");
        String group =
                "/groups/" + keycloak.get("/group-by-path/faculty").path("id").asText();
        keycloak.admin("POST", group + "/role-mappings/realm", instructor);
        keycloak.admin("PUT", promoted.path + group, "");
        site.restart(
                "update account set keycloak_checked_at = current_timestamp - interval '61' minute"
                        + " where keycloak_checked_at is not null",
                "update account set keycloak_checked_at = current_timestamp - interval '50' minute where login = 'ruth'");

        assertThat(status(recent))
                .as("within the hour, a new process relies on the stored check")
                .isEqualTo(200);
        for (Owner gone : List.of(disabled, deleted)) {
            assertThat(status(gone)).isEqualTo(401);
            assertThat(status(gone)).as("by the stored check").isEqualTo(401);
            assertThat(site.hasSession(gone.page)).isFalse();
        }
        assertThat(site.createCourse(demoted.token).status()).isEqualTo(403);
        assertThat(status(demoted)).isEqualTo(200);
        assertThat(site.createCourse(promoted.token).status()).isEqualTo(201);

        keycloak.setEnabled(disabled.path, true);
        site.signedIn("dina");
        assertThat(status(disabled)).as("enabled again, and signed in since").isEqualTo(200);

        assertThat(site.hasSession(promoted.page))
                .as("a sign-in outlives a restart")
                .isTrue();
        keycloak.admin("POST", promoted.path + "/logout", "");
        await(() -> !site.hasSession(promoted.page));
        assertThat(site.log()).doesNotContain("ERROR");
    }

    @Test
    @Order(2)
    void whileKeycloakRefusesOurClientATokenGets503AndSurvives() throws Exception {
        Owner owner = owner("otto");
        String client = "/clients/" + keycloak.client().path("id").asText();
        keycloak.setEnabled(client, false);
        assertUnavailable(site.listCourses(owner.token), "Keycloak answered 401", "invalid_client");
        keycloak.setEnabled(client, true);

        String mappings = "/users/"
                + keycloak.get(client + "/service-account-user").path("id").asText()
                + "/role-mappings/clients/"
                + keycloak.get("/clients?clientId=realm-management").at("/0/id").asText();
        String roles = keycloak.get(mappings).toString();
        keycloak.admin("DELETE", mappings, roles);
        assertUnavailable(site.listCourses(owner.token), "Keycloak answered 403", "view-users");
        keycloak.admin("POST", mappings, roles);

        // A disabled realm answers with an error too, and that must not be taken for a missing user.
        keycloak.setEnabled("", false);
        assertUnavailable(site.listCourses(owner.token), "Realm not enabled");
        keycloak.setEnabled("", true);

        assertThat(status(owner)).isEqualTo(200);
        assertThat(site.hasSession(owner.page)).isTrue();
    }

    @Test
    @Order(3)
    void requestsThatWaitForKeycloakHoldNoDatabaseConnection() throws Exception {
        Owner owner = owner("wanda");
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Integer>> requests = new ArrayList<>();
        keycloak.setSuspended(true);
        try {
            for (int i = 0; i <= MOST_CALLS; i++) {
                requests.add(threads.submit(() -> status(owner)));
            }
            // The one request too many is turned away, which shows that all the others are waiting.
            await(() -> requests.stream().anyMatch(Future::isDone));
            assertThat(site.hasSession(owner.page)).isTrue();
            assertThat(requests).filteredOn(Future::isDone).hasSize(1);
        } finally {
            keycloak.setSuspended(false);
            threads.shutdown();
        }
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> request : requests) {
            statuses.add(request.get());
        }
        assertThat(statuses).containsOnly(200, 503).containsOnlyOnce(503);
        assertThat(site.log()).contains("earlier calls are still waiting for Keycloak");
    }

    @Test
    @Order(4)
    void whileKeycloakIsDownOnlyATokenWhoseCheckIsDueGets503() throws Exception {
        Owner checked = owner("cleo");
        Owner due = owner("dora");
        assertThat(status(checked)).isEqualTo(200);

        keycloak.close();
        assertUnavailable(site.listCourses(due.token), "Keycloak answered 502");
        assertThat(status(checked)).isEqualTo(200);
        assertThat(site.hasSession(due.page)).isTrue();

        site.nginx.close();
        assertUnavailable(
                new Visitor().json("GET", site.direct + "/api/v1/courses", "", "Authorization", "Bearer " + due.token),
                "Keycloak cannot be reached",
                "Connection refused");
    }

    private void assertUnavailable(Reply reply, String... cause) throws Exception {
        assertThat(reply.status()).as(site.log()).isEqualTo(503);
        assertThat(reply.json().path("title").asText()).isEqualTo("Keycloak is unavailable");
        assertThat(reply.headers().firstValue("Retry-After")).isPresent();
        List<String> lines = site.log()
                .lines()
                .filter(line -> line.contains("could not be checked"))
                .toList();
        assertThat(lines).last().asString().contains(cause);
    }
}
